// Imported on demand, so that the parser is loaded only for a file that is not in the cache.
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadInputMap, type InputMap } from '../transform/input-map.js';
import { instrument } from '../transform/instrument.js';
import { bindRuntime } from './runtime-binding.js';

export interface Job {
  file: string;
  code: string;
  /** As JSON, the map from `code` to the user's source, if the two differ. */
  map: string | undefined;
  isPedantic: boolean;
}

/** The map leads back to the job's code, and Vite chains it to the others. */
export interface Compiled {
  code: string;
  map: string;
}

/** Vite's sources are paths, in which `#` and `%` do not mean what they do in a URL. */
function inputMapOf(json: string, file: string): InputMap | undefined {
  const map = JSON.parse(json);
  const toUrl = (source: string | null): string | null =>
    source === null || /^\w{2,}:/.test(source)
      ? source
      : pathToFileURL(resolve(dirname(file), source)).href;
  return loadInputMap(map.sourceRoot ? map : { ...map, sources: map.sources.map(toUrl) }, file);
}

/** Null if there is nothing to check. Throws if the code cannot be parsed. */
export function compile({ file, code, map, isPedantic }: Job): Compiled | null {
  const text = instrument(code, {
    file,
    inputMap: map ? inputMapOf(map, file) : undefined,
    isPedantic,
    bindRuntime: (name) => bindRuntime(name, code),
  });
  if (!text) return null;
  const ownMap = text.generateMap({ source: file, includeContent: true });
  return { code: text.toString(), map: ownMap.toString() };
}
