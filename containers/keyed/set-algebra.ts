/** What set algebra takes: a `Set`, a `Map`, one of ours, or anything with these members. */
export interface SetLike<K> {
  readonly size: number;
  has(key: K): boolean;
  keys(): Iterator<K>;
}

/** The members of `Set`'s algebra that keep the type of the keys. A result has this set's options. */
export interface SetAlgebra<Result> {
  /** The keys that `other` lacks, as a new set. */
  difference(other: SetLike<unknown>): Result;
  isSubsetOf(other: SetLike<unknown>): boolean;
  isSupersetOf(other: SetLike<unknown>): boolean;
  isDisjointFrom(other: SetLike<unknown>): boolean;
}

/** What a unique set, release or checked, must have. */
interface Operand extends Iterable<unknown>, Disposable {
  readonly size: number;
  has(key: unknown): boolean;
  add(key: unknown): unknown;
  delete(key: unknown): unknown;
  $emptyCopy(): Operand;
  /** A checked set reports here, and runs `action` on behalf of `operation`. */
  $combine?<R>(operation: string, other: unknown, action: () => R): R;
}

export function isSetLike(value: Partial<SetLike<unknown>> | undefined): boolean {
  return typeof value?.has === 'function' && typeof value.keys === 'function' && +value.size! >= 0;
}

function keysOf(other: SetLike<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => other.keys() };
}

function isAnyIn(keys: Iterable<unknown>, test: (key: unknown) => boolean): boolean {
  for (const key of keys) if (test(key)) return true;
  return false;
}

function combine<R>(set: Operand, operation: string, other: SetLike<unknown>, action: () => R): R {
  const run = (): R => {
    if (isSetLike(other)) return action();
    const Kind = other?.size < 0 ? RangeError : TypeError;
    throw new Kind(`${operation}() takes a set: something with size, has() and keys()`);
  };
  return set.$combine ? set.$combine(operation, other, run) : run();
}

/** A new set of `keys`, which `change` then works on. Nobody could dispose of it if that throws. */
function build(set: Operand, keys: Iterable<unknown>, change?: (result: Operand) => void): Operand {
  const result = set.$emptyCopy();
  try {
    for (const key of keys) result.add(key);
    change?.(result);
    return result;
  } catch (error) {
    result[Symbol.dispose]();
    throw error;
  }
}

/** Adds `Set`'s algebra to a base class. As in `Set`, a member walks the smaller side where it can. */
export function withSetAlgebra<Base>(base: Base): Base {
  abstract class Algebra extends (base as abstract new () => Operand) {
    union(other: SetLike<unknown>): Operand {
      return combine(this, 'union', other, () => build(this, [...this, ...keysOf(other)]));
    }

    intersection(other: SetLike<unknown>): Operand {
      return combine(this, 'intersection', other, () =>
        build(
          this,
          this.size <= other.size
            ? [...this].filter((key) => other.has(key))
            : [...keysOf(other)].filter((key) => this.has(key)),
        ),
      );
    }

    difference(other: SetLike<unknown>): Operand {
      return combine(this, 'difference', other, () => {
        const isSmaller = this.size <= other.size;
        return build(
          this,
          isSmaller ? [...this].filter((key) => !other.has(key)) : this,
          (rest) => {
            if (!isSmaller) for (const key of keysOf(other)) rest.delete(key);
          },
        );
      });
    }

    symmetricDifference(other: SetLike<unknown>): Operand {
      return combine(this, 'symmetricDifference', other, () =>
        build(this, this, (result) => {
          for (const key of keysOf(other)) result[this.has(key) ? 'delete' : 'add'](key);
        }),
      );
    }

    isSubsetOf(other: SetLike<unknown>): boolean {
      const isLacked = (key: unknown): boolean => !other.has(key);
      const test = (): boolean => this.size <= other.size && !isAnyIn(this, isLacked);
      return combine(this, 'isSubsetOf', other, test);
    }

    isSupersetOf(other: SetLike<unknown>): boolean {
      const isLacked = (key: unknown): boolean => !this.has(key);
      const test = (): boolean => this.size >= other.size && !isAnyIn(keysOf(other), isLacked);
      return combine(this, 'isSupersetOf', other, test);
    }

    isDisjointFrom(other: SetLike<unknown>): boolean {
      return combine(this, 'isDisjointFrom', other, () =>
        this.size <= other.size
          ? !isAnyIn(this, (key) => other.has(key))
          : !isAnyIn(keysOf(other), (key) => this.has(key)),
      );
    }
  }
  return Algebra as Base;
}
