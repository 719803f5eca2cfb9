import type { SourceMap } from 'node:module';
import type * as SourceMapSupport from 'source-map-support';
import type { Site } from '../../containers/violation-error.js';
import { parseFrame, type Frame } from '../../debug/reports/frame.js';
import { findMapReference } from './map-reference.js';
import { builtin, readIfPresent, toPath } from './node-builtins.js';
import { loadDependency } from './own-files.js';
import { runningCode } from './running-code.js';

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

function applyMap(map: SourceMap | undefined, raw: Site, mapFile = raw.file): Site | undefined {
  const entry = map?.findEntry(raw.line - 1, raw.column - 1);
  if (!entry || !('originalSource' in entry) || !entry.originalSource) return undefined;
  const { dirname, resolve } = builtin('path');
  const file = resolve(dirname(mapFile), toPath(entry.originalSource));
  return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
}

/** Node has the map under tsx and `--enable-source-maps`. */
function mapWithNode(frame: Frame, raw: Site): Site | undefined {
  return applyMap(builtin('module').findSourceMap(frame.file), raw);
}

function mapFromDisk(raw: Site): Site | undefined {
  const { mapSourcePosition } = loadDependency<typeof SourceMapSupport>('source-map-support');
  const position = { source: raw.file, line: raw.line, column: raw.column - 1 };
  const mapped = mapSourcePosition(position);
  if (mapped === position) return undefined;
  return { file: toPath(mapped.source), line: mapped.line, column: mapped.column + 1 };
}

function mapFromComment(raw: Site, code: string | undefined): Site | undefined {
  const map = code && findMapReference(code, raw.file);
  return map
    ? applyMap(new (builtin('module').SourceMap)(JSON.parse(map.json)), raw, map.file)
    : undefined;
}

/** webpack names a source `webpack://namespace/./src/a.js`, from the folder that it ran in. */
function withoutBundlerScheme(site: Site): Site {
  const name = /webpack:[\\/]+(.*)/.exec(site.file)?.[1];
  if (!name) return site;
  const paths = [name, name.replace(/^[^\\/]*./, '')].map((path) => builtin('path').resolve(path));
  return { ...site, file: paths.find(builtin('fs').existsSync) ?? name };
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
    () => mapFromComment(raw, runningCode.of?.(raw.file)),
    () => mapFromDisk(raw),
    // source-map-support misses a map whose name has a space, and a deployed bundle lacks it.
    () => mapFromComment(raw, readIfPresent(raw.file)),
  ];
  for (const way of ways) {
    try {
      const site = way();
      if (site) return withoutBundlerScheme(site);
    } catch {
      // A broken map or hook must not cost the user the report.
    }
  }
  return raw;
}
