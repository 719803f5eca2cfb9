/** The part of Node's inspect options that printing reads. */
export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  maxStringLength?: number | null;
}

/** Turns a value into text, one level deeper than the object being printed. */
export type Show = (value: unknown) => string;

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
      return this.$print((value) => inspect(value, { ...options, depth }), options);
    } catch {
      return '[unprintable]';
    } finally {
      beingPrinted.pop();
    }
  }
}
