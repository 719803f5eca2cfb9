import { builtin } from '../../host/node/builtins.js';
import { distFile } from '../../host/node/own-files.js';
import { runningCode } from '../../host/node/running-code.js';
import { shielded } from '../../host/node/shield.js';
import { withInlineMap } from '../../pipeline/job.js';
import { Pipeline } from '../../pipeline/pipeline.js';

interface Builder {
  onLoad(
    options: { filter: RegExp },
    load: (file: { path: string }) => { contents: string; loader: string },
  ): void;
}

declare const Bun: { plugin(plugin: { name: string; setup(builder: Builder): void }): void };

export function installBunPlugin(): void {
  const pipeline = new Pipeline();
  const replacements = new Map<string, string>();
  runningCode.all = () => replacements;
  const load = (file: string): string => {
    const code = builtin('fs').readFileSync(file, 'utf8');
    const result =
      pipeline.wants(file) &&
      pipeline.instrument({
        file,
        code,
        variant: 'bun',
        sourcesAs: 'urls',
        bindRuntime: (name) =>
          `const ${name}=require(${JSON.stringify(distFile('runtime.cjs'))}).runtime;`,
      });
    if (result) replacements.set(file, withInlineMap(result));
    return result ? result.code : code;
  };
  Bun.plugin({
    name: 'safe-containers',
    setup: (builder) =>
      builder.onLoad({ filter: /^(?!.*node_modules).*\.[cm]?[jt]sx?$/ }, ({ path }) => ({
        contents: shielded(() => load(path)),
        loader: /tsx?$/.exec(path)?.[0] ?? 'jsx',
      })),
  });
}
