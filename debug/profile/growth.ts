// `unbounded-growth`. Additions are far too many to look at, so past the first few of a turn they are sampled.
import { getterOf, max, min, type Method } from '../native/support/intrinsics.js';
import { SafeWeakMap } from '../native/support/safe-maps.js';
import { holdReceiver, receiverOf, take } from '../native/support/method-calls.js';
import { builtInName, inheritsFrom, isObject, isPlainArray } from '../native/support/values.js';
import type { Site } from '../../containers/violation-error.js';
import { GROWTH_CODE, type Growth } from '../reports/costs.js';
import { host } from '../reports/host.js';
import { labelExempts, siteOf, type SiteLabel } from '../reports/trace.js';
import { clock } from './clock.js';
import { creationOf } from './containers/watched.js';
import { deliverNow, deliverSoon, setGrowthWatcher } from './delivery.js';
import { MainCaller } from './main-caller.js';
import { bySite, SMALL } from './tally.js';

const SMALLEST_LISTED = 100;
const EXACT_IN_A_TURN = 64;
/** One that grew in so many turns of the event loop has outlived them, whatever else the program did. */
const MANY_TURNS = 8;
const MOST_LISTED = 50;

const NATIVE_SIZES = [Map, Set].map(({ prototype, name }) => ({
  prototype,
  name,
  sizeOf: getterOf<number>(prototype, 'size'),
}));

/** The life of one collection. It does not refer to it. */
interface History {
  readonly collection: string;
  readonly created: SiteLabel | undefined;
  readonly began: number;
  size: number;
  lastGrew: number;
  lastTurn: number;
  turns: number;
  hasShrunk: boolean;
  /** The site that adds most, by majority vote. */
  adder: Adder;
  votes: number;
}

interface Adder {
  readonly label: SiteLabel;
  /** The longest-lived collection that it adds to. */
  history?: History;
  tracedAt: number;
  callers?: MainCaller;
  sites?: { used: Site; created: Site | undefined };
}

const histories = new SafeWeakMap<object, History>();
const adders: Adder[] = [];
const adderAt = bySite((label): Adder => (adders[adders.length] = { label, tracedAt: 0 }));

let countdown = 0;
let exactLeft = EXACT_IN_A_TURN;
let random = 1;

function hasOnlyGrown({ hasShrunk, size, began, lastGrew, turns }: History): boolean {
  if (hasShrunk || size < SMALLEST_LISTED || lastGrew < 0.75 * clock.now) return false;
  return turns >= MANY_TURNS || lastGrew - began >= clock.now / 2;
}

function listGrowth(): Growth[] {
  const growth: Growth[] = [];
  for (let index = 0; index < adders.length && growth.length < MOST_LISTED; index++) {
    const adder = adders[index];
    const { label, history } = adder;
    if (
      history?.adder !== adder ||
      !adder.sites ||
      !hasOnlyGrown(history) ||
      labelExempts(label, GROWTH_CODE)
    )
      continue;
    const { collection, size } = history;
    growth[growth.length] = {
      collection,
      ...adder.sites,
      caller: adder.callers?.main?.caller,
      largest: size,
    };
  }
  return growth;
}

setGrowthWatcher(listGrowth, () => {
  countdown = 0;
  exactLeft = EXACT_IN_A_TURN;
});

function measure(value: unknown): [collection: string, size: number] | undefined {
  if (isPlainArray(value)) return ['Array', value.length];
  if (!isObject(value)) return undefined;
  if (creationOf(value))
    return [(value as Set<unknown>)[Symbol.toStringTag], (value as Set<unknown>).size];
  for (let index = 0; index < NATIVE_SIZES.length; index++) {
    const { prototype, name, sizeOf } = NATIVE_SIZES[index];
    if (inheritsFrom(value, prototype)) return [name, sizeOf(value)];
  }
  return undefined;
}

function trace(adder: Adder, history: History): void {
  const { label } = adder;
  const { created, size } = history;
  adder.sites = host.shielded(() => ({
    used: siteOf({ label }),
    created: created ? siteOf({ label: created }) : undefined,
  }));
  (adder.callers ??= new MainCaller()).sample(size, label);
  adder.tracedAt = size;
  deliverNow();
}

function record(collection: object, kind: string, size: number, adder: Adder): void {
  let history = histories.get(collection);
  if (history === undefined) {
    const { now } = clock;
    history = {
      collection: kind,
      created: creationOf(collection),
      began: now,
      size,
      lastGrew: now,
      lastTurn: -1,
      turns: 0,
      hasShrunk: false,
      adder,
      votes: 0,
    };
    histories.set(collection, history);
  }
  history.hasShrunk ||= size < history.size;
  if (size <= history.size) return;
  history.size = size;
  history.lastGrew = clock.now;
  if (history.lastTurn !== clock.turn) history.turns++;
  history.lastTurn = clock.turn;
  if (history.votes === 0) history.adder = adder;
  history.votes += history.adder === adder ? 1 : -1;
  if (!hasOnlyGrown(history) || history.adder !== adder) return;
  if (
    adder.history !== history &&
    adder.history &&
    hasOnlyGrown(adder.history) &&
    adder.history.size >= size
  )
    return;
  const isNew = adder.history !== history;
  adder.history = history;
  if (isNew ? !adder.sites || size > adder.tracedAt : size >= 1.5 * adder.tracedAt)
    trace(adder, history);
}

function sample(collection: unknown, site: SiteLabel): void {
  let measured: ReturnType<typeof measure>;
  try {
    measured = measure(collection);
  } catch {
    // It only looks like a Map.
  }
  const size = measured?.[1] ?? 0;
  // An even stride could keep missing one of two lines that take turns.
  random = (random * 75) % 65537;
  countdown = exactLeft-- > 0 ? 0 : max(8, min(256, size >> 6)) + (random & 15);
  clock.now += countdown + 1;
  deliverSoon();
  if (size >= SMALL) record(collection as object, measured![0], size + 1, adderAt(site));
}

export const calls = {
  noteAddition(method: Method, site: SiteLabel): Method {
    if (--countdown > 0) return method;
    const collection = take();
    // An override may keep its collection within bounds.
    if (builtInName(method) || (isObject(collection) && creationOf(collection)))
      sample(collection, site);
    holdReceiver(collection);
    return method;
  },
  noteRemoval(method: Method): Method {
    const history = histories.get(receiverOf(method) as object);
    if (history !== undefined) history.hasShrunk = true;
    return method;
  },
  /** Surrounds the `array` of `array.length = n`. */
  noteTruncation<T>(array: T): T {
    const history = histories.get(array as object);
    if (history !== undefined) history.hasShrunk = true;
    return array;
  },
  /** Surrounds a look-up, so that a table which is filled and then only read is seen to stand still. */
  noteWork<T>(result: T): T {
    clock.now++;
    deliverSoon();
    return result;
  },
};
