// Type-checked against the packed declarations, and never run.
import { expectTypeOf } from 'expect-type';
import {
  List,
  OrderedMap,
  OrderedMultiMap,
  OrderedMultiSet,
  OrderedSet,
  PriorityQueue,
  range,
  UnorderedSet,
} from 'safe-containers';

const set = new OrderedSet(['a']);
const map = new OrderedMap([['a', 1]]);
const list = new List([1]);
const queue = new PriorityQueue([1], { compare: (a, b) => b - a });

// A comparator gets the keys, and answers with a number.
new OrderedMap([['a', 1]], { compare: (a, b) => a.localeCompare(b) });
list.sort((a, b) => a - b);
const less = (a: number, b: number): boolean => a < b;
// @ts-expect-error a boolean comparator
new OrderedSet([1], { compare: less });
// @ts-expect-error a boolean comparator
new OrderedMultiSet([1], { compare: less });
// @ts-expect-error a boolean comparator
new OrderedMap([[1, 'a']], { compare: less });
// @ts-expect-error a boolean comparator
new OrderedMultiMap([[1, 'a']], { compare: less });
// @ts-expect-error a boolean comparator
new PriorityQueue([1], { compare: less });
// @ts-expect-error a boolean comparator
list.sort(less);
// @ts-expect-error a boolean comparator
list.merge(new List([2]), less);

// Only a set's elements and a map's keys are fixed.
list.begin().value = 2;
map.end().prev().value = 2;
// @ts-expect-error a set's iterator is read-only
set.begin().value = 'b';
// @ts-expect-error also after a step
set.upperBound('a').prev().value = 'b';
// @ts-expect-error a map's key is read-only
map.lowerBound('a').key = 'b';

// These iterators step both ways, but cannot jump. A priority queue has none.
expectTypeOf(set.begin()).not.toHaveProperty('advance');
expectTypeOf(map.begin()).not.toHaveProperty('advance');
expectTypeOf(list.begin()).not.toHaveProperty('advance');
expectTypeOf(list.end().prev().value).toBeNumber();
expectTypeOf(queue).not.toHaveProperty('begin');

// Maps merge with maps, and sets with sets, of the same family.
map.merge(new OrderedMultiMap<string, number>());
set.merge(new OrderedMultiSet<string>());
// @ts-expect-error a set into a map
map.merge(set);
// @ts-expect-error a map into a set
set.merge(map);
// @ts-expect-error a hash table into a tree
set.merge(new UnorderedSet(['a']));
// @ts-expect-error a set into a list
list.merge(new OrderedSet([1]));
// @ts-expect-error a set's node into a map
new OrderedMap<string, string>().insertNode(set.extractKey('a'));

// Results have their exact types.
expectTypeOf(map.get('a')).toEqualTypeOf<number | undefined>();
expectTypeOf(map.insert('b', 2)[1]).toBeBoolean();
expectTypeOf(new OrderedMultiSet([1]).insert(1).value).toBeNumber();
expectTypeOf([...range(...map.equalRange('a'))]).toEqualTypeOf<[string, number][]>();
expectTypeOf([...range(set.lowerBound('a'), set.end())]).toEqualTypeOf<string[]>();
expectTypeOf(queue.top()).toBeNumber();
