import { allocationWatchers, LiveAllocations } from '../../debug/allocators/allocation.js';
import { settings } from '../../debug/settings/settings.js';
import { createViolation } from '../../debug/violations/report.js';
import { memoryLeak } from '../../debug/wording/memory-problems.js';
import { writeBeforeExit } from './standard-error.js';

export function reportLeaksAtExit(): void {
  const live = new LiveAllocations();
  allocationWatchers.add(live);
  const check = (): void => {
    const leaks = live.list();
    if (leaks.length === 0 || settings().disable.includes('memory-leak')) return;
    writeBeforeExit(`${createViolation(memoryLeak(leaks))}\n`);
    process.exitCode = Number(process.exitCode) || 1;
  };
  // The program's own exit listeners come later than ours, and may still free things.
  process.on('exit', check);
  process.on('newListener', (event, listener) => {
    if (event === 'exit' && listener !== check)
      queueMicrotask(() => process.off('exit', check).on('exit', check));
  });
}
