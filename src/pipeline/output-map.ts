// The transform only inserts, so a map of its output is the map of its input with the columns moved.
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Edited } from '../transform/edits.js';

/** By line, sorted by column. */
export type Mappings = readonly (readonly SourceMapSegment[])[];

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** Maps each line's start, and each position that is marked, to itself. */
export function identityMappings(source: string, isMarked: Uint8Array): Mappings {
  return lineStartsOf(source).map((start, line, starts) => {
    const segments: SourceMapSegment[] = [];
    const end = starts[line + 1] ?? source.length;
    // A coverage tool would count a blank line that is mapped.
    if (source.slice(start, end).trim() === '') return segments;
    for (let at = start; at < end; at++)
      if (at === start || isMarked[at]) segments.push([at - start, 0, line, at - start]);
    return segments;
  });
}

/** The last segment at or before `column`. */
function segmentAt(segments: Mappings[number] = [], column: number): SourceMapSegment | undefined {
  let low = 0;
  for (let high = segments.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (segments[middle][0] > column) high = middle;
    else low = middle + 1;
  }
  return segments[low - 1];
}

/** `mappings` are those of `source`. Added text maps as the place that it stands for. */
export function moveMappings(
  mappings: Mappings,
  source: string,
  { code, patches }: Edited,
): string {
  const [inputLines, outputLines] = [lineStartsOf(source), lineStartsOf(code)];
  const moved = outputLines.map((): SourceMapSegment[] => []);
  let outputLine = 0;
  const add = (offset: number, segment: SourceMapSegment | undefined): void => {
    while (outputLines[outputLine + 1] <= offset) outputLine++;
    const column = offset - outputLines[outputLine];
    if (!segment || moved[outputLine].at(-1)?.[0] === column) return;
    const copy = [...segment] as SourceMapSegment;
    copy[0] = column;
    moved[outputLine].push(copy);
  };

  let [next, growth] = [0, 0];
  for (const [line, start] of inputLines.entries()) {
    const segments = mappings[line] ?? [];
    const end = inputLines[line + 1] ?? source.length + 1;
    let copied = 0;
    const addPatchesUpTo = (limit: number): void => {
      for (; next < patches.length && patches[next].position <= limit; next++) {
        const { position, hides, length, standIn } = patches[next];
        add(position + growth, segmentAt(segments, position - start));
        if (standIn)
          add(position + growth + standIn.offset, segmentAt(segments, standIn.position - start));
        growth += length - hides;
        copied = position + hides;
        add(copied + growth, segmentAt(segments, copied - start));
      }
    };
    for (const segment of segments) {
      const offset = start + segment[0];
      if (offset >= end) break;
      addPatchesUpTo(offset);
      if (offset >= copied) add(offset + growth, segment);
    }
    addPatchesUpTo(end - 1);
  }
  return encode(moved);
}
