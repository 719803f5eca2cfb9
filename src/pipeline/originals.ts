import {
  AnyMap,
  originalPositionFor,
  type SectionedSourceMapInput,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { MAP_FILES } from '../host/node/map-files.js';
import { parseMap, type MapText } from '../host/source-maps/source-map.js';
import type { Originals } from '../transform/site-labels.js';

/** Flat and decoded, with paths for sources. Nothing, if the map is broken. */
export function loadInputMap(text: MapText): TraceMap | undefined {
  try {
    const map = new AnyMap(parseMap(text, MAP_FILES) as SectionedSourceMapInput);
    originalPositionFor(map, { line: 1, column: 0 });
    return map.sources.length > 0 ? map : undefined;
  } catch {
    return undefined;
  }
}

/** The files that a script was compiled from. `read` is asked for those that the map does not hold. */
export function originalsOf(map: TraceMap, read: (file: string) => string | undefined): Originals {
  // The library takes a source for a URL, and would tidy a path into another.
  const paths = new Map(map.resolvedSources.map((url, index) => [url, map.sources[index]]));
  const textOf = (file: string): string | undefined =>
    map.sourcesContent?.[map.sources.indexOf(file)] ?? read(file);
  return {
    textOf,
    find(line, column) {
      const original = originalPositionFor(map, { line, column: column - 1 });
      const file = original.source !== null && paths.get(original.source);
      return file ? { file, line: original.line!, column: original.column! + 1 } : undefined;
    },
  };
}
