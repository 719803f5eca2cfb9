import type { Options } from '../../../containers/options.js';
import { configure } from '../../../debug/reports/settings.js';
import { post, textAt } from './scripts.js';

/** Vite sets it from the plugin's `define`, in a page or worker, before any of the user's modules. */
export const DEV_SERVER_GLOBAL = '__safeContainersDevServer__';

/** What a bundler's adapter tells a page, which has no environment and no files. */
export interface DevServer {
  readonly root: string;
  /** Only Vite has one, and serves a file's source under it. */
  readonly base?: string;
  readonly options: Options;
  /** The URL that takes findings: Vite's own, or that of a `safe-containers run`. */
  readonly findings?: string;
  readonly hasOverlay?: boolean;
  /** Without the run there would be no native checks, so those must not stop the page. */
  readonly logsNativeChecks?: boolean;
}

let connected: DevServer | undefined;

export function devServer(): DevServer | undefined {
  return connected ?? Reflect.get(globalThis, DEV_SERVER_GLOBAL);
}

/** For a bundler with no `define` of ours. Each module calls it, and the first call counts. */
export function connectPage(server: DevServer): void {
  if (connected) return;
  connected = server;
  configure(server.options);
  if (server.findings) post(server.findings, '');
}

/** Instrumented code names a file by its absolute path. */
export function fromServerRoot(file: string): string {
  const server = devServer();
  const path = file.replaceAll('\\', '/');
  return server && path.startsWith(`${server.root}/`) ? path.slice(server.root.length + 1) : file;
}

/** A file as the user wrote it, if the dev server will give it. */
export function sourceFromServer(file: string): string | undefined {
  const base = devServer()?.base;
  if (base === undefined) return undefined;
  const path = encodeURI(file.replaceAll('\\', '/').replace(/^\//, ''));
  try {
    const module = textAt(`${base}@fs/${path}?raw`) ?? '';
    return JSON.parse(/^export default ("[^\n]*")/.exec(module)![1]);
  } catch {
    // A failed request must not cost the user the report.
    return undefined;
  }
}
