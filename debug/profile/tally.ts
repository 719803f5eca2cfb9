import { SafeMap } from '../native/support/safe-maps.js';
import type { AdviceCode, Bucket, Cost, Counts } from '../reports/costs.js';
import { labelExempts, siteOf, type SiteLabel } from '../reports/trace.js';
import { clock } from './clock.js';
import { addDeliverable, deliverNow, deliverSoon, type Deliverable } from './delivery.js';
import { MainCaller } from './main-caller.js';

const { clz32 } = Math;

/** No advice is given on smaller collections, so a site that has had only those is not sent. */
export const SMALL = 32;
const FIRST_SAMPLE = 5000;
const SAMPLE_GROWTH = 1.25;

const NATIVE_KINDS: Record<string, string> = {
  'object spread': 'Object',
  'Buffer.concat': 'Buffer',
  'new Set': 'Set',
  'new Map': 'Map',
};

/** What one site has cost. It takes O(1) memory, and refers to nothing of the program's. */
export class Tally implements Counts, Deliverable {
  calls = 0;
  steps = 0;
  stepsAfter = 0;
  largest = 0;
  readonly buckets: (Bucket | null)[] = [];
  progress = 0;
  delivered = 0;
  deliveries = 0;
  operation = '';
  private isRuledOut = false;
  private sampledAt = 0;
  private callers: MainCaller | undefined = undefined;

  /** With a `container`'s kind, `label` is where those are constructed, and not a call. */
  constructor(
    private readonly code: AdviceCode,
    private readonly label: SiteLabel,
    private readonly container?: string,
  ) {}

  count(operation: string, size: number, steps: number, stepsAfter: number): void {
    const bit = 32 - clz32(size);
    const bucket = (this.buckets[bit] ??= [0, 0, 0]);
    bucket[0]++;
    bucket[1] += steps;
    bucket[2] += size;
    this.calls++;
    this.operation ||= operation;
    this.extend(size, steps, stepsAfter);
    if (this.steps >= FIRST_SAMPLE && this.steps >= this.sampledAt * SAMPLE_GROWTH)
      this.sample(operation);
  }

  /** For work that is no call of its own. */
  extend(size: number, steps: number, stepsAfter: number): void {
    this.steps += steps;
    this.stepsAfter += stepsAfter;
    clock.now += steps;
    if (size > this.largest) this.largest = size;
    if (this.largest >= SMALL || steps >= SMALL || this.progress > 0)
      this.noteProgress(steps + stepsAfter);
  }

  /** The fix would not do here. */
  ruleOut(): void {
    if (this.isRuledOut) return;
    this.isRuledOut = true;
    this.noteProgress(this.progress + 1);
  }

  describe(): Cost | undefined {
    const {
      code,
      label,
      operation,
      container,
      calls,
      steps,
      stepsAfter,
      largest,
      buckets,
      isRuledOut,
    } = this;
    if (labelExempts(label, code)) return undefined;
    const site = siteOf({ label });
    const main = this.callers?.main;
    const sites = {
      used: main?.used ?? site,
      created: container ? site : undefined,
      caller: main?.caller,
    };
    return {
      code,
      operation,
      collection: container ?? NATIVE_KINDS[operation] ?? 'Array',
      ...sites,
      calls,
      steps,
      stepsAfter,
      largest,
      buckets,
      isRuledOut,
    };
  }

  private noteProgress(amount: number): void {
    if (this.progress === 0) addDeliverable(this);
    this.progress += amount;
    deliverSoon();
  }

  private sample(operation: string): void {
    const weight = this.steps - this.sampledAt;
    this.sampledAt = this.steps;
    this.operation = operation;
    // Work that the fix would leave is not worth a stack trace.
    if (this.steps < 1.2 * this.stepsAfter || this.isRuledOut) return;
    (this.callers ??= new MainCaller()).sample(weight, this.container ? undefined : this.label);
    deliverNow();
  }
}

/** Gives each site's record, which `create` makes on first use. */
export function bySite<T>(create: (label: SiteLabel) => T): (label: SiteLabel) => T {
  const records = new SafeMap<SiteLabel, T>();
  let lastLabel: SiteLabel | undefined;
  let last: T;
  return (label) => {
    if (label === lastLabel) return last;
    let record = records.get(label);
    if (record === undefined) records.set(label, (record = create(label)));
    lastLabel = label;
    return (last = record);
  };
}
