const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/**
 * One bit per position: whether an iterator to it was handed out and is still valid. It decides
 * whether a mutation is worth a stack capture.
 */
export class PositionMarks {
  /** No bit above this is set. */
  private highest = -1;
  /** All of `[0, prefix)` counts as marked, which makes a walk from `begin()` one increment a step. */
  private prefix = 0;
  /** Pairs of a generation and 32 marks. Marks of an older generation count as cleared. */
  private words: Int32Array = NO_WORDS;
  private generation = 1;
  private count = 0;

  mark(position: number): void {
    if (position === this.prefix) this.prefix++;
    else if (position > this.prefix) this.setBit(position);
  }

  /** False if it is certain that nothing is marked at `position` or after it. */
  reach(position: number): boolean {
    return position < this.prefix || position <= this.highest;
  }

  /** Clears `[from, to)`, and tells whether it held a mark. */
  clear(from: number, to: number): boolean {
    const { words, count, prefix } = this;
    const end = Math.min(to, this.highest + 1);
    for (let start = from; start < end; start = (start | 31) + 1) {
      const at = (start >>> 5) * 2;
      if (words[at] !== this.generation) continue;
      const mask = (end > (start | 31) ? -1 : ~(-1 << end)) & (-1 << start);
      for (let bits = words[at + 1] & mask; bits !== 0; bits &= bits - 1) this.count--;
      words[at + 1] &= ~mask;
    }
    if (to > this.highest) this.highest = Math.min(this.highest, from - 1);
    if (to >= prefix) this.prefix = Math.min(prefix, from);
    return from < prefix || this.count < count;
  }

  /** As `clear`, when all positions before `from` are gone already. */
  clearFront(from: number, to: number): boolean {
    const hadMarks = this.clear(from, to);
    if (this.prefix <= to) this.prefix = 0;
    return hadMarks;
  }

  /** Clears everything in O(1), and tells whether there was a mark. */
  clearAll(): boolean {
    const hadMarks = this.count > 0 || this.prefix > 0;
    if (hadMarks) this.generation = (this.generation + 1) | 0;
    this.count = this.prefix = 0;
    this.highest = -1;
    return hadMarks;
  }

  private setBit(position: number): void {
    const at = (position >>> 5) * 2;
    if (at >= this.words.length || this.words[at] !== this.generation) this.open(at);
    const words = this.words;
    const marks = words[at + 1];
    this.count += (~marks >>> position) & 1;
    words[at + 1] = marks | (1 << position);
    if (position > this.highest) this.highest = position;
  }

  private open(at: number): void {
    if (at >= this.words.length) {
      const words = new Int32Array(Math.max(at + 2, 2 * this.words.length));
      words.set(this.words);
      this.words = words;
    }
    this.words[at] = this.generation;
    this.words[at + 1] = 0;
  }
}
