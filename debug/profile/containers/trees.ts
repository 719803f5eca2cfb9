// `order-unused`.
import type { Tally } from '../tally.js';
import { recasting, type Origin } from './watched.js';

const { clz32 } = Math;

interface Tree {
  readonly size: number;
  find(key: unknown): unknown;
  insert(key: unknown, value: unknown): unknown;
  erase(entry: unknown): void;
  clear(): void;
}

/** All that can show the order of the keys. */
const ORDERED = [
  'next',
  'prev',
  'lowerBound',
  'upperBound',
  'floor',
  'between',
  'nth',
  'rankOf',
  'isAfter',
];

const recast = recasting((Base: new () => Tree) => {
  class Counting extends Base {
    declare lookups: Tally;
    /** The tree's own work follows the order, which is no use of it. */
    declare depth: number;

    override find(key: unknown): unknown {
      this.countLookup();
      return this.inside(() => super.find(key));
    }

    override insert(key: unknown, value: unknown): unknown {
      this.countLookup();
      return this.inside(() => super.insert(key, value));
    }

    override erase(entry: unknown): void {
      this.inside(() => super.erase(entry));
    }

    override clear(): void {
      this.inside(() => super.clear());
    }

    countLookup(): void {
      if (this.depth === 0) this.lookups.count('lookup', this.size, 32 - clz32(this.size) || 1, 1);
    }

    inside<R>(action: () => R): R {
      this.depth++;
      try {
        return action();
      } finally {
        this.depth--;
      }
    }
  }
  for (const name of ORDERED) {
    const method = Base.prototype[name];
    Reflect.set(
      Counting.prototype,
      name,
      function (this: Counting, a: unknown, b: unknown): unknown {
        if (this.depth === 0) this.lookups.ruleOut();
        return method.call(this, a, b);
      },
    );
  }
  return Counting;
});

export function watchTree(store: object, origin: Origin): void {
  const tree = recast(store);
  tree.lookups = origin.tally('order-unused');
  tree.depth = 0;
}
