// Corrects the files that Node writes under NODE_V8_COVERAGE, before c8 or Node itself reads them.
import { builtin, readIfPresent, toPath } from '../../host/node/builtins.js';
import { shielded } from '../../host/node/shield.js';
import { digest } from '../../pipeline/cache.js';
import {
  UNDO_FIELD,
  undoOffsets,
  type ScriptCoverage,
  type Undo,
} from '../../pipeline/coverage-undo.js';

interface CoverageFile {
  readonly result: ScriptCoverage[];
  readonly 'source-map-cache'?: Record<
    string,
    { lineLengths: number[]; data?: { mappings: string; [UNDO_FIELD]?: Undo } }
  >;
}

const IN_PROCESS_FLAG = '--experimental-test-coverage';

/** Where this process is to write its own coverage. */
export const inheritedFolder = process.env.NODE_V8_COVERAGE;

/** Whether V8 is counting what this process runs. */
export function isCovered(): boolean {
  return !!inheritedFolder || process.execArgv.includes(IN_PROCESS_FLAG);
}

function notePath(folder: string, file: string, length: number): string {
  return builtin('path').join(folder, `safe-containers-${digest(file)}-${length}.undo`);
}

/** A worker that is terminated writes its coverage without the maps, so it leaves this beside it. */
export function leaveUndoNote(file: string, code: string, map: string): void {
  try {
    builtin('fs').mkdirSync(inheritedFolder!, { recursive: true });
    builtin('fs').writeFileSync(
      notePath(inheritedFolder!, file, code.length),
      JSON.stringify(JSON.parse(map)[UNDO_FIELD]),
    );
  } catch {
    // Then the coverage cannot be written there either.
  }
}

/** A script's first range is the whole of it, whose length tells whether it was instrumented. */
function notedUndo({ functions }: ScriptCoverage, url: string, folder: string): Undo | undefined {
  const note = readIfPresent(notePath(folder, toPath(url), functions[0]?.ranges[0].endOffset));
  return note ? JSON.parse(note) : undefined;
}

/** Tells whether anything was changed. */
function correct(coverage: CoverageFile, folder: string): boolean {
  let isChanged = false;
  const maps = coverage['source-map-cache'] ?? {};
  for (const script of coverage.result) {
    const url = script.url.startsWith('file:')
      ? script.url
      : builtin('url').pathToFileURL(script.url).href;
    const mayHaveNote =
      !coverage['source-map-cache'] && script.url.includes('/') && !script.url.startsWith('node:');
    const undo = mayHaveNote ? notedUndo(script, url, folder) : maps[url]?.data?.[UNDO_FIELD];
    if (undo) undoOffsets(script, undo);
    isChanged ||= !!undo;
  }
  for (const [url, entry] of Object.entries(maps)) {
    const { [UNDO_FIELD]: undo, ...data } = entry.data ?? {};
    if (undo?.input)
      maps[url] = {
        ...entry,
        lineLengths: undo.input.lineLengths,
        data: { ...data, mappings: undo.input.mappings },
      };
    else if (undo) delete maps[url];
    isChanged ||= !!undo;
  }
  return isChanged;
}

const corrected = new Set<string>();

function correctFile(path: string): void {
  const text = readIfPresent(path) ?? '';
  try {
    const coverage: CoverageFile = JSON.parse(text);
    if (correct(coverage, builtin('path').dirname(path))) {
      const draft = `${path}.${process.pid}`;
      builtin('fs').writeFileSync(draft, JSON.stringify(coverage));
      builtin('fs').renameSync(draft, path);
    }
    corrected.add(path);
  } catch {
    // Its process is still writing it, and it is seen to when that one ends.
  }
}

export function correctCoverageIn(folder: string): void {
  shielded(() => {
    if (!builtin('fs').existsSync(folder)) return;
    for (const name of builtin('fs').readdirSync(folder)) {
      const path = builtin('path').resolve(folder, name);
      if (/^coverage-.*\.json$/.test(name) && !corrected.has(path)) correctFile(path);
    }
  });
}

/** Node's test runner reads the folder straight after it has counted its own process. */
export function correctCoverageForTestRunner(): void {
  if (!process.execArgv.includes(IN_PROCESS_FLAG)) return;
  const fs = builtin('fs');
  const { opendirSync } = fs;
  fs.opendirSync = (path, options) => {
    if (/node-coverage-\w+$/.test(String(path))) correctCoverageIn(String(path));
    return opendirSync(path, options);
  };
}
