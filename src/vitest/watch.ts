import type { AsyncLocalStorage } from 'node:async_hooks';
import type { ViolationError } from '../../containers/violation-error.js';
import { allocationWatchers } from '../../debug/allocators/allocation.js';
import { throwWatchers } from '../../debug/reports/report.js';
import { builtin } from '../host/node/builtins.js';
import { isUnderNodeAssert } from './callers.js';
import { Leaks } from './leaks.js';

let context: AsyncLocalStorage<Watch>;
const open = new Set<Watch>();

/** What one test, or one function under a matcher, has done, with all that it set in motion. */
export class Watch {
  /** Thrown, and not yet expected by an assertion. */
  readonly violations = new Set<ViolationError>();
  readonly leaks = new Leaks();

  constructor(readonly outer?: Watch) {}

  /** Watches `action` and its async work until `close`. */
  run<R>(action: () => R): R {
    open.add(this);
    return context.run(this, action);
  }

  close(): void {
    open.delete(this);
  }
}

/** Innermost first. A timer that outlives its test finds none. */
export function currentWatches(): Watch[] {
  const watches: Watch[] = [];
  for (let watch = context.getStore(); watch; watch = watch.outer) {
    if (open.has(watch)) watches.push(watch);
  }
  return watches;
}

/** Marks the violations that an assertion has dealt with. */
export function acknowledge(isExpected: (violation: ViolationError) => boolean): void {
  for (const { violations } of currentWatches()) {
    for (const violation of violations) if (isExpected(violation)) violations.delete(violation);
  }
}

function noteViolation(violation: ViolationError): void {
  const isExpected = isUnderNodeAssert();
  for (const { violations, leaks } of currentWatches()) {
    if (!isExpected) violations.add(violation);
    if (violation.code === 'memory-leak') leaks.forgetListedIn(violation);
  }
}

export function startWatching(): void {
  context = new (builtin('async_hooks').AsyncLocalStorage<Watch>)();
  throwWatchers.add(noteViolation);
  allocationWatchers.add({
    allocated: (allocation) => currentWatches().forEach(({ leaks }) => leaks.allocated(allocation)),
    freed: (allocation) => currentWatches().forEach(({ leaks }) => leaks.freed(allocation)),
  });
}
