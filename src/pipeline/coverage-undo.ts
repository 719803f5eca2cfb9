// V8 counts coverage by offsets in the code that ran. Instrumented code has the same functions and
// branches as the original, so moving the offsets back gives the very figures of a plain run.
import type { Patch } from '../transform/edits.js';

/** Node copies a script's source map into its coverage files, so that is where this travels. */
export const UNDO_FIELD = 'x_safeContainers';

/** Its start and end in the code that ran, those in the original, and the end of its branch or 0. */
type MovedPatch = readonly [number, number, number, number, number];

export interface Undo {
  readonly length: number;
  readonly patches: readonly MovedPatch[];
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
    patches: patches.map(({ position, hides, length, branchEnd = 0 }) => {
      const start = position + growth;
      growth += length - hides;
      return [start, start + length, position, position + hides, branchEnd];
    }),
    input: mappings === undefined ? undefined : { mappings, lineLengths },
  };
}

/** The last patch that starts at or before `offset`. */
function patchBefore(offset: number, { patches }: Undo): MovedPatch {
  let low = 0;
  for (let high = patches.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (patches[middle][0] > offset) high = middle;
    else low = middle + 1;
  }
  return patches[low - 1] ?? [0, 0, 0, 0, 0];
}

function originalOffset(offset: number, undo: Undo): number {
  const [, end, originalStart, originalEnd] = patchBefore(offset, undo);
  return Math.min(undo.length, offset < end ? originalStart : originalEnd + offset - end);
}

function originalRange(
  { startOffset, endOffset, count }: Range,
  undo: Undo,
  prefix: number,
): Range {
  const move = (offset: number): number =>
    offset < prefix ? offset : prefix + originalOffset(offset - prefix, undo);
  const [start, end, , , branchEnd] = patchBefore(startOffset - prefix, undo);
  const isMovedBranch = branchEnd > 0 && startOffset - prefix > start && endOffset - prefix < end;
  return {
    startOffset: move(startOffset),
    endOffset: isMovedBranch ? prefix + branchEnd : move(endOffset),
    count,
  };
}

/** `prefix` is the length of a wrapper that stands before the code. */
export function undoOffsets({ functions }: ScriptCoverage, undo: Undo, prefix = 0): void {
  for (const counted of functions) {
    const [whole, ...blocks] = counted.ranges.map((range) => originalRange(range, undo, prefix));
    counted.ranges = [whole];
    for (const block of blocks) {
      const last = counted.ranges.at(-1)!;
      // V8 joins neighbours that ran equally often, which our text may have kept apart.
      const continues =
        last !== whole && last.endOffset === block.startOffset && last.count === block.count;
      if (continues) last.endOffset = block.endOffset;
      else if (block.startOffset < block.endOffset) counted.ranges.push(block);
    }
  }
}
