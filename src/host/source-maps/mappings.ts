// Looks a position up in a map. A library would have to be imported statically, since a browser
// cannot load one in the middle of a report, and then every Node program would load it too.
import type { Position, SourceMap } from './source-map.js';

export interface Original extends Position {
  readonly source: string;
  readonly text: string | undefined;
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** A digit holds five bits, low ones first, and a sixth if more follow. Bit 0 is the sign. */
function decodeSegment(segment: string): number[] {
  const numbers: number[] = [];
  let bits = 0;
  let shift = 0;
  for (const character of segment) {
    const digit = BASE64.indexOf(character);
    if (digit < 0) throw new SyntaxError('mappings are not base 64');
    bits |= (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    numbers.push(bits & 1 ? -(bits >>> 1) : bits >>> 1);
    bits = shift = 0;
  }
  return numbers;
}

/** The source's index, line and column in the nearest segment at or before `target` on its line. */
function findSegment(mappings: string, target: Position): number[] | undefined {
  const running = [0, 0, 0];
  let nearestColumn = -1;
  let nearest: number[] | undefined;
  for (const [line, segments] of mappings.split(';', target.line + 1).entries()) {
    let column = 0;
    for (const segment of segments.split(',').filter(Boolean)) {
      const [step, ...deltas] = decodeSegment(segment);
      column += step;
      for (const field of running.keys()) running[field] += deltas[field] ?? 0;
      if (line !== target.line || column > target.column || column <= nearestColumn) continue;
      nearestColumn = column;
      nearest = deltas.length > 0 ? [...running] : undefined;
    }
  }
  return nearest;
}

/** O(size of the map). Throws if the map is malformed. */
export function findOriginal(map: SourceMap, target: Position): Original | undefined {
  for (const { offset, map: section } of [...(map.sections ?? [])].reverse()) {
    const line = target.line - offset.line;
    const column = target.column - (line === 0 ? offset.column : 0);
    if (line >= 0 && column >= 0) return findOriginal(section, { line, column });
  }
  const segment = findSegment(map.mappings ?? '', target);
  if (!segment) return undefined;
  const [index, line, column] = segment;
  const name = map.sources?.[index];
  if (!name || line < 0 || column < 0) return undefined;
  return { source: name, line, column, text: map.sourcesContent?.[index] ?? undefined };
}
