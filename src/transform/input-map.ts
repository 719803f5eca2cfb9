import {
  AnyMap,
  originalPositionFor,
  sourceContentFor,
  type SectionedSourceMapInput,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { builtin, readIfPresent, toPath } from '../host/node-builtins.js';
import type { FindOriginal } from './site-labels.js';

export type InputMap = TraceMap;

/** `mapFile` is what relative sources are resolved against. Nothing, if the map is broken. */
export function loadInputMap(map: SectionedSourceMapInput, mapFile: string): InputMap | undefined {
  try {
    const traced = new AnyMap(map, builtin('url').pathToFileURL(mapFile).href);
    originalPositionFor(traced, { line: 1, column: 0 });
    return traced.sources.length > 0 ? traced : undefined;
  } catch {
    return undefined;
  }
}

export function originalsOf(map: InputMap | undefined): {
  find?: FindOriginal;
  read(file: string): string | undefined;
} {
  if (!map) return { read: () => undefined };
  const paths = new Map(map.resolvedSources.map((source) => [source, toPath(source)]));
  const sources = new Map([...paths].map(([source, path]) => [path, source]));
  return {
    find(line, column) {
      const original = originalPositionFor(map, { line, column: column - 1 });
      if (original.source === null) return undefined;
      return {
        file: paths.get(original.source)!,
        line: original.line,
        column: original.column + 1,
      };
    },
    read: (file) => sourceContentFor(map, sources.get(file)!) ?? readIfPresent(file),
  };
}
