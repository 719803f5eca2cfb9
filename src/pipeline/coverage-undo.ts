// V8 counts coverage by offsets in the code that ran. Instrumented code has the same functions and
// branches as the original, so moving the offsets back gives the very figures of a plain run.
import type { Patch } from '../transform/edits.js';

/** Node copies a script's source map into its coverage files, so that is where this travels. */
export const UNDO_FIELD = 'x_safeContainers';

export interface Undo {
  readonly length: number;
  /** Each patch's start and end in the code that ran, and then in the original. */
  readonly patches: readonly (readonly [number, number, number, number])[];
  /** If the original had a map of its own: its mappings, and the lengths of its lines. */
  readonly input?: { readonly mappings: string; readonly lineLengths: number[] };
}

interface Range {
  startOffset: number;
  endOffset: number;
  count: number;
}

export interface ScriptCoverage {
  readonly url: string;
  readonly functions: { ranges: Range[] }[];
}

export function undoOf(
  source: string,
  patches: readonly Patch[],
  mappings: string | undefined,
): Undo {
  let growth = 0;
  const lineLengths = source.split(/[\n\u2028\u2029]/).map(({ length }) => length);
  return {
    length: source.length,
    patches: patches.map(({ position, hides, length }) => {
      const start = position + growth;
      growth += length - hides;
      return [start, start + length, position, position + hides];
    }),
    input: mappings === undefined ? undefined : { mappings, lineLengths },
  };
}

function originalOffset(offset: number, { patches, length }: Undo): number {
  let low = 0;
  for (let high = patches.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (patches[middle][0] > offset) high = middle;
    else low = middle + 1;
  }
  const [, end, originalStart, originalEnd] = patches[low - 1] ?? [0, 0, 0, 0];
  return Math.min(length, offset < end ? originalStart : originalEnd + offset - end);
}

/** `prefix` is the length of a wrapper that stands before the code. */
export function undoOffsets({ functions }: ScriptCoverage, undo: Undo, prefix = 0): void {
  const move = (offset: number): number =>
    offset < prefix ? offset : prefix + originalOffset(offset - prefix, undo);
  for (const counted of functions) {
    counted.ranges = counted.ranges
      .map(({ startOffset, endOffset, count }) => ({
        startOffset: move(startOffset),
        endOffset: move(endOffset),
        count,
      }))
      .filter(({ startOffset, endOffset }, index) => index === 0 || startOffset < endOffset);
  }
}
