/** The part of Node's inspect options that printing reads. */
export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}

/** Turns a value into text, as if it stood `nesting` levels inside the object being printed. */
export type Show = (value: unknown, nesting?: number) => string;

export type Inspect = (value: unknown, options: InspectOptions) => string;

// Each nested inspect() starts with no memory of its ancestors, so cycles are caught here.
const beingPrinted: object[] = [];

/** Base of all that `console.log` shows without its bookkeeping. */
export abstract class Printable {
  /** @internal */
  protected abstract $print(show: Show, options: InspectOptions): string;

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: InspectOptions,
    inspect: Inspect,
  ): string {
    if (beingPrinted.includes(this)) return '[Circular]';
    beingPrinted.push(this);
    try {
      const show: Show = (value, nesting = 0) =>
        inspect(value, { ...options, depth: (depth ?? Infinity) - nesting });
      return this.$print(show, options);
    } catch {
      return '[unprintable]';
    } finally {
      beingPrinted.pop();
    }
  }
}
