// Type-checked against the packed declarations, and never run.
import { expectTypeOf } from 'expect-type';
import {
  count,
  List,
  OrderedMap,
  OrderedSet,
  UnorderedMap,
  UnorderedSet,
  Vector,
  type Container,
} from 'safe-containers';

export const maps: Map<string, number>[] = [
  new UnorderedMap<string, number>(),
  new OrderedMap([['a', 1]]),
];
export const sets: Set<string>[] = [new UnorderedSet(['a']), new OrderedSet(['a'])];
export const view: ReadonlyMap<string, number> = new UnorderedMap([['a', 1]]);
export const containers: Container<number>[] = [new Vector([1]), new OrderedSet([1])];

const mixed = new List<string | number>([1, 'a']);
expectTypeOf(mixed.filter((value) => typeof value === 'string')).toEqualTypeOf<string[]>();
expectTypeOf(mixed.reduce<number>((total, value) => total + `${value}`.length, 0)).toBeNumber();
expectTypeOf(new OrderedSet([1]).union(new Set(['a']))).toEqualTypeOf<
  OrderedSet<number | string>
>();
expectTypeOf(count(new Set([1]), 1)).toBeNumber();

const typed = new Vector([1], { storage: Float64Array });
expectTypeOf(typed.data()).toExtend<Float64Array>();
expectTypeOf(new Vector([1]).data()).toEqualTypeOf<number[]>();

// What is known of the storage never keeps one vector from standing for another.
let either = new Vector([1]);
either.swap(typed);
either = typed;
export const plain: Vector<number> = either;
export const back: typeof typed = plain;
export class Samples extends Vector<number> {}
