import { expect } from 'vitest';
import type { Library, Mode } from './modes.js';
import { catchViolation, sourceOf } from './violations.js';

const END = 'end';

/**
 * Two containers of distinct numbers, the arrays they must equal, and the iterators and loops that
 * were taken from them. A test changes both sides and says what dies; `verify` compares the rest.
 */
export class IteratorModel {
  containers;
  arrays: number[][];
  private held = [];
  private loops = [];
  private count = 0;

  constructor(
    private readonly library: Library,
    private readonly mode: Mode,
    kind: string,
    sizes: number[],
  ) {
    this.arrays = sizes.map((size) => this.fresh(size));
    this.containers = this.arrays.map((items, c) => new library[kind](items, { name: `c${c}` }));
  }

  /** New values, in no order. */
  fresh(count: number): number[] {
    return Array.from({ length: count }, () => (++this.count * 37) % 1009);
  }

  /** A held iterator at that index if there is one, so that those which moved are passed in too. */
  at(c: number, index: number) {
    const value = this.arrays[c][index];
    const old = this.held.find((held) => held.value === value && !held.killer);
    if (old) return old.iterator;
    if (value === undefined) return this.containers[c].end();
    let iterator = this.containers[c].begin();
    for (let step = 0; step < index; step++) iterator = iterator.next();
    return iterator;
  }

  hold(c: number, index: number, iterator = this.at(c, index)): void {
    this.held.push({ iterator, value: this.arrays[c][index] ?? END + c });
  }

  /** Starts a loop over the container, or over a range of all of it, and stops at `index`. */
  startLoop(c: number, index: number, overRange: boolean): void {
    const container = this.containers[c];
    if (index === container.size) return;
    const source = overRange ? this.library.range(container.begin(), container.end()) : container;
    const loop = source[Symbol.iterator]();
    for (let step = 0; step <= index; step++) loop.next();
    this.loops.push({ loop, c, value: this.arrays[c][index] });
  }

  /** `operation` kills the iterators of `values`, and of container `endOf`'s `end()`. */
  kill(operation: string, values: number[], endOf?: number): void {
    const dies = (value) => values.includes(value) || value === END + endOf;
    for (const held of this.held) if (dies(held.value)) held.killer ??= operation;
    for (const loop of this.loops)
      if (dies(loop.value) || loop.c === endOf) loop.killer ??= operation;
  }

  swap(c: number): void {
    this.containers[c].swap(this.containers[1 - c]);
    this.arrays.reverse();
    for (const end of [0, 1]) this.kill('swap', [], end);
  }

  verify(): void {
    const { containers, arrays } = this;
    const actual = containers.map((c) => [[...c], [...c.reversed()].reverse(), c.size]);
    expect(actual).toEqual(arrays.map((array) => [array, array, array.length]));
  }

  /** Uses every iterator and loop. It comes last, since taking `end()` changes the bookkeeping. */
  verifyIterators(): void {
    const isTracked = this.mode === 'debug' || this.mode === 'pedantic';
    const reports = (code, use, killer?) => {
      if (!isTracked) return;
      const violation = catchViolation(use);
      expect(violation.code).toBe(code);
      if (killer) expect(sourceOf(violation.sites.invalidated)).toContain(`.${killer}(`);
    };
    for (const { iterator, value, killer } of this.held) {
      if (killer) {
        reports('iterator-invalidated', () => iterator.value, killer);
        continue;
      }
      const c = this.arrays.findIndex((array, n) => array.includes(value) || value === END + n);
      const rest = value === END + c ? [] : this.arrays[c].slice(this.arrays[c].indexOf(value));
      expect([...this.library.range(iterator, this.containers[c].end())]).toEqual(rest);
      expect(this.library.isDereferenceable(iterator)).toBe(rest.length > 0);
      reports('iterator-foreign', () => iterator.equals(this.containers[1 - c].end()));
    }
    for (const { loop, c, value, killer } of this.loops) {
      const index = this.arrays[c].indexOf(value);
      if (killer) reports('iterator-invalidated', () => loop.next(), killer);
      else if (index < 0) reports('iterator-foreign', () => loop.next());
      else expect([...loop]).toEqual(this.arrays[c].slice(index + 1));
    }
  }
}
