import type { LoadFnOutput } from 'node:module';
import { builtin } from '../../host/node/builtins.js';
import { shielded } from '../../host/node/shield.js';
import type { Loader } from './loader.js';

interface Context {
  readonly conditions: Iterable<string>;
}

type SyncLoad = (url: string, context: Context) => LoadFnOutput;

/** From Node 22.15. */
interface SyncHookable {
  registerHooks?(hooks: { load(url: string, context: Context, next: SyncLoad): LoadFnOutput }): {
    deregister(): void;
  };
}

/** By major version, the first release whose synchronous hooks leave CommonJS as it was. */
const FIRST_SOUND: Record<string, number[]> = {
  22: [22, 3],
  23: [Infinity],
  24: [11, 1],
  25: [1, 0],
};

export function hasSoundSyncHooks(): boolean {
  if (!(builtin('module') as SyncHookable).registerHooks) return false;
  const [major, minor, patch] = process.versions.node.split('.').map(Number);
  const [firstMinor, firstPatch] = FIRST_SOUND[major] ?? [0, 0];
  return minor > firstMinor || (minor === firstMinor && patch >= firstPatch);
}

function hasOtherPreloads(): boolean {
  const options = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  return (
    (options.match(/(^|\s)(--import|--require|-r|--(experimental-)?loader)[\s=]/g)?.length ?? 0) > 1
  );
}

/**
 * Hooks `import` in this thread, if `takesModules`. In any case it takes the CommonJS that another
 * tool's hook supplies to `import`, which never reaches the `require` hook.
 */
export function hookImportInPlace(loader: Loader, takesModules: boolean): void {
  const hookable = builtin('module') as SyncHookable;
  const { registerHooks } = hookable;
  if (!registerHooks) return;
  let mayHaveOthers = hasOtherPreloads();
  let ours: { deregister(): void } | undefined;

  function load(url: string, context: Context, next: SyncLoad): LoadFnOutput {
    const loaded = next(url, context);
    // A compiler that hooks `require` has yet to see the file.
    const isTaken = shielded(
      () =>
        ![...context.conditions].includes('require') &&
        (loaded.format?.startsWith('module') ? takesModules : mayHaveOthers),
    );
    return isTaken ? loader.loadOutput(url, loaded) : loaded;
  }

  // The hook that is registered last sees the final code.
  const registerOurs = (): void => {
    ours?.deregister();
    ours = registerHooks({ load });
  };
  hookable.registerHooks = (hooks) => {
    const theirs = registerHooks(hooks);
    mayHaveOthers = true;
    registerOurs();
    return theirs;
  };
  // Where the hooks are not sound, they are not brought in needlessly.
  if (takesModules || mayHaveOthers) registerOurs();
}
