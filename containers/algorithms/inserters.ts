import { Inserting, type Inserter } from './outputs.js';
import type { Slice } from './slice.js';

interface Step {
  next(): Step;
}

type Front<T> = { pushFront(value: T): void } | T[];
type Keyed<T> = { insertAll(items: Iterable<T>): void };

/** Inserts without a call that has as many arguments as there are items. */
function insertInto<T>(array: T[], index: number, items: T[]): void {
  const tail = array.splice(index);
  for (const part of [items, tail]) for (const item of part) array.push(item);
}

class Prepender<T> extends Inserting<Front<T>> {
  declare readonly $accepts: (value: T) => void;

  write(slice: Slice<T>): this {
    const { target } = this;
    const items = Array.from(slice.copy());
    if (Array.isArray(target)) insertInto(target, 0, items.reverse());
    else for (const item of items) target.pushFront(item);
    return this;
  }
}

class PositionInserter<T> extends Inserting<object> {
  declare readonly $accepts: (value: T) => void;

  constructor(
    target: object,
    private position: unknown,
  ) {
    super(target);
  }

  write(slice: Slice<T>): this {
    const { target, position } = this;
    const items = Array.from(slice.copy());
    if (Array.isArray(target)) {
      insertInto(target, position as number, items);
      this.position = (position as number) + items.length;
    } else if (target instanceof Set) {
      for (const item of items) target.add(item);
    } else if ('insertNode' in target) {
      (target as unknown as Keyed<T>).insertAll(items);
    } else if (items.length > 0) {
      const first = (target as { insertAll(position: unknown, items: T[]): Step }).insertAll(
        position,
        items,
      );
      this.position = items.reduce((step) => step.next(), first);
    }
    return this;
  }
}

/** An output that puts each element in front of the last, in a `Deque`, a list or an array. */
export function frontInserter<T>(target: { pushFront(value: T): void } | T[]): Inserter<T> {
  return new Prepender(target);
}

/** An output that inserts before `position`, an array's index; or into a set or map, as its `insert` does. */
export function inserter<T, I>(
  target: { insertAll(position: I, items: Iterable<T>): I },
  position: I,
): Inserter<T>;
export function inserter<T>(target: T[], index: number): Inserter<T>;
export function inserter<T>(target: { insertAll(items: Iterable<T>): void } | Set<T>): Inserter<T>;
export function inserter(target: object, position?: unknown): Inserter<unknown> {
  return new PositionInserter(target, position);
}
