import { percentDecoded, type Places } from '../source-maps/source-map.js';
import { builtin, readIfPresent, toPath, workingFolder } from './builtins.js';
import { upwardsFrom } from './packages.js';

/** webpack names a source `webpack://namespace/./src/a.js`, from the folder that it ran in. */
const WEBPACK_SOURCE = /(?:webpack|webpack-internal|turbopack):[\\/]+(.*)/;

function resolveWebpackSource(name: string, from: string): string {
  const { resolve } = builtin('path');
  const [path] = name.split('?', 1);
  // A namespace may be scoped, and a layer such as `(app)` may follow it.
  const names = [path, path.replace(/^.*?\/(?=\.\.?\/)/, ''), path.replace(/^[^\\/]*./, '')];
  const paths = [workingFolder(), ...upwardsFrom(from).slice(1)].flatMap((folder) =>
    names.map((candidate) => resolve(folder, candidate)),
  );
  return paths.find(builtin('fs').existsSync) ?? name;
}

/** A reference should be a URL, but most tools write a path, where `#` and `%` are plain text. */
function resolve(reference: string, from: string): string {
  if (reference.startsWith('file:')) return toPath(reference);
  const bundled = WEBPACK_SOURCE.exec(reference)?.[1];
  if (bundled) return resolveWebpackSource(bundled, from);
  if (/^\w{2,}:/.test(reference)) return reference;
  const paths = [reference, percentDecoded(reference), percentDecoded(reference.split('?', 1)[0])];
  const [literal, decoded, ...others] = paths.map((path) =>
    builtin('path').resolve(from, '..', path),
  );
  if (paths.every((path) => path === reference)) return literal;
  return [literal, decoded, ...others].find(builtin('fs').existsSync) ?? decoded;
}

/** Source maps and their sources, on disk. */
export const MAP_FILES: Places = { resolve, read: readIfPresent };
