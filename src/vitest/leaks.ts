import type { ViolationError } from '../../containers/violation-error.js';
import type { Allocation, AllocationWatcher } from '../../debug/allocators/allocation.js';
import { entryFor } from '../../debug/allocators/caller.js';
import { settings } from '../../debug/reports/settings.js';
import { showSite } from '../../debug/reports/format.js';
import { createViolation } from '../../debug/reports/report.js';
import { siteOf, type Entry, type Trace } from '../../debug/reports/trace.js';
import { memoryLeak } from '../../debug/allocators/memory-problems.js';
import { isInSharedFixture, traceCallers } from './callers.js';

const isDisabled = (): boolean => settings().disable.includes('memory-leak');

/** The member of a checked container that is using its allocator right now. */
function containerMember(): Entry | undefined {
  const entry = entryFor(containerMember);
  return entry === containerMember ? undefined : entry;
}

/** The allocations that one test, or one function, has to free. */
export class Leaks implements AllocationWatcher {
  isCounting = true;
  private readonly owed = new Map<Allocation, Trace>();
  private latest: { allocation: Allocation; member: Entry | undefined } | undefined;

  allocated(allocation: Allocation): void {
    if (!this.isCounting || isDisabled()) return;
    this.owed.set(allocation, traceCallers());
    this.latest = { allocation, member: containerMember() };
  }

  freed(allocation: Allocation): void {
    const { latest } = this;
    const callers = this.owed.get(allocation);
    this.owed.delete(allocation);
    this.latest = undefined;
    if (!latest?.member || latest.member !== containerMember()) return;
    // Someone else's container has moved to a new block, which is as much theirs as the old one.
    if (!callers || isInSharedFixture(callers)) this.owed.delete(latest.allocation);
  }

  list(): Allocation[] {
    if (isDisabled()) return [];
    return [...this.owed]
      .filter(([allocation, callers]) => allocation.isLive && !isInSharedFixture(callers))
      .map(([allocation]) => allocation);
  }

  forget(allocations: Allocation[]): void {
    for (const allocation of allocations) this.owed.delete(allocation);
  }

  /** A report names lines and not blocks. Where it leaves a line out, it may mean any block. */
  forgetListedIn({ message }: ViolationError): void {
    const isComplete = !/^ +and \d+ more sites?$/m.test(message);
    const isListed = ({ allocated }: Allocation): boolean =>
      !isComplete || !allocated || message.includes(` ${showSite(siteOf(allocated))} `);
    this.forget(this.list().filter(isListed));
  }
}

/** Its stack is the line that allocated, which is where a code frame should point. */
export function leakViolation(allocations: Allocation[]): ViolationError {
  const violation = createViolation(memoryLeak(allocations));
  const { file, line, column } = violation.sites.used;
  violation.stack = `${violation}${line > 0 ? `\n    at ${file}:${line}:${column}` : ''}`;
  return violation;
}
