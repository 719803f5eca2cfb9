// Keeps the processes and threads that a program starts under the run, or tells it that they left.
import type { Worker } from 'node:worker_threads';
import { builtin, nodeProcess } from '../../host/node/builtins.js';
import { nodePreload, withOption } from '../../host/node/preloading.js';
import { JOURNAL_VARIABLE, recordOnce, type Run } from '../../host/node/run-journal.js';
import { variableOf, watchLaunches, type Launch } from './child-processes.js';
import { escapeOf, findProgram, isNodeProgram } from '../../host/node/programs.js';

/** A worker that was stopped sooner may not have reached its preloads. */
const WORKER_START_MS = 2000;

function keepHook(launch: Launch): void {
  const options = `NODE_OPTIONS=${withOption(variableOf(launch, 'NODE_OPTIONS'), nodePreload())}`;
  launch.envPairs = [
    ...launch.envPairs!.filter((pair) => !pair.startsWith('NODE_OPTIONS=')),
    options,
  ];
}

/** A program that chose a child's whole environment may depend on that, so it is left alone. */
function runsProjectsCode({ file, args, cwd }: Launch, wants: (file: string) => boolean): boolean {
  if (!isNodeProgram(file))
    return args.slice(1).some((word) => /\b(node|npm|npx|yarn|pnpm|bun) /.test(word));
  const paths = args.slice(1).map((word) => builtin('path').resolve(cwd ?? '', word));
  const isThere = (path: string): boolean => [path, `${path}.js`].some(builtin('fs').existsSync);
  return (
    args.includes('--test') ||
    paths.some((path) => isThere(path) && (wants(path) || path.includes('node_modules')))
  );
}

export function followProcesses(run: Run, wants: (file: string) => boolean): void {
  watchLaunches((launch) => {
    const escape = escapeOf(launch.file, launch.args);
    if (escape) recordOnce(escape);
    if (variableOf(launch, JOURNAL_VARIABLE)) keepHook(launch);
    else if (launch.envPairs && runsProjectsCode(launch, wants))
      recordOnce({ type: 'escaped', command: launch.args.join(' ') });
    // The shim is a shell script, and a shell drops the variables whose names it does not like.
    if (launch.file === 'node')
      launch.file = findProgram('node', variableOf(launch, 'PATH'), run.shims);
    return undefined;
  });
}

/** A worker with an `env` of its own gets no hook, and so never records itself as covered. */
export function followWorkers(run: Run, isMainThread: boolean): void {
  const idOf = (threadId: number): string => `${nodeProcess.pid}.${threadId}`;
  if (!isMainThread)
    run.record({ type: 'covered', tool: 'worker', id: idOf(builtin('worker_threads').threadId) });
  const { now } = Date;
  process.on('worker', (worker: Worker) => {
    const [id, started] = [idOf(worker.threadId), now()];
    // Node's own loader thread is no `Worker` of the program's.
    if (worker.constructor.name === 'InternalWorker') return;
    const onExit = (status: number): void => {
      if (status === 0 || now() - started > WORKER_START_MS)
        run.record({ type: 'seen', tool: 'worker', id });
    };
    worker.once('online', () => worker.once('exit', onExit));
  });
}
