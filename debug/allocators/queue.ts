/** First in, first out, in amortised O(1) at any length, which `Array`'s `shift` is not. */
export class Queue<T> implements Iterable<T> {
  private incoming: T[] = [];
  private outgoing: T[] = [];

  get size(): number {
    return this.incoming.length + this.outgoing.length;
  }

  push(item: T): void {
    this.incoming.push(item);
  }

  shift(): T | undefined {
    if (this.outgoing.length === 0) [this.outgoing, this.incoming] = [this.incoming.reverse(), []];
    return this.outgoing.pop();
  }

  [Symbol.iterator](): Iterator<T> {
    return [...this.outgoing.toReversed(), ...this.incoming].values();
  }
}
