import { readOnce, sliceOf, type ElementOf, type MutableSource } from './inputs.js';
import { writeTo, type Output, type OutputEnd } from './outputs.js';

type Operation<S> = (a: ElementOf<S>, b: ElementOf<S>) => ElementOf<S>;

const plus = <T>(a: T, b: T): T => ((a as number) + (b as number)) as T;
const minus = <T>(a: T, b: T): T => ((a as number) - (b as number)) as T;

/** Sets the elements to `start`, `start + 1` and so on. O(n). */
export function iota<S extends MutableSource>(
  source: S,
  start: ElementOf<S> & (number | bigint),
): void {
  const slice = sliceOf(source);
  for (let index = 0, value: number | bigint = start; slice.has(index); index++)
    slice.set(index, value++);
}

/** Writes the running totals. The output may be the source's own start. O(n). */
export function partialSum<S extends Iterable<unknown>, O extends Output<ElementOf<S>>>(
  source: S,
  output: O,
  add: Operation<S> = plus,
): OutputEnd<O> {
  const items = Array.from(readOnce<ElementOf<S>>(source).copy());
  for (let index = 1; index < items.length; index++)
    items[index] = add(items[index - 1], items[index]);
  return writeTo(output, items);
}

/** Writes the first element, and then each less the one before. The output may be the source's own start. O(n). */
export function adjacentDifference<S extends Iterable<unknown>, O extends Output<ElementOf<S>>>(
  source: S,
  output: O,
  subtract: Operation<S> = minus,
): OutputEnd<O> {
  const items = readOnce<ElementOf<S>>(source).copy();
  return writeTo(
    output,
    Array.from(items, (element, index) =>
      index > 0 ? subtract(element, items[index - 1]) : element,
    ),
  );
}
