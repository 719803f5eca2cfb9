// Runs the recipes as docs/bundlers.md prints them, so that the page cannot drift from the tests.
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { Folder, outputOf, repository } from '../../package/support/folder.js';

type Target = 'browser' | 'node';
type Mode = 'development' | 'production';

export const DEBUG_CODE = /iterator-invalidated|SAFE_CONTAINERS|captureStackTrace|XMLHttpRequest/;

/** webpack maps a file that no loader compiled by whole lines. */
export function asMappedBy<Site>(bundler: 'esbuild' | 'webpack', site: Site): Site {
  return bundler === 'webpack' ? { ...site, column: 1 } : site;
}

const page = new Folder(repository).read('docs/bundlers.md');

function runEsbuild(folder: Folder, target: Target, mode: Mode) {
  const args = new RegExp(`^esbuild (.*--conditions=${mode}.*)$`, 'm').exec(page)![1].split(' ');
  outputOf(folder.tool('esbuild', target === 'node' ? [...args, '--platform=node'] : args));
}

async function runWebpack(folder: Folder, target: Target, mode: Mode) {
  const [config, forNode] = page.match(/(?<=```js\n)[^`]+/g)!;
  const added = target === 'node' ? forNode : '';
  folder.write({ 'webpack.config.cjs': config.replace('});', `${added}});`) });
  const configFor = createRequire(import.meta.url)(folder.path('webpack.config.cjs'));
  const options = configFor({}, { mode });
  const stats = await promisify(webpack)({
    ...options,
    context: folder.root,
    output: { ...options.output, path: folder.path('dist') },
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
}

/** Bundles `src/main.js` into `dist/main.js`. */
export async function bundleByRecipe(
  folder: Folder,
  bundler: 'esbuild' | 'webpack',
  target: Target,
  mode: Mode,
) {
  await { esbuild: runEsbuild, webpack: runWebpack }[bundler](folder, target, mode);
}
