import type { Site } from '../../../containers/violation-error.js';
import { LINE_BREAK } from '../../../debug/reports/format.js';
import type { Host } from '../../../debug/reports/host.js';
import { configure } from '../../../debug/reports/settings.js';
import type { Frame } from '../../../debug/reports/frame.js';
import { devServer, fromServerRoot, sourceFromServer } from './dev-server.js';
import { findOriginal } from '../source-maps/mappings.js';
import { percentDecoded } from '../source-maps/source-map.js';
import { testNameFromGlobals } from '../test-names.js';
import { showInOverlay } from './overlay.js';
import { ACCEPTED, post, scriptAt, TAKEN } from './scripts.js';

/** The installed package, or Vite's pre-bundled copy of one of its entry points. */
const LIBRARY_FILE = /(^|\/)(node_modules\/safe-containers\/|deps\/safe-containers(_\w+)?\.js)/;

/** The server's root, or what Vite, Turbopack or Next's webpack puts before a path. */
const BUNDLERS_PREFIX = /^\/(@fs(?=\/)|\[project\]\/|\([\w-]+\)\/)?/;

const COSTS_IN_A_POST = 20;

/** By site and not by name, which a compiled module shares with its source and its hot updates. */
const sourceTexts = new WeakMap<Site, string | undefined>();

// Taken at load, ahead of any fake timers.
const { setTimeout } = globalThis;

// As the library loads, so that the user's own `configure()` always comes later.
configure(devServer()?.options ?? {});

/** A path from the server's root. Vite serves a file outside it as `/@fs/` and its absolute path. */
function fileName(url: string): string {
  try {
    const { protocol, pathname } = new URL(url);
    const path = percentDecoded(pathname);
    // Vitest asks for a test file by its absolute path.
    const isAbsolute = protocol === 'file:' || path.startsWith(`${devServer()?.root}/`);
    return (isAbsolute ? path : path.replace(BUNDLERS_PREFIX, '')) || '/';
  } catch {
    return url;
  }
}

function withText(site: Site, text: unknown): Site {
  sourceTexts.set(site, typeof text === 'string' ? text : undefined);
  return site;
}

function mappedSite(frame: Frame): Site | undefined {
  const { map } = scriptAt(frame.file);
  try {
    const original = map && findOriginal(map, { line: frame.line - 1, column: frame.column - 1 });
    if (!original) return undefined;
    const { source, line, column, text } = original;
    return withText({ file: fileName(source), line: line + 1, column: column + 1 }, text);
  } catch {
    return undefined;
  }
}

function rawSite({ file, line, column }: Frame): Site {
  return withText({ file: fileName(file), line, column }, scriptAt(file).text);
}

/** A site that was not located here was written into instrumented code. */
function textOf(site: Site): string | undefined {
  return sourceTexts.has(site) ? sourceTexts.get(site) : sourceFromServer(site.file);
}

export const browserHost: Host = {
  locate: (frame) => mappedSite(frame) ?? rawSite(frame),
  shorten: fromServerRoot,
  isLibraryFile: (file) => LIBRARY_FILE.test(file),
  sourceLine: (site, linesBack = 0) =>
    textOf(site)?.split(LINE_BREAK, site.line)[site.line - 1 - linesBack],
  print: (report) => console.error(report),
  printBeforeExit: (report) => console.error(report),
  abort: () => {},
  shielded: (action) => action(),
  collect(finding, count) {
    const { findings: url, hasOverlay } = devServer() ?? {};
    const status = url && post(url, JSON.stringify({ ...finding, count }));
    const isAccepted = status === ACCEPTED;
    if (hasOverlay && !isAccepted) showInOverlay(finding);
    return { isCollected: isAccepted || status === TAKEN, isAccepted };
  },
  recordCosts({ costs, ...rest }) {
    const url = devServer()?.findings;
    for (let start = 0; url && start < Math.max(1, costs.length); start += COSTS_IN_A_POST)
      post(url, JSON.stringify({ ...rest, costs: costs.slice(start, start + COSTS_IN_A_POST) }));
  },
  uniqueName: () => crypto.getRandomValues(new Uint32Array(4)).join(),
  testName: testNameFromGlobals,
  printsCollected: true,
  logsNativeChecks: () => devServer()?.logsNativeChecks === true,
  soon: (action) => void setTimeout(action),
  onExit: () => {},
  createAsyncContext: () => undefined,
};
