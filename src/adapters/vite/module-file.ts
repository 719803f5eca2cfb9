import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';

/** The module stands for the file's text, URL or worker; or is a classic worker, which cannot import. */
const NOT_A_MODULE = /[?&](raw|url|inline|worker|sharedworker|type=(classic|ignore|style))(&|$)/;
const DATA =
  /\.(css|less|s[ac]ss|styl(us)?|pcss|postcss|sss|json5?|wasm|html)($|\?(?!.*\.js$))|&lang\.\w*css/;
const ASSET = /^export default ["'][^\n]*["'];?\s*$/;
const TOOLING = /\/node_modules\/(vite|vite-node|vitest|@vitest)\//;

/** The file behind a module, if that is the user's code. By now it is JavaScript, whatever it was. */
export function fileOfModule(id: string, code: string, cacheDir: string): string | undefined {
  const [file] = id.split('?', 1);
  if (!isAbsolute(file) || NOT_A_MODULE.test(id) || DATA.test(id) || ASSET.test(code))
    return undefined;
  // Pre-bundled dependencies are in the cache folder, and this library may be among them.
  if (file.startsWith(`${cacheDir}/`) || TOOLING.test(file)) return undefined;
  // A virtual module may have an id that looks like a path.
  return existsSync(file) ? file : undefined;
}
