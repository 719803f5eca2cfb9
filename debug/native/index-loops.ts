// The loops whose index the program keeps: counted `for`, and `for…in`.
import { ArrayWalk } from './array-walk.js';

export class CountedLoop extends ArrayWalk {
  /** The index at the start of this pass through the body. */
  private index = -1;
  private subject: unknown = undefined;
  private lastBound = 0;

  /** At the start of the body. A loop that moves its own index knows what it is doing. */
  step(index: number): void {
    if (index === this.cursor + 1 && this.index === this.cursor)
      this.advance(index, Infinity, this.step);
    this.index = index;
    this.cursor = -1;
  }

  /** In a test of just `index < bound`: the last element may be the one that is skipped. */
  bound(bound: number, index: number): number {
    if (typeof bound !== 'number') return bound;
    const isCutShort = index === this.cursor + 1 && index >= bound && index < this.lastBound;
    if (isCutShort && this.index === this.cursor) this.advance(index, bound, this.bound);
    this.lastBound = bound;
    return bound;
  }

  /** For the `array[index]` of a test such as `(x = array[index])`, which ends the loop or starts its pass. */
  testing<T>(subject: T, index: number): T {
    this.step(index);
    this.calls(subject, index);
    return subject;
  }

  /** With `read`, surrounds each `array[index]`: `read(over(array)[index], index)`. */
  over<T>(subject: T): T {
    this.subject = subject;
    return subject;
  }

  read<T>(element: T, index: number): T {
    const { subject } = this;
    if (index !== this.index || typeof index !== 'number' || !Array.isArray(subject))
      return element;
    if (index === this.cursor && subject === this.array) this.revisit(element);
    else this.visit(subject, index, element);
    return element;
  }

  /** For `array[index](…)`, where `read` would take the call's `this` away. */
  calls<T>(subject: T, index: number): T {
    if (Array.isArray(subject) && typeof index === 'number')
      this.read(this.over(subject)[index], index);
    return subject;
  }
}

export class ForInLoop extends ArrayWalk {
  private subject: unknown[] | undefined = undefined;
  /** The keys were listed at the start, so no later index is visited. */
  private bound = 0;

  over<T>(subject: T): T {
    if (Array.isArray(subject)) {
      this.subject = subject;
      this.bound = subject.length;
    }
    return subject;
  }

  step(key: string): void {
    const { subject } = this;
    if (subject === undefined) return;
    const index = Number(key);
    if (!(Number.isInteger(index) && index >= 0)) return this.finish(this.bound, this.step);
    this.advance(index, this.bound, this.step);
    this.visit(subject, index, subject[index]);
  }

  /** After the last key, but not after a `break`. */
  end(): void {
    this.finish(this.bound, this.end);
  }
}
