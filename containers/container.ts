/// <reference lib="esnext.disposable" preserve="true" />
import { Printable, type InspectOptions, type Show } from './support/printing.js';
import { sameValueZero } from './support/same-value-zero.js';

export interface ContainerOptions {
  /** Labels the container in reports. */
  name?: string;
}

// Deep-equality functions see only own enumerable properties. Without this one they would call
// any two containers equal, since all state is private.
const contents: PropertyDescriptor = {
  enumerable: true,
  get(this: Container<unknown>): unknown {
    return this.$snapshot();
  },
};

const beingJoined: object[] = [];

/**
 * What every container has, release or checked. Members that are not public start with `$` where
 * they cannot be `#private`, so that a user's subclass does not override one by accident.
 */
export abstract class Container<T> extends Printable implements Iterable<T> {
  constructor() {
    super();
    Object.defineProperty(this, 'contents', contents);
  }

  /** The number of elements. O(1). */
  abstract get size(): number;

  abstract get [Symbol.toStringTag](): string;

  abstract [Symbol.iterator](): IterableIterator<T>;

  /** Whether there are no elements. O(1). */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Whether `other` is the same kind of container with the same elements, compared as by `Map`. O(n). */
  equals(other: Container<T>): boolean {
    if (!this.$resembles(other)) return false;
    const theirs = other[Symbol.iterator]();
    try {
      for (const element of this) {
        if (!sameValueZero(element, theirs.next().value)) return false;
      }
      return true;
    } finally {
      // A checked loop that is left open would cost the next mutation a stack capture.
      theirs.return?.();
    }
  }

  /** The elements as plain data, for `JSON.stringify`. O(n). */
  toJSON(): T[] | string {
    return [...this];
  }

  /** The contents as text: a sequence's as an array's, and the others' with their kind. O(n). */
  override toString(): string {
    try {
      return this.$text();
    } catch {
      // A symbol, say, has no text, and that is no reason for a log line to throw.
      return `[object ${this[Symbol.toStringTag]}]`;
    }
  }

  /** @internal */
  protected $text(): string {
    const text = this.$join(', ', (element) => this.$textOf(element));
    return `${this[Symbol.toStringTag]}(${this.size}) {${text && ` ${text} `}}`;
  }

  /** @internal */
  protected $textOf(element: T): string {
    return String(element);
  }

  /** @internal As in an array, a container that holds itself gives no text the second time. */
  protected $join(separator?: string, textOf?: (element: T) => string): string {
    if (beingJoined.includes(this)) return '';
    beingJoined.push(this);
    try {
      return Array.from(this, textOf!).join(separator);
    } finally {
      beingJoined.pop();
    }
  }

  /** @internal Throws as an array does, even an empty one. */
  protected $requireCallback(callback: unknown, operation: string): void;
  /** @internal */
  protected $requireCallback(callback: unknown): void {
    [].some(callback as never);
  }

  /** @internal The contents as a native value. */
  $snapshot(): unknown {
    return this.toJSON();
  }

  /** @internal */
  protected $resembles(other: Container<T>): boolean {
    return other?.[Symbol.toStringTag] === this[Symbol.toStringTag] && other.size === this.size;
  }

  /** @internal */
  protected $print(show: Show, options: InspectOptions): string {
    const shown: T[] = [];
    for (const element of this) {
      if (shown.push(element) > (options.maxArrayLength ?? Infinity)) break;
    }
    // The full length makes Node add "... n more items".
    shown.length = this.size;
    return `${this[Symbol.toStringTag]}(${this.size}) ${show(shown)}`;
  }
}
