// An entry of its own, so that the parser is loaded only for a file that is not in the cache.
import { decodedMappings, encodedMappings, type TraceMap } from '@jridgewell/trace-mapping';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SourceMap } from '../host/source-maps/source-map.js';
import { instrument, type Transformed } from '../transform/instrument.js';
import { UNDO_FIELD, undoOf } from './coverage-undo.js';
import type { Instrumented, Job } from './job.js';
import { loadInputMap, originalsOf } from './originals.js';
import { identityMappings, moveMappings, type Mappings } from './output-map.js';

function nameSource(source: string | null, { sourcesAs }: Job): string | null {
  return sourcesAs === 'urls' && source && isAbsolute(source) ? pathToFileURL(source).href : source;
}

function ownMap(job: Job, result: Transformed): SourceMap {
  // A coverage tool may leave out a line that is not mapped, and needs the column of each range.
  if (job.isCovered && job.chainsMaps) result.boundaries.fill(1);
  return {
    names: [],
    sources: [nameSource(job.file, job)],
    sourcesContent: job.sourcesAs === 'urls' ? undefined : [job.code],
    mappings: moveMappings(identityMappings(job.code, result.boundaries), job.code, result),
  };
}

function chainedMap(job: Job, result: Transformed, input: TraceMap): SourceMap {
  return {
    names: input.names,
    sources: input.sources.map((source) => nameSource(source, job)),
    sourcesContent: input.sourcesContent,
    mappings: moveMappings(decodedMappings(input) as Mappings, job.code, result),
  };
}

/** Nothing, if there is nothing to check. Throws if the code cannot be instrumented. */
export function compile(
  job: Job,
  readOriginal: (file: string) => string | undefined,
): Instrumented | undefined {
  const input = job.inputMap && loadInputMap(job.inputMap);
  const originals = input && originalsOf(input, readOriginal);
  const result = instrument(job.code, { ...job, originals });
  if (!result) return undefined;
  const map = input && !job.chainsMaps ? chainedMap(job, result, input) : ownMap(job, result);
  const undo =
    job.isCovered && !job.chainsMaps
      ? undoOf(job.code, result.patches, input && encodedMappings(input))
      : undefined;
  return { code: result.code, map: JSON.stringify({ version: 3, ...map, [UNDO_FIELD]: undo }) };
}
