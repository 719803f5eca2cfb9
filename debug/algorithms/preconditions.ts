import { flipped } from '../../containers/algorithms/heaps.js';
import { firstMisplaced, parentOf } from '../../containers/algorithms/sifting.js';
import { IndexSlice, type Slice } from '../../containers/algorithms/slice.js';
import type { OrderAudit } from '../ordering/order-audit.js';
import { notHeap, notPartitioned } from '../wording/order-problems.js';
import type { Audit } from './audit.js';

const SAMPLE = 8;
const PEDANTIC_SAMPLE = 1024;
/** How many elements a binary search looks at when it cannot afford them all. */
const SPOT_CHECKS = 3;

/** For an O(n) algorithm: checks the default order on every element, and a comparator on a few. */
export function requireOrder(audit: Audit, slice: Slice<unknown>, order: OrderAudit): void {
  if (!audit.tracksIterators) return;
  if (order.isDefault) {
    const first = slice.has(0) && slice.get(0);
    for (let index = 0; slice.has(index) && order.requireOrderable(slice.get(index), first);)
      index++;
    return;
  }
  const length = Math.min(slice.length, audit.isPedantic ? PEDANTIC_SAMPLE : SAMPLE);
  order.requireConsistentOn(
    Array.from({ length }, (_, n) => slice.get(Math.floor((n * slice.length) / length))),
  );
}

/** All that is before `value` must come first; if `ties` matter, they come next. */
export function requirePartitioned(
  audit: Audit,
  slice: Slice<unknown>,
  value: unknown,
  order: OrderAudit,
  ties: 'with-later' | 'with-earlier' | 'apart',
): void {
  const { length } = slice;
  if (length === 0 || !order.requireOrderable(value, slice.get(0)) || !audit.tracksIterators)
    return;
  // In a list, even a search takes O(n) steps.
  const count = !(slice instanceof IndexSlice) || audit.canAfford(slice) ? length : SPOT_CHECKS;
  const tie = ties === 'apart' ? 0 : ties === 'with-later' ? 1 : -1;
  let highest = -1;
  let highestAt = 0;
  for (let n = 0; n < count; n++) {
    const index = count === length ? n : ((n * (length - 1)) / (count - 1)) >>> 0;
    const element = slice.get(index);
    if (!order.requireOrderable(element, value)) return;
    const side = Math.sign(order.compare(element, value)) || tie;
    if (side < highest) {
      return audit.report(
        notPartitioned(
          audit.operationName,
          value,
          [highestAt, slice.get(highestAt)],
          [index, element],
        ),
      );
    }
    if (side > highest) highestAt = index;
    highest = side;
  }
}

/** The first `size` elements must be a heap. */
export function requireHeap(
  audit: Audit,
  slice: Slice<unknown>,
  size: number,
  order: OrderAudit,
  inFull = audit.canAfford(slice),
): void {
  if (
    slice.length === 0 ||
    !order.requireOrderable(slice.get(slice.length - 1), slice.get(0)) ||
    !audit.tracksIterators
  )
    return;
  if (inFull && order.isDefault) requireOrder(audit, slice, order);
  const index = firstMisplaced(
    slice,
    inFull ? size : Math.min(size, SPOT_CHECKS),
    flipped(order.compare),
  );
  const [parent, child] =
    index < 0
      ? [slice.get(0), slice.get(slice.length - 1)]
      : [slice.get(parentOf(index)), slice.get(index)];
  if (order.requireAntisymmetric(parent, child, audit.isPedantic) && index >= 0) {
    audit.report(notHeap(audit.operationName, [parentOf(index), parent], [index, child]));
  }
}
