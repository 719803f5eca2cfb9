import { findMap, parseMap, type SourceMap } from '../source-maps/source-map.js';
import { readIfPresent } from './builtins.js';
import { MAP_FILES } from './map-files.js';
import { runningCode } from './running-code.js';

/** The sources that the maps read so far hold copies of. */
const embedded = new Map<string, string>();
const searched = new Set<string>();

function noteSources({ sources = [], sourcesContent, sections = [] }: SourceMap): void {
  for (const { map } of sections) noteSources(map);
  for (const [index, file] of sources.entries()) {
    const text = sourcesContent?.[index];
    if (file && typeof text === 'string') embedded.set(file, text);
  }
}

/** The map that the comment at the end of a script's code leads to. */
export function readMapOf(code: string, file: string): SourceMap | undefined {
  const text = findMap(code, file, MAP_FILES);
  const map = text && parseMap(text, MAP_FILES);
  if (map) noteSources(map);
  return map;
}

/** A source's text: from disk, or else from the map of a script that was compiled from it. */
export function textOfSource(file: string): string | undefined {
  const onDisk = readIfPresent(file);
  if (onDisk !== undefined) return onDisk;
  for (const [script, code] of runningCode.all?.() ?? []) {
    if (embedded.has(file)) break;
    if (!searched.has(script)) readMapOf(code, script);
    searched.add(script);
  }
  return embedded.get(file);
}
