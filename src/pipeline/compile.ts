// An entry of its own, so that the parser is loaded only for a file that is not in the cache.
import remapping from '@jridgewell/remapping';
import { encodedMappings, type TraceMap } from '@jridgewell/trace-mapping';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { instrument } from '../transform/instrument.js';
import type { Instrumented, Job } from './job.js';
import { loadInputMap, originalsOf } from './originals.js';

const toUrl = (source: string | null): string | null =>
  source && isAbsolute(source) ? pathToFileURL(source).href : source;

function chain(own: string, input: TraceMap): string {
  const { names, sources, sourcesContent } = input;
  const mappings = encodedMappings(input);
  return remapping(
    [own, { version: 3, names, sources: sources.map(toUrl), sourcesContent, mappings }],
    () => null,
  ).toString();
}

/** Nothing, if there is nothing to check. Throws if the code cannot be parsed. */
export function compile(
  { file, code, inputMap, isPedantic, bindRuntime, chainsMaps }: Job,
  readOriginal: (file: string) => string | undefined,
): Instrumented | undefined {
  const input = inputMap && loadInputMap(inputMap);
  const originals = input && originalsOf(input, readOriginal);
  const text = instrument(code, { file, originals, isPedantic, bindRuntime });
  if (!text) return undefined;
  const source = chainsMaps ? file : toUrl(file)!;
  const own = text.generateMap({ source, includeContent: chainsMaps }).toString();
  return { code: text.toString(), map: input && !chainsMaps ? chain(own, input) : own };
}
