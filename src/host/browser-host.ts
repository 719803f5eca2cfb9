import type { Site } from '../../containers/violation-error.js';
import type { Host } from '../../debug/host.js';
import type { Frame } from '../../debug/violations/trace.js';
import { findOriginal } from './browser-mappings.js';
import { scriptAt } from './browser-scripts.js';

/** The installed package, or Vite's pre-bundled copy of one of its entry points. */
const LIBRARY_FILE = /(^|\/)(node_modules\/safe-containers\/|deps\/safe-containers(_\w+)?\.js)/;

/** By site and not by name, which a compiled module shares with its source and its hot updates. */
const sourceTexts = new WeakMap<Site, string>();

/** A path from the server's root. Vite serves a file outside it as `/@fs/` and its absolute path. */
function fileName(url: string, base?: string): string {
  try {
    const { protocol, pathname } = new URL(url, base);
    const path = protocol === 'file:' ? pathname : pathname.replace(/^\/(@fs(?=\/))?/, '');
    return decodeURIComponent(path.replaceAll(/%(?![\da-f]{2})/gi, '%25')) || '/';
  } catch {
    return url;
  }
}

function withText(site: Site, text: unknown): Site {
  if (typeof text === 'string') sourceTexts.set(site, text);
  return site;
}

function mappedSite(frame: Frame): Site | undefined {
  const { map, mapUrl } = scriptAt(frame.file);
  try {
    const original = map && findOriginal(map, { line: frame.line - 1, column: frame.column - 1 });
    if (!original) return undefined;
    const { source, line, column, text } = original;
    return withText({ file: fileName(source, mapUrl), line: line + 1, column: column + 1 }, text);
  } catch {
    return undefined;
  }
}

function rawSite({ file, line, column }: Frame): Site {
  return withText({ file: fileName(file), line, column }, scriptAt(file).text);
}

export const browserHost: Host = {
  locate: (frame) => mappedSite(frame) ?? rawSite(frame),
  shorten: (file) => file,
  isLibraryFile: (file) => LIBRARY_FILE.test(file),
  sourceLine: (site) =>
    sourceTexts.get(site)?.split(/\r\n|[\n\r\u2028\u2029]/, site.line)[site.line - 1],
  print: (report) => console.error(report),
  printBeforeExit: (report) => console.error(report),
  abort: () => {},
  onExit: () => {},
  createAsyncContext: () => undefined,
};
