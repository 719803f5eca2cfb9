// Type-checked against the packed declarations, and never run.
import { expectTypeOf } from 'expect-type';
import { Bitset, Deque, ForwardList, sort, Span, Vector } from 'safe-containers';

expectTypeOf(new Span(new Vector(['a'])).get(0)).toEqualTypeOf<string>();
expectTypeOf(new Span(new Float64Array(2)).first(1).back()).toEqualTypeOf<number>();
sort(new Span([2, 1]));
// @ts-expect-error a deque's elements are not in one block
new Span(new Deque([1]));

expectTypeOf([...new Bitset(8).set(1).flip()]).toEqualTypeOf<number[]>();

const list = new ForwardList([1]);
expectTypeOf(list.insertAfter(list.beforeBegin(), 0).value).toEqualTypeOf<number>();
// @ts-expect-error its iterators only go forward
list.begin().prev();
