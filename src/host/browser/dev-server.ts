import type { Options } from '../../../containers/options.js';
import { textAt } from './scripts.js';

/** Vite sets it from the plugin's `define`, in a page or worker, before any of the user's modules. */
export const DEV_SERVER_GLOBAL = '__safeContainersDevServer__';

/** What the Vite plugin tells a page, which has no environment and no files. */
export interface DevServer {
  readonly root: string;
  readonly base: string;
  readonly options: Options;
}

export function devServer(): DevServer | undefined {
  return Reflect.get(globalThis, DEV_SERVER_GLOBAL);
}

/** Instrumented code names a file by its absolute path. */
export function fromServerRoot(file: string): string {
  const server = devServer();
  const path = file.replaceAll('\\', '/');
  return server && path.startsWith(`${server.root}/`) ? path.slice(server.root.length + 1) : file;
}

/** A file as the user wrote it, if the dev server will give it. */
export function sourceFromServer(file: string): string | undefined {
  const server = devServer();
  if (!server) return undefined;
  const path = encodeURI(file.replaceAll('\\', '/').replace(/^\//, ''));
  try {
    const module = textAt(`${server.base}@fs/${path}?raw`) ?? '';
    return JSON.parse(/^export default ("[^\n]*")/.exec(module)![1]);
  } catch {
    // A failed request must not cost the user the report.
    return undefined;
  }
}
