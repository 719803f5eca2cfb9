import type { SourceMap, SourceMapPayload } from 'node:module';
import type { Site } from '../../../containers/violation-error.js';
import { parseFrame, type Frame } from '../../../debug/reports/frame.js';
import { MAP_FILES } from './map-files.js';
import { builtin, readIfPresent, toPath } from './builtins.js';
import { isLibraryFile } from './own-files.js';
import { runningCode } from './running-code.js';
import { readMapOf, textOfSource } from './source-texts.js';

/** Kept in case the user's code replaces the hook that its test runner installed. */
const hookAtLoad: unknown = Error.prepareStackTrace;

/** Vitest, Jest and the like keep their maps in memory, and apply them in `prepareStackTrace`. */
function mapWithHook(hook: unknown, frame: Frame, raw: Site): Site | undefined {
  if (typeof hook !== 'function' || !frame.callSite) return undefined;
  const error = new Error();
  const stack: unknown = hook(error, [frame.callSite]);
  // A hook that says the same of no frames at all is not speaking of this one.
  if (typeof stack !== 'string' || stack === hook(error, [])) return undefined;
  const mapped = parseFrame(stack.trimEnd().split('\n').at(-1)!);
  if (!mapped) return undefined;
  const file = toPath(mapped.file);
  if (file === raw.file && mapped.line === raw.line && mapped.column === raw.column)
    return undefined;
  // A hook of the user's own may print anything.
  return builtin('fs').existsSync(file)
    ? { ...mapped, file: builtin('path').resolve(file) }
    : undefined;
}

function applyMap(map: SourceMap | undefined, raw: Site): Site | undefined {
  const entry = map?.findEntry(raw.line - 1, raw.column - 1);
  if (!entry || !('originalSource' in entry) || !entry.originalSource) return undefined;
  const file = MAP_FILES.resolve(entry.originalSource, raw.file);
  return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
}

/** Node has the map under tsx and `--enable-source-maps`. */
function mapWithNode(frame: Frame, raw: Site): Site | undefined {
  return applyMap(builtin('module').findSourceMap(frame.file), raw);
}

/** By file, since decoding a bundle's map takes far longer than a report. */
const decodedMaps = new Map<string, { code: string; map: SourceMap | undefined }>();

function decodeMapOf(code: string, file: string): SourceMap | undefined {
  const map = readMapOf(code, file);
  return map && new (builtin('module').SourceMap)(map as SourceMapPayload);
}

function mapFromComment(raw: Site): Site | undefined {
  const code = runningCode.all?.().get(raw.file) ?? readIfPresent(raw.file) ?? '';
  if (decodedMaps.get(raw.file)?.code !== code)
    decodedMaps.set(raw.file, { code, map: decodeMapOf(code, raw.file) });
  return applyMap(decodedMaps.get(raw.file)!.map, raw);
}

/** Each way starts from the raw position and the first to answer wins, so none maps twice. */
export function locate(frame: Frame): Site {
  const raw: Site = { file: toPath(frame.file), line: frame.line, column: frame.column };
  const ways = [
    () => mapWithNode(frame, raw),
    () => mapWithHook(hookAtLoad, frame, raw),
    () => mapWithHook(Error.prepareStackTrace, frame, raw),
    // In a test sandbox, the runner's hook is on the outer realm's Error.
    () => mapWithHook(builtin('vm').runInThisContext('Error.prepareStackTrace'), frame, raw),
    () => mapFromComment(raw),
  ];
  for (const way of ways) {
    try {
      const site = way();
      // A source that can be neither opened nor shown is of less use than the file that ran.
      if (site && (isLibraryFile(site.file) || textOfSource(site.file) !== undefined)) return site;
    } catch {
      // A broken map or hook must not cost the user the report.
    }
  }
  return raw;
}
