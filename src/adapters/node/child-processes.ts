import type { ChildProcess } from 'node:child_process';
import { builtin } from '../../host/node/builtins.js';
import { nodeBinding, shielded } from '../../host/node/shield.js';

/** What Node hands to the system to start a process. */
export interface Launch {
  file: string;
  readonly args: string[];
  readonly cwd?: string;
  /** Each is `NAME=value`. */
  envPairs?: string[];
}

/** Sees a launch, and may give what is to be done when that process has ended. */
export type LaunchWatcher = (launch: Launch) => (() => void) | undefined;

export function variableOf({ envPairs }: Launch, name: string): string | undefined {
  return envPairs?.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
}

const watchers: LaunchWatcher[] = [];

function see(launch: Launch): (() => void) | undefined {
  return shielded(() => {
    const endings = watchers.flatMap((watcher) => watcher(launch) ?? []);
    return endings.length > 0 ? () => endings.forEach((onEnd) => onEnd()) : undefined;
  });
}

export function watchLaunches(watcher: LaunchWatcher): void {
  if (watchers.push(watcher) > 1) return;
  builtin('diagnostics_channel').subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    function spawn(launch: Launch): unknown {
      Reflect.deleteProperty(child, 'spawn');
      const onEnd = see(launch);
      if (onEnd) child.once('exit', onEnd);
      return (child as unknown as { spawn: typeof spawn }).spawn(launch);
    }
    Reflect.defineProperty(child, 'spawn', { value: spawn, configurable: true, writable: true });
  });

  // The synchronous functions announce nothing, but all end here.
  const binding = nodeBinding('spawn_sync');
  const spawnSync = binding?.spawn;
  if (typeof spawnSync !== 'function') return;
  binding!.spawn = (launch: Launch): unknown => {
    const onEnd = see(launch);
    const result: unknown = spawnSync(launch);
    onEnd?.();
    return result;
  };
}
