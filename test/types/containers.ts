// Type-checked against the packed declarations, and never run.
import { expectTypeOf } from 'expect-type';
import {
  BasicString,
  configure,
  range,
  UnorderedMap,
  UnorderedMultiMap,
  UnorderedMultiSet,
  UnorderedSet,
  Vector,
  type RandomAccessIterator,
} from 'safe-containers';
import type * as Main from 'safe-containers';
import type * as Debug from 'safe-containers/debug';
import type * as Release from 'safe-containers/release';

expectTypeOf<typeof Debug>().toEqualTypeOf<typeof Main>();
expectTypeOf<typeof Release>().toEqualTypeOf<typeof Main>();

const vector = new Vector([1]);
const set = new UnorderedSet(['a']);
const map = new UnorderedMap([['a', 1]]);

// Only a set's elements and a map's keys are fixed.
vector.begin().value = 2;
map.begin().value = 2;
// @ts-expect-error a set's iterator is read-only
set.begin().value = 'b';
// @ts-expect-error a map's key is read-only
map.begin().key = 'b';

// Only random access can jump.
expectTypeOf(vector.begin().advance(1)).toEqualTypeOf<RandomAccessIterator<number>>();
expectTypeOf(set.begin()).not.toHaveProperty('advance');
expectTypeOf(map.begin()).not.toHaveProperty('prev');
// @ts-expect-error an iterator of another kind of container
vector.erase(map.begin());

// Storage must be able to hold the elements.
expectTypeOf(new Vector([1], { storage: Float64Array })).toEqualTypeOf<Vector<number>>();
expectTypeOf(new Vector([], { storage: Float64Array })).toEqualTypeOf<Vector<number>>();
expectTypeOf(new Vector(undefined, { storage: BigInt64Array })).toEqualTypeOf<Vector<bigint>>();
expectTypeOf(new Vector(['a'], { storage: Array })).toEqualTypeOf<Vector<string>>();
new Vector<0 | 1>([0], { storage: Uint8Array });
// @ts-expect-error strings in typed storage
new Vector(['a'], { storage: Float64Array });
// @ts-expect-error strings in typed storage
new Vector<string>([], { storage: Float64Array });
// @ts-expect-error numbers in bigint storage
new Vector([1], { storage: BigInt64Array });

// Maps merge with maps, and sets with sets.
map.merge(new UnorderedMultiMap<string, number>());
set.merge(new UnorderedMultiSet<string>());
// @ts-expect-error a set into a map
map.merge(set);
// @ts-expect-error a map into a set
set.merge(map);
// @ts-expect-error a set's node into a map
new UnorderedMap<string, string>().insertNode(set.extractKey('a'));

// Results have their exact types.
expectTypeOf(map.get('a')).toEqualTypeOf<number | undefined>();
expectTypeOf(map.insert('b', 2)[1]).toBeBoolean();
expectTypeOf(new UnorderedMultiSet([1]).insert(1).value).toBeNumber();
expectTypeOf([...range(map.begin(), map.end())]).toEqualTypeOf<[string, number][]>();
expectTypeOf([...range(set.begin(), set.end())]).toEqualTypeOf<string[]>();
expectTypeOf(new BasicString('a').toJSON()).toBeString();
expectTypeOf(vector.toJSON()).toEqualTypeOf<number[]>();

// @ts-expect-error a hash is a number
new UnorderedSet(['a'], { hash: (key) => key });
// @ts-expect-error checks cannot be unloaded
configure({ mode: 'release' });
