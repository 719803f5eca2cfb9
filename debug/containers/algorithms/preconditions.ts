import { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import { flipped } from '../../../containers/algorithms/heaps.js';
import { firstMisplaced, parentOf } from '../../../containers/algorithms/sifting.js';
import { IndexSlice, type Slice } from '../../../containers/algorithms/slice.js';
import { firstUnsorted } from '../../../containers/algorithms/sorting.js';
import { Budget, SMALL } from '../../ordering/budget.js';
import type { OrderAudit } from '../../ordering/order-audit.js';
import { notHeap, notPartitioned, notPartitionedBy } from '../../ordering/order-problems.js';
import { ledgerOf, type Audit } from './audit.js';
import { WriteLog } from '../sequences/write-log.js';

/** Even on a small range, trying a comparator on all pairs costs as much as this many calls. */
const LEAST_ORDER_COST = 256;

/** By store and not by comparator, which may be a new closure on every call. */
type Budgets = WeakMap<object, Budget>;

// One each, so that the first use of one precondition is checked whatever another has spent.
const searchBudgets: Budgets = new WeakMap();
const heapBudgets: Budgets = new WeakMap();
const orderBudgets: Budgets = new WeakMap();

/** Each `data()` or `subarray()` is a new view, so a view is known by where it starts in its buffer. */
const viewKeys = new WeakMap<object, Map<number, object>>();
/** Past this many, the views of a buffer share one budget: a window may slide for ever. */
const MAX_VIEWS = 256;

function budgetKeyOf(store: object): object {
  if (!(store instanceof ArrayOrigin && ArrayBuffer.isView(store.array))) return store;
  const { buffer, byteOffset } = store.array;
  let keys = viewKeys.get(buffer);
  if (!keys) viewKeys.set(buffer, (keys = new Map()));
  if (!keys.has(byteOffset) && keys.size < MAX_VIEWS) keys.set(byteOffset, {});
  return keys.get(byteOffset) ?? buffer;
}

function canAfford(audit: Audit, budgets: Budgets, slice: Slice<unknown>, cost: number): boolean {
  const key = budgetKeyOf(slice.origin.$store);
  let budget = budgets.get(key);
  if (!budget) budgets.set(key, (budget = new Budget()));
  return budget.allows(cost, audit.isPedantic);
}

/** Checks the default order on every element, and a comparator on as many as O(n) can sort. */
export function requireOrder(audit: Audit, slice: Slice<unknown>, order: OrderAudit): void {
  if (!audit.tracksIterators) return;
  if (order.isDefault) {
    const first = slice.has(0) && slice.get(0);
    for (let index = 0; slice.has(index) && order.requireOrderable(slice.get(index), first);)
      index++;
    return;
  }
  const size = slice.length;
  const length = size <= SMALL || audit.isPedantic ? size : Math.ceil(size / Math.log2(size));
  order.requireConsistentOn(
    Array.from({ length }, (_, n) => slice.get(Math.floor((n * size) / length))),
  );
}

/** As `requireOrder`, for an algorithm that takes less than O(n) and is called over and over. */
export function requireOrderOnBudget(audit: Audit, slice: Slice<unknown>, order: OrderAudit): void {
  const cost = order.isDefault ? slice.length : Math.max(slice.length, LEAST_ORDER_COST);
  if (audit.tracksIterators && canAfford(audit, orderBudgets, slice, cost))
    requireOrder(audit, slice, order);
}

/** The elements must be sorted, and by a strict weak order. O(n). */
export function requireSorted(audit: Audit, slice: Slice<unknown>, order: OrderAudit): void {
  if (!audit.tracksIterators) return;
  const items = slice.copy();
  if (order.isDefault || firstUnsorted(slice, order.compare) >= 0) order.requireSorted(items);
  else order.requireConsistent(items);
}

/** The indices that a binary search checks, in order; or `undefined`, for all of them. */
function indicesToCheck(audit: Audit, slice: Slice<unknown>): number[] | undefined {
  const { length } = slice;
  const ledger = length > SMALL ? ledgerOf(slice) : undefined;
  const written = ledger ? (ledger.writes ??= new WriteLog(ledger.store)).take() : [];
  if (canAfford(audit, searchBudgets, slice, length) || !written) return undefined;
  const indices = [0, (length - 1) >>> 1, length - 1];
  if (written.length === 0) return indices;
  const from = slice.placeOf(0) as number;
  for (const place of written) {
    const index = place - from;
    if (index >= 0 && index < length)
      indices.push(Math.max(index - 1, 0), index, Math.min(index + 1, length - 1));
  }
  return indices.sort((a, b) => a - b);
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
  const indices = indicesToCheck(audit, slice);
  const count = indices?.length ?? length;
  const tie = ties === 'apart' ? 0 : ties === 'with-later' ? 1 : -1;
  let highest = -1;
  let highestAt = 0;
  for (let n = 0; n < count; n++) {
    const index = indices ? indices[n] : n;
    const element = slice.get(index);
    if (!order.requireOrderable(element, value)) return;
    const answer = order.compare(element, value);
    const side = answer < 0 ? -1 : answer > 0 ? 1 : tie;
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

/** All that `predicate` picks must come first. */
export function requirePartitionedBy(
  audit: Audit,
  slice: Slice<unknown>,
  predicate: (element: unknown) => unknown,
): void {
  if (slice.length === 0 || !audit.tracksIterators) return;
  const indices = indicesToCheck(audit, slice);
  let refused = -1;
  for (let n = 0; n < (indices?.length ?? slice.length); n++) {
    const index = indices ? indices[n] : n;
    if (!predicate(slice.get(index))) refused = refused < 0 ? index : refused;
    else if (refused >= 0 && index > refused)
      return audit.report(
        notPartitionedBy(
          audit.operationName,
          [refused, slice.get(refused)],
          [index, slice.get(index)],
        ),
      );
  }
}

/** The first `size` elements must be a heap. */
export function requireHeap(
  audit: Audit,
  slice: Slice<unknown>,
  size: number,
  order: OrderAudit,
  inFull = false,
): void {
  const last = slice.length - 1;
  if (last < 1 || !order.requireOrderable(slice.get(last), slice.get(0)) || !audit.tracksIterators)
    return;
  const index =
    inFull || canAfford(audit, heapBudgets, slice, size)
      ? firstMisplaced(
          slice instanceof IndexSlice ? slice : new ArrayOrigin(slice.copy()),
          size,
          flipped(order.compare),
        )
      : spotMisplaced(slice, size, order);
  const [parent, child] =
    index < 0 ? [slice.get(0), slice.get(last)] : [slice.get(parentOf(index)), slice.get(index)];
  if (order.requireAntisymmetric(parent, child, audit.isPedantic) && index >= 0) {
    audit.report(notHeap(audit.operationName, [parentOf(index), parent], [index, child]));
  }
}

/** Looks where a large heap mostly breaks: at a changed top, or an append without `pushHeap`. */
function spotMisplaced(heap: Slice<unknown>, size: number, order: OrderAudit): number {
  const isMisplaced = (index: number): boolean =>
    order.compare(heap.get(parentOf(index)), heap.get(index)) < 0;
  return isMisplaced(1) ? 1 : isMisplaced(2) ? 2 : isMisplaced(size - 1) ? size - 1 : -1;
}
