// The tools that load the project's code themselves. The hook knows them by their files.
import { matchOf } from '../../../debug/native/support/intrinsics.js';
import { builtin } from '../../host/node/builtins.js';
import { distFile, loadDependency } from '../../host/node/own-files.js';
import { recordOnce, type Tool } from '../../host/node/run-journal.js';
import { followMocha } from '../../host/node/running-test.js';
import { shielded } from '../../host/node/shield.js';
import type * as Automatic from '../automatic.js';

const inPackage = (path: string): RegExp =>
  new RegExp(`node_modules/${path}$`.replaceAll('/', '[\\\\/]'));

/** A tool that loads one of these is at work, and the run is incomplete unless its adapter is too. */
const SIGNS: readonly (readonly [Tool, RegExp])[] = [
  ['jest', inPackage('jest-runtime/.*')],
  ['vitest', inPackage('vitest/dist/workers/.*')],
  ['vite', inPackage('(rolldown-)?vite/dist/node/(index|cli)\\.js')],
  ['webpack', inPackage('webpack/lib/(.*/)?Compilation\\.js')],
  ['next', inPackage('next/dist/server/dev/hot-reloader-\\w+\\.js')],
];

/** The CommonJS files whose exports an adapter changes. */
const ADAPTED: readonly (readonly [Exclude<keyof typeof Automatic, 'withPlugins'>, RegExp])[] = [
  ['adaptJestTransform', inPackage('@jest/transform/build/index\\.js')],
  ['adaptJestRuntime', inPackage('jest-runtime/build/index\\.js')],
  ['adaptWebpack', inPackage('webpack/lib/(config/)?WebpackOptionsApply\\.js')],
  ['adaptNext', inPackage('next/dist/server/config\\.js')],
];

const ANY_TOOL =
  /node_modules[\\/](@jest|jest-runtime|vitest|(rolldown-)?vite|webpack|next|mocha)[\\/]/;
const MOCHA_RUNNER = inPackage('mocha/lib/runner\\.c?js');
const VITE_CHUNK = inPackage('(rolldown-)?vite/dist/node/chunks/.*');
const RESOLVE_CONFIG = /\basync function resolveConfig\(inlineConfig, command\b[^{]*\{/;

export function isToolsFile(file: string): boolean {
  return matchOf(ANY_TOOL, file) !== null;
}

/** Notes a tool's file, and gives its code. Vite is an ES module, so it is adapted through its text. */
export function meetTool(source: string, file: string): string {
  const sign = SIGNS.find(([, files]) => files.test(file));
  if (sign) recordOnce({ type: 'seen', tool: sign[0] });
  if (!VITE_CHUNK.test(file) || source.includes('.withPlugins(')) return source;
  const adapter = JSON.stringify(builtin('url').pathToFileURL(distFile('automatic.mjs')).href);
  return source.replace(RESOLVE_CONFIG, (head) => {
    recordOnce({ type: 'covered', tool: 'vite' });
    return `${head} inlineConfig = (await import(${adapter})).withPlugins(inlineConfig, command);`;
  });
}

/** For a tool's CommonJS file that has just run. */
export function adaptExports(module: { exports: object }, file: string): void {
  shielded(() => {
    if (MOCHA_RUNNER.test(file)) followMocha(module.exports);
    const name = ADAPTED.find(([, files]) => files.test(file))?.[0];
    if (name)
      module.exports = loadDependency<typeof Automatic>(distFile('automatic.cjs'))[name](
        module.exports,
      );
  });
}
