// A server may be killed, and a test's sandbox or a page just ends. So the counts are sent as they go.
import type { Cost, Growth } from '../reports/costs.js';
import { host } from '../reports/host.js';
import { clock } from './clock.js';

/** Once a count has been sent so often, it must grow by `NOTABLE` to be sent again before the exit. */
const EXACT_DELIVERIES = 100;
const NOTABLE = 1.02;

export interface Deliverable {
  /** Grows with each change that is worth sending. */
  readonly progress: number;
  delivered: number;
  deliveries: number;
  describe(): Cost | undefined;
}

const deliverables: Deliverable[] = [];
let listGrowth: () => Growth[] = () => [];
let growthSent: readonly Growth[] = [];
let source: string | undefined;
let growthDeliveries = 0;
let isAwaitingExit = false;
let isScheduled = false;
let onTurnEnd: (() => void) | undefined;

function deliver(isFinal = false): void {
  const factor = (deliveries: number): number =>
    isFinal || deliveries < EXACT_DELIVERIES ? 1 : NOTABLE;
  const due: Deliverable[] = [];
  for (let index = 0; index < deliverables.length; index++) {
    const item = deliverables[index];
    if (item.progress > item.delivered * factor(item.deliveries)) due[due.length] = item;
  }
  const growth = listGrowth();
  let hasGrown = growth.length !== growthSent.length;
  for (let index = 0; index < growth.length && !hasGrown; index++) {
    const [now, before] = [growth[index], growthSent[index]];
    hasGrown = now.used !== before.used || now.largest > before.largest * factor(growthDeliveries);
  }
  if (due.length === 0 && !hasGrown) return;
  if (hasGrown) growthDeliveries++;
  growthSent = growth;
  host.shielded(() => {
    for (const item of due) {
      item.delivered = item.progress;
      item.deliveries++;
    }
    source ??= host.uniqueName();
    host.recordCosts({ source, costs: due.flatMap((item) => item.describe() ?? []), growth });
  });
}

function endTurn(): void {
  isScheduled = false;
  clock.turn++;
  onTurnEnd?.();
  deliver();
}

/** Has what changes in this turn of the event loop sent at its end. */
export function deliverSoon(): void {
  if (isScheduled) return;
  isScheduled = true;
  host.soon(endTurn);
  if (!isAwaitingExit) host.shielded(() => host.onExit(() => deliver(true)));
  isAwaitingExit = true;
}

/** For a loop that may never let its turn end. */
export function deliverNow(): void {
  deliver();
}

export function addDeliverable(item: Deliverable): void {
  deliverables[deliverables.length] = item;
}

export function setGrowthWatcher(list: () => Growth[], turnEnded: () => void): void {
  listGrowth = list;
  onTurnEnd = turnEnded;
}
