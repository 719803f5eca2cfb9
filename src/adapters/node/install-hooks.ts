import { runtime } from '../../../debug/native/runtime.js';
import { SafeMap } from '../../../debug/native/support/safe-maps.js';
import { builtin } from '../../host/node/builtins.js';
import { distFile } from '../../host/node/own-files.js';
import { currentRun } from '../../host/node/run-journal.js';
import { isMainThread } from '../../host/node/thread-state.js';
import { runningCode } from '../../host/node/running-code.js';
import { variableOf, watchLaunches } from './child-processes.js';
import { showOriginalCodeFrames } from './code-frames.js';
import { correctCoverageForTestRunner, correctCoverageIn, inheritedFolder } from './coverage.js';
import { followProcesses, followWorkers } from './escapes.js';
import { hookImportInThread } from './loader-thread.js';
import { Loader } from './loader.js';
import { hookRequire } from './require-hook.js';
import { answerImportReads, canAnswerImportReads } from './source-reads.js';
import { hasSoundSyncHooks, hookImportInPlace } from './sync-hooks.js';

/** A tool such as c8 names a folder for its child's coverage, and reads it when the child has ended. */
function followCoverage(): void {
  correctCoverageForTestRunner();
  watchLaunches((launch) => {
    const folder = variableOf(launch, 'NODE_V8_COVERAGE');
    if (!folder || folder === inheritedFolder) return undefined;
    const path = builtin('path').resolve(launch.cwd ?? '', folder);
    return () => correctCoverageIn(path);
  });
}

/** Instruments the files that this thread loads from now on. */
export function installHooks(): void {
  /** The code that runs in place of each file that was changed. */
  const replacements = new SafeMap<string, string>();
  const noteChange = (file: string, code: string): void => void replacements.set(file, code);
  const loader = new Loader(noteChange);
  const isInPlace = hasSoundSyncHooks();
  hookRequire(loader, isInPlace, (file, source) => replacements.get(file) === source);
  const answersReads = canAnswerImportReads();
  if (answersReads) answerImportReads(loader);
  const collectChanges = isInPlace ? undefined : hookImportInThread(answersReads, noteChange);
  hookImportInPlace(loader, isInPlace);
  // For hooked-runtime.mjs, which must not go through a `require` that the program may have mocked.
  Reflect.defineProperty(builtin('module'), Symbol.for(distFile('runtime.cjs')), {
    value: runtime,
  });
  builtin('module').syncBuiltinESMExports();

  const allReplacements = (): Map<string, string> => (collectChanges?.(), replacements);
  // Columns have moved, so a container's report needs the map of the code that really runs.
  runningCode.all = allReplacements;
  showOriginalCodeFrames(allReplacements);
  followCoverage();
  const run = currentRun();
  if (!run) return;
  followProcesses(run, (file) => loader.wants(file));
  followWorkers(run, isMainThread());
}
