// What sets, unique maps and multimaps add, whether they are ordered or not.
import { assignValue, getValue, requireValue } from '../../../containers/keyed/keyed-store.js';
import { actingFor, type Api, type CommonOptions } from '../base/checker.js';
import { CheckedKeyedContainer, type Insertion } from './checked-keyed-container.js';
import { isSetLike, withSetAlgebra } from '../../../containers/keyed/set-algebra.js';
import { pairAsKey } from '../wording/key-problems.js';

export type Flavoured = abstract new (
  api: Api,
  options: CommonOptions | undefined,
) => CheckedKeyedContainer;
export type KeyedClass<Options> = new (
  items?: Iterable<unknown> | null,
  options?: Options,
) => CheckedKeyedContainer;

export abstract class CheckedMultiSet extends CheckedKeyedContainer {
  add(key: unknown): this {
    if (!this.$checker.requireMutable('add')) return this;
    this.$store.insert(key, undefined);
    return this;
  }

  insert(key: unknown): Insertion {
    return this.$insert(key, undefined);
  }
}

export abstract class CheckedSet extends /* @__PURE__ */ withSetAlgebra(CheckedMultiSet) {
  protected $emptyCopy(): this {
    return this.$emptyLike(this.$cloneOptions());
  }

  protected $combine<R>(operation: string, other: Iterable<unknown>, action: () => R): R {
    const checker = this.$checker;
    checker.requireUsable(operation);
    this.$requireUsableSource(other, operation);
    if (!isSetLike(other as object)) {
      checker.reject(
        operation,
        'the other set',
        other,
        'a Set, or anything with size, has() and keys()',
      );
    }
    return actingFor(checker.call(operation), action);
  }
}

export abstract class CheckedMultiMap extends CheckedKeyedContainer {
  insert(key: unknown, ...value: unknown[]): Insertion {
    if (value.length === 0 && Array.isArray(key) && key.length === 2) {
      this.$checker.report(pairAsKey(key), 'insert');
    }
    return this.$insert(key, value[0]);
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
    if (!this.$checker.requireMutable('set')) return this;
    assignValue(this.$store, key, value);
    return this;
  }

  getOrInsert(key: unknown, value: unknown): unknown {
    this.$checker.beginLookup('getOrInsert');
    const node = this.$store.find(key);
    if (node !== this.$store.end) return this.$store.valueAt(node);
    if (this.$checker.requireMutable('getOrInsert')) this.$store.insert(key, value);
    return value;
  }

  getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown): unknown {
    this.$checker.beginLookup('getOrInsertComputed');
    this.$checker.requireFunction(compute, 'getOrInsertComputed');
    // Unlike a hash, `compute` may change the map: that is how a recursion is memoised.
    const node = this.$store.find(key);
    if (node !== this.$store.end) return this.$store.valueAt(node);
    const value = compute(key);
    if (this.$checker.requireMutable('getOrInsertComputed')) assignValue(this.$store, key, value);
    return value;
  }
}
