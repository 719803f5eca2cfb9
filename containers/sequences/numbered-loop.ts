import { Loop } from '../loop.js';

/** Another loop's elements, each with its index: what `keys()` and `entries()` run on. */
export class NumberedLoop<T, R> extends Loop<R> {
  private index = 0;

  constructor(
    private readonly elements: Iterator<T>,
    private readonly convert: (index: number, value: T) => R,
  ) {
    super();
  }

  next(): IteratorResult<R, undefined> {
    const { done, value } = this.elements.next();
    return { done, value: done ? value : this.convert(this.index++, value) } as IteratorResult<R>;
  }

  override return(): IteratorResult<R, undefined> {
    this.elements.return?.();
    return { done: true, value: undefined };
  }
}
