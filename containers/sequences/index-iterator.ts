import { Cursor } from '../cursor.js';
import type { RandomAccessIterator } from '../iterators.js';
import type { Show } from '../support/printing.js';
import type { Indexed } from './indexed-store.js';

export function printIndexed<T>(store: Indexed<T>, index: number, show: Show): string {
  return index >= 0 && index < store.size
    ? `Iterator ${show({ index, value: store.get(index) })}`
    : `Iterator <end> ${show({ index })}`;
}

/** The release iterator of a sequence with random access. */
export class IndexIterator<T> extends Cursor implements RandomAccessIterator<T> {
  constructor(
    readonly $store: Indexed<T>,
    private readonly position: number,
  ) {
    super();
  }

  get index(): number {
    return this.position - this.$store.origin;
  }

  get $place(): number {
    return this.index;
  }

  get value(): T {
    return this.$store.get(this.index);
  }

  set value(value: T) {
    this.$store.set(this.index, value);
  }

  next(): this {
    return this.advance(1);
  }

  prev(): this {
    return this.advance(-1);
  }

  advance(count: number): this {
    return new IndexIterator(this.$store, this.position + count) as this;
  }

  distanceTo(other: this): number {
    return other.position - this.position;
  }

  equals(other: this): boolean {
    return this.position === other.position;
  }

  $iteratorAt(index: number): IndexIterator<T> {
    return new IndexIterator(this.$store, this.$store.origin + index);
  }

  hasElement(): boolean {
    return this.index >= 0 && this.index < this.$store.size;
  }

  element(): T {
    return this.value;
  }

  protected $print(show: Show): string {
    return printIndexed(this.$store, this.index, show);
  }
}
