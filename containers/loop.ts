export type Direction = 1 | -1;

/** What a loop runs on. Where the engine has iterator helpers, such as `map`, it has them too. */
export type LoopIterator<T> = IterableIterator<T> & ReturnType<Set<T>['values']>;

/** The language's `Iterator`, which has no name before Node 22. */
function nativeIteratorClass(): abstract new <T>() => LoopIterator<T> {
  function NativeIterator(): void {}
  NativeIterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  return NativeIterator as never;
}

/** Base of the native iterators that `for…of` runs on. */
export abstract class Loop<T> extends /* @__PURE__ */ nativeIteratorClass()<T> {
  abstract override next(): IteratorResult<T, undefined>;
}
