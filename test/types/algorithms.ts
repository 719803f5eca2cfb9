// Type-checked against the packed declarations, and never run.
import { expectTypeOf } from 'expect-type';
import {
  backInserter,
  copy,
  equal,
  equalRange,
  fill,
  find,
  findIf,
  frontInserter,
  inserter,
  List,
  lowerBound,
  merge,
  minElement,
  OrderedMap,
  OrderedSet,
  range,
  rotate,
  sort,
  transform,
  Vector,
  type BackInserter,
  type BidirectionalIterator,
  type RandomAccessIterator,
} from 'safe-containers';

const vector = new Vector([1]);
const list = new List(['a']);
const set = new OrderedSet([1]);
const map = new OrderedMap([['a', 1]]);
const frozen: readonly number[] = [1];
const people = [{ age: 1 }];

// A position comes back as the source's own kind of iterator.
expectTypeOf(find(vector, 1)).toEqualTypeOf<RandomAccessIterator<number>>();
expectTypeOf(find(frozen, 1)).toEqualTypeOf<RandomAccessIterator<number>>();
expectTypeOf(find(new BigInt64Array(1), 1n)).toEqualTypeOf<RandomAccessIterator<bigint>>();
expectTypeOf(find(list, 'a')).toEqualTypeOf<BidirectionalIterator<string>>();
expectTypeOf(find(range(list.begin(), list.end()), 'a')).toEqualTypeOf(list.begin());
expectTypeOf(minElement(set)).toEqualTypeOf(set.begin());
expectTypeOf(equalRange(vector, 1)[1].index).toBeNumber();
expectTypeOf(copy(list, list.begin())).toEqualTypeOf(list.begin());
expectTypeOf(copy(vector, [0])).toEqualTypeOf<RandomAccessIterator<number>>();
expectTypeOf(copy(set, new Float64Array(1))).toEqualTypeOf<RandomAccessIterator<number>>();
expectTypeOf(merge(set, frozen, backInserter(vector))).toEqualTypeOf<BackInserter<number>>();
rotate(list, list.begin());
rotate(vector, 1);

// A callback's parameters are inferred.
findIf(map, (entry) => expectTypeOf(entry).toEqualTypeOf<[string, number]>());
equal(vector, list, (a, b) =>
  expectTypeOf([a, b] as const).toEqualTypeOf<readonly [number, string]>(),
);
sort(people, (a, b) => a.age - b.age);
sort(range(list.begin(), list.end()), (a, b) => a.localeCompare(b));
lowerBound(people, 1, (person, age) => person.age - age);
transform(list, backInserter(vector), (text) => text.length);
transform(list, vector.begin(), (text) => text.length);

// @ts-expect-error a comparator answers with a number
sort(vector, (a, b) => a < b);
// @ts-expect-error a set keeps its own order
sort(set);
// @ts-expect-error so does a map
sort(range(map.begin(), map.end()));
// @ts-expect-error the array is read-only
sort(frozen);
// @ts-expect-error a value of another type needs a comparator
lowerBound(people, 1);
// @ts-expect-error the value must be an element
fill(vector, 'a');
// @ts-expect-error the output must hold the elements
copy(list, vector.begin());
// @ts-expect-error so must an inserter's target
copy(list, backInserter(vector));
copy(list, frontInserter(list));
copy(vector, inserter(vector, vector.begin()));
copy(vector, inserter(new OrderedSet<number>()));
// @ts-expect-error at the front too
copy(vector, frontInserter(list));
// @ts-expect-error and at a position
copy(list, inserter(vector, vector.begin()));
// @ts-expect-error and a typed array
copy(list, new Float64Array(1));
// @ts-expect-error the output must hold the results
transform(vector, vector.begin(), (n) => `${n}`);
// @ts-expect-error a container is no output; its begin() is
copy(frozen, vector);
// @ts-expect-error both inputs hold the same type
merge(vector, list, backInserter(vector));
