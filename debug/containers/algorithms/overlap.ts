import { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import { isLinked, isNativeArray, sliceOf } from '../../../containers/algorithms/inputs.js';
import { IndexSlice, type Origin, type Slice } from '../../../containers/algorithms/slice.js';
import { ContiguousStore } from '../../../containers/sequences/contiguous-store.js';
import { WindowStore } from '../../../containers/views/window-store.js';
import { CheckedRange } from '../base/checked-range.js';

/** How an output may lie on an input: `copy` may start before it, `transform` also at its start, `copyBackward` after it. */
export type Overlap = 'none' | 'before' | 'at-start' | 'after';

/** What holds the elements. One native array may stand behind several stores. */
export function holderOf({ $store: store }: Pick<Origin, '$store'>): object {
  return store instanceof ArrayOrigin ? store.array : store;
}

/** Whether writing `count` elements to `room` would change `input` in a way that is not `allowed`. */
export function overlaps(
  input: Slice<unknown>,
  room: Slice<unknown>,
  count: number,
  allowed: Overlap,
): boolean {
  if (!input.has(0)) return false;
  if (input instanceof IndexSlice && room instanceof IndexSlice) {
    const [read, written] = [extentOf(input, input.length), extentOf(room, count)];
    if (read.holder !== written.holder || written.to <= read.from || read.to <= written.from)
      return false;
    if (allowed === 'after') return written.to <= read.to;
    // Wider elements would catch up with those that are still to be read.
    if (allowed === 'none' || written.to > read.to) return true;
    return allowed === 'before' ? written.from >= read.from : written.from > read.from;
  }
  if (input.origin.$store !== room.origin.$store) return false;
  if (allowed === 'after') return input.indexOf(room.placeOf(count)) > 0;
  const start = input.indexOf(room.placeOf(0));
  if (start >= (allowed === 'at-start' ? 1 : 0) && input.has(start)) return true;
  return allowed === 'none' && room.indexOf(input.placeOf(0), count - 1) >= 0;
}

/** A `Vector` or a `Span` counts as its `data()`, and a typed array as bytes of its buffer, which others may view. */
function extentOf(
  slice: IndexSlice<unknown>,
  count: number,
): { holder: object; from: number; to: number } {
  const own = slice.origin.$store;
  const [store, start] =
    own instanceof WindowStore ? [own.base, own.offset + slice.from] : [own, slice.from];
  const holder = store instanceof ContiguousStore ? store.data() : holderOf({ $store: store });
  if (!ArrayBuffer.isView(holder)) return { holder, from: start, to: start + count };
  const { buffer, byteOffset, BYTES_PER_ELEMENT: width } = holder as Uint8Array;
  const from = byteOffset + start * width;
  return { holder: buffer, from, to: from + count * width };
}

/** Whether `items` is a span, a native array or a range of one, that shows elements of `store`. */
export function viewsStore(items: unknown, store: object): boolean {
  if (!(store instanceof ContiguousStore)) return false;
  const isNative =
    isNativeArray(items) ||
    (items as Origin | undefined)?.$store instanceof WindowStore ||
    (items instanceof CheckedRange && items.first.$store instanceof ArrayOrigin);
  return isNative && showsStore(sliceOf(items), store);
}

function showsStore(input: Slice<unknown>, store: ContiguousStore<unknown>): boolean {
  return store.size > 0 && overlaps(input, sliceOf(store.data()), store.size, 'none');
}

/** Whether appending `count` elements to `target` would lengthen `input`, or move its elements. */
export function growsUnder(
  input: Slice<unknown>,
  target: Origin & { capacity?: number },
  count: number,
): boolean {
  const store = target.$store;
  if (holderOf(input.origin) !== holderOf(target)) {
    return (
      store instanceof ContiguousStore &&
      store.size + count > store.capacity &&
      showsStore(input, store)
    );
  }
  const end = input.placeOf(input.length);
  if (isLinked(store)) return end === store.end;
  const capacity = store instanceof ArrayOrigin ? Infinity : (target.capacity ?? 0);
  return end === store.size || store.size + count > capacity;
}
