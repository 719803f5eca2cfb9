import type { Direction } from '../loop.js';
import { NumberedLoop } from './numbered-loop.js';

type Callback = (value: unknown, index: number, sequence: unknown) => unknown;
type Found = [value: unknown, index: number];

/** What a sequence, release or checked, must have. `operation` is the member to name in a report. */
interface Sequence {
  readonly size: number;
  $loop(operation: string, direction: Direction): IterableIterator<unknown>;
  $elements(operation: string): { get(index: number): unknown };
  $requireCallback(callback: unknown, operation: string): void;
  $push(values: unknown[]): void;
  $pop(): unknown;
  $join(separator?: string): string;
}

/** Runs until `visit` picks an element. */
function scan(
  sequence: Sequence,
  operation: string,
  callback: unknown,
  visit: (value: unknown, index: number) => unknown,
  direction: Direction = 1,
): Found {
  sequence.$requireCallback(callback, operation);
  const loop = sequence.$loop(operation, direction);
  const { size } = sequence;
  let index = direction > 0 ? 0 : size - 1;
  for (const value of loop) {
    // As in an array, what a callback appends is not visited.
    if (index >= size) break;
    if (visit(value, index)) return [value, index];
    index += direction;
  }
  return [undefined, -1];
}

function search(
  sequence: Sequence,
  operation: string,
  predicate: Callback,
  thisArg: unknown,
  direction?: Direction,
): Found {
  const visit = (value: unknown, index: number): unknown =>
    predicate.call(thisArg, value, index, sequence);
  return scan(sequence, operation, predicate, visit, direction);
}

/** An index as `Array` reads it: whole, and counted from the end if it is negative. */
export function fromEitherEnd(index: number | undefined, size: number): number {
  const whole = Math.trunc(index!) || 0;
  return whole < 0 ? whole + size : whole;
}

function indexOf(
  sequence: Sequence,
  operation: string,
  value: unknown,
  from: number | undefined,
  direction: Direction,
): number {
  const elements = sequence.$elements(operation);
  const { size } = sequence;
  const wantsNaN = value !== value && operation === 'includes';
  const start = fromEitherEnd(from, size);
  let index = direction > 0 ? Math.max(start, 0) : Math.min(start, size - 1);
  for (; index >= 0 && index < size; index += direction) {
    const element = elements.get(index);
    if (wantsNaN ? element !== element : element === value) return index;
  }
  return -1;
}

/** Adds `ReadingMembers` to a base class. Sequences have several bases, so none of them can hold these. */
export function withReadingMembers<Base>(base: Base): Base {
  abstract class ArrayLike extends (base as abstract new () => Sequence) {
    indexOf(value: unknown, from?: number): number {
      return indexOf(this, 'indexOf', value, from, 1);
    }

    lastIndexOf(value: unknown, ...from: number[]): number {
      return indexOf(this, 'lastIndexOf', value, from.length > 0 ? from[0] : -1, -1);
    }

    includes(value: unknown, from?: number): boolean {
      return indexOf(this, 'includes', value, from, 1) >= 0;
    }

    slice(start?: number, end: number = Infinity): unknown[] {
      const elements = this.$elements('slice');
      const { size } = this;
      const from = Math.max(fromEitherEnd(start, size), 0);
      const length = Math.min(fromEitherEnd(end, size), size) - from;
      return Array.from({ length }, (_, index) => elements.get(from + index));
    }

    join(separator?: string): string {
      this.$elements('join');
      return this.$join(separator);
    }

    keys(): Iterable<number> {
      return new NumberedLoop(this.$loop('keys', 1), (index) => index);
    }

    values(): Iterable<unknown> {
      return this.$loop('values', 1);
    }

    entries(): Iterable<unknown> {
      return new NumberedLoop(this.$loop('entries', 1), (...entry) => entry);
    }

    find(predicate: Callback, thisArg?: unknown): unknown {
      return search(this, 'find', predicate, thisArg)[0];
    }

    findIndex(predicate: Callback, thisArg?: unknown): number {
      return search(this, 'findIndex', predicate, thisArg)[1];
    }

    findLast(predicate: Callback, thisArg?: unknown): unknown {
      return search(this, 'findLast', predicate, thisArg, -1)[0];
    }

    findLastIndex(predicate: Callback, thisArg?: unknown): number {
      return search(this, 'findLastIndex', predicate, thisArg, -1)[1];
    }

    some(predicate: Callback, thisArg?: unknown): boolean {
      return search(this, 'some', predicate, thisArg)[1] >= 0;
    }

    every(predicate: Callback, thisArg?: unknown): boolean {
      const fails = (value: unknown, index: number): boolean =>
        !predicate.call(thisArg, value, index, this);
      return scan(this, 'every', predicate, fails)[1] < 0;
    }

    map(convert: Callback, thisArg?: unknown): unknown[] {
      const results: unknown[] = [];
      scan(this, 'map', convert, (value, index) => {
        results.push(convert.call(thisArg, value, index, this));
      });
      return results;
    }

    filter(predicate: Callback, thisArg?: unknown): unknown[] {
      const picked: unknown[] = [];
      scan(this, 'filter', predicate, (value, index) => {
        if (predicate.call(thisArg, value, index, this)) picked.push(value);
      });
      return picked;
    }

    reduce(reducer: (...parts: unknown[]) => unknown, ...total: unknown[]): unknown {
      scan(this, 'reduce', reducer, (value, index) => {
        total[0] = total.length > 0 ? reducer(total[0], value, index, this) : value;
      });
      // With no element and no initial value, this throws the engine's own TypeError.
      return total.length > 0 ? total[0] : total.reduce(reducer);
    }

    $text(): string {
      return this.$join();
    }
  }
  return ArrayLike as Base;
}

/** Adds `ArrayMembers` to a base class. */
export function withArrayMembers<Base>(base: Base): Base {
  abstract class Growable extends (withReadingMembers(base) as abstract new () => Sequence) {
    push(...values: unknown[]): number {
      this.$push(values);
      return this.size;
    }

    pop(): unknown {
      return this.$pop();
    }
  }
  return Growable as Base;
}
