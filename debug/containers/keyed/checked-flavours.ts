// What sets, unique maps and multimaps add, whether they are ordered or not.
import {
  assignValue,
  getOrCompute,
  getValue,
  requireValue,
} from '../../../containers/keyed/keyed-store.js';
import type { Api, CommonOptions } from '../base/checker.js';
import { CheckedKeyedContainer, type Insertion } from './checked-keyed-container.js';

export type Flavoured = abstract new (
  api: Api,
  options: CommonOptions | undefined,
) => CheckedKeyedContainer;
export type KeyedClass<Options> = new (
  items?: Iterable<unknown> | null,
  options?: Options,
) => CheckedKeyedContainer;

export abstract class CheckedSet extends CheckedKeyedContainer {
  add(key: unknown): this {
    this.$checker.requireMutable('add');
    this.$store.insert(key, undefined);
    return this;
  }

  insert(key: unknown): Insertion {
    return this.$insert(key, undefined);
  }
}

export abstract class CheckedMultiMap extends CheckedKeyedContainer {
  insert(key: unknown, value: unknown): Insertion {
    return this.$insert(key, value);
  }
}

export abstract class CheckedMap extends CheckedMultiMap {
  get(key: unknown): unknown {
    this.$checker.beginLookup('get');
    return getValue(this.$store, key);
  }

  at(key: unknown): unknown {
    this.$checker.beginLookup('at');
    return requireValue(this.$store, key);
  }

  set(key: unknown, value: unknown): this {
    this.$checker.requireMutable('set');
    assignValue(this.$store, key, value);
    return this;
  }

  getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown): unknown {
    this.$checker.beginLookup('getOrInsertComputed');
    this.$checker.requireFunction(compute, 'getOrInsertComputed');
    // Unlike a hash, `compute` may change the map: that is how a recursion is memoised.
    return getOrCompute(this.$store, key, () => {
      const value = compute(key);
      this.$checker.requireMutable('getOrInsertComputed');
      return value;
    });
  }
}
