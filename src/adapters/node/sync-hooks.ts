import Module, { type LoadFnOutput } from 'node:module';
import type { Instrumenter } from './instrumenter.js';
import { scriptOf } from './loaded-source.js';

type SyncLoad = (url: string, context: object) => LoadFnOutput;

/** From Node 22.15. */
interface SyncHookable {
  registerHooks?(hooks: { load(url: string, context: object, next: SyncLoad): LoadFnOutput }): {
    deregister(): void;
  };
}

/** CommonJS that another tool's synchronous hook supplies reaches neither of our usual hooks. */
export function followSyncHooks(
  instrumenter: Instrumenter,
  onLoad: (file: string, code: string) => void,
): void {
  const hookable = Module as SyncHookable;
  const { registerHooks } = hookable;
  if (!registerHooks) return;
  let ours: { deregister(): void } | undefined;
  const registerOurs = (): void => {
    ours?.deregister();
    ours = registerHooks({
      load(url, context, next) {
        const loaded = next(url, context);
        const script = loaded.format === 'commonjs' && scriptOf(url, loaded);
        if (!script || !instrumenter.wants(script.file)) return loaded;
        const code = instrumenter.load(script);
        onLoad(script.file, code);
        return { ...loaded, source: code };
      },
    });
  };
  hookable.registerHooks = (hooks) => {
    const theirs = registerHooks(hooks);
    registerOurs();
    return theirs;
  };
  // A preload ahead of this one may have registered such a hook already.
  if (hasOtherPreloads()) registerOurs();
}

/** Some versions of Node trip over both kinds of hook at once, so we do not mix them needlessly. */
function hasOtherPreloads(): boolean {
  const options = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  return (options.match(/(^|\s)(--import|--require|-r)[\s=]/g)?.length ?? 0) > 1;
}
