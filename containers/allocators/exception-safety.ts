import { sameValueZero } from '../support/same-value-zero.js';
import type { Allocator } from './allocator.js';
import type { DebugAllocator } from './debug-allocator.js';
import { ThrowAllocator } from './throw-allocator.js';
import { requireCallback } from './tuning.js';

export interface ExceptionSafetyCheck<Subject> {
  /** Builds what the operation works on, from `allocator`, which does not fail yet. */
  setup(allocator: Allocator): Subject;
  /** Must be synchronous, and allocate alike on every run. */
  operation(subject: Subject): unknown;
  /** Your own assertions, after each failed run. */
  verify?(subject: Subject): void;
  /** Frees the subject. The default is its `Symbol.dispose`. */
  teardown?(subject: Subject): void;
  /** `strong` (the default): a failed run leaves an iterable subject's elements as they were. `basic`: it need not. */
  guarantee?: 'strong' | 'basic';
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

/** Maps yield a new `[key, value]` each time, so pairs are compared by what they hold. */
function elementsOf(subject: unknown): unknown[] {
  if (!isIterable(subject)) return [];
  return [...subject].flatMap((element) =>
    Array.isArray(element) ? [element.length, ...element] : [element],
  );
}

/** Whether allocation number `failing` of the operation was reached. */
function runOnce<Subject>(
  check: ExceptionSafetyCheck<Subject>,
  ledger: DebugAllocator,
  failing: number,
): boolean {
  const allocator = new ThrowAllocator(ledger);
  const subject = check.setup(allocator);
  if (check.guarantee === 'strong' && !isIterable(subject) && !check.verify) {
    throw new TypeError('the strong guarantee needs an iterable subject, or a verify() of yours');
  }
  const before = elementsOf(subject);
  let result: Partial<PromiseLike<unknown>> | undefined;
  let threw = false;
  allocator.limit = failing - 1;
  try {
    result = check.operation(subject) as typeof result;
  } catch (error) {
    if (allocator.failures === 0 || (error as Error | undefined)?.name === 'ViolationError')
      throw error;
    threw = true;
  }
  allocator.limit = Infinity;
  if (typeof result?.then === 'function') {
    // The failure that we injected must not surface later as an unhandled rejection.
    result.then(undefined, () => {});
    throw new TypeError('the operation must be synchronous');
  }

  const when =
    allocator.failures > 0 ? `after allocation ${failing} failed` : 'after a run with no failure';
  const after = threw && check.guarantee !== 'basic' ? elementsOf(subject) : before;
  if (
    after.length !== before.length ||
    !after.every((element, n) => sameValueZero(element, before[n]))
  ) {
    throw new Error(`not exception-safe: the elements changed ${when}`);
  }
  if (allocator.failures > 0) check.verify?.(subject);
  if (check.teardown) check.teardown(subject);
  else (subject as Partial<Disposable> | undefined)?.[Symbol.dispose]?.();

  ledger.verify();
  ledger.checkLeaks();
  const { liveBlocks } = ledger.stats();
  if (liveBlocks > 0)
    throw new Error(`not exception-safe: ${liveBlocks} of its blocks leaked ${when}`);
  return allocator.failures > 0;
}

export function failEachAllocation<Subject>(
  check: ExceptionSafetyCheck<Subject>,
  Ledger: new () => DebugAllocator,
): number {
  requireCallback('setup', check?.setup);
  requireCallback('operation', check.operation);
  if (![undefined, 'strong', 'basic'].includes(check.guarantee)) {
    throw new RangeError('guarantee must be "strong" or "basic"');
  }
  let allocations = 0;
  while (runOnce(check, new Ledger(), allocations + 1)) allocations++;
  return allocations;
}
