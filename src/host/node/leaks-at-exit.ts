import { allocationWatchers, LiveAllocations } from '../../../debug/allocators/allocation.js';
import { host } from '../../../debug/reports/host.js';
import { settings } from '../../../debug/reports/settings.js';
import { logViolation } from '../../../debug/reports/log.js';
import { createViolation } from '../../../debug/reports/report.js';
import { memoryLeak } from '../../../debug/allocators/memory-problems.js';

/** Marks our listener, so that two copies of this library do not compete for the last place. */
const LEAK_CHECK = Symbol.for('safe-containers.leak-check');

/** Lists leaks after the program's own exit listeners, which may still free things. */
export function reportLeaksAtExit(): void {
  const live = new LiveAllocations();
  allocationWatchers.add(live);

  const hasLeaks = (): boolean =>
    live.list().length > 0 && !settings().disable.includes('memory-leak');

  const listLeaks = (): void => {
    if (!hasLeaks()) return;
    const violation = createViolation(memoryLeak(live.list()));
    const { logger } = settings();
    host.printBeforeExit(String(violation));
    if (logger) logViolation(logger, violation);
    process.exitCode = Number(process.exitCode) || 1;
  };

  const onExit = (status: number): void => {
    const listeners = process.rawListeners('exit');
    const waiting = listeners.slice(listeners.indexOf(onExit)).filter(isProgramsListener);
    if (waiting.length === 0) return listLeaks();
    // The program ended in the tick that added a listener, before we could move behind it. So we
    // finish the exit ourselves, unless it is failing anyway: that could hide an uncaught error.
    if (status !== 0 || !hasLeaks()) return;
    for (const listener of waiting) listener.call(process, status);
    listLeaks();
    process.exit();
  };

  process.on('exit', Object.assign(onExit, { [LEAK_CHECK]: true }));
  process.on('newListener', (event, listener) => {
    if (event === 'exit' && isProgramsListener(listener))
      queueMicrotask(() => process.off('exit', onExit).on('exit', onExit));
  });
}

function isProgramsListener(listener: object): boolean {
  return !(LEAK_CHECK in listener);
}
