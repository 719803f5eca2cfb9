import type { RunnerTestCase } from 'vitest';
import { ViolationError } from '../../containers/violation-error.js';
import { settings } from '../../debug/reports/settings.js';
import { showSite } from '../../debug/reports/format.js';
import { logViolation } from '../../debug/reports/log.js';
import { leakViolation } from './leaks.js';
import { mentions } from './mentions.js';
import { currentWatches, Watch } from './watch.js';
import * as wording from './wording.js';

class TestWatch extends Watch {
  allowsViolations = false;
  allowsLeaks = false;

  constructor(readonly test: Readonly<RunnerTestCase>) {
    super();
    this.leaks.isCounting = false;
  }

  /** One for each code and line, unless the test has failed with it already. */
  swallowed(failures: unknown[]): ViolationError[] {
    if (this.allowsViolations) return [];
    const bySite = new Map<string, ViolationError>();
    for (const violation of this.violations) {
      const key = `${violation.code} ${showSite(violation.sites.used)}`;
      if (!bySite.has(key) && !mentions(failures, violation)) bySite.set(key, violation);
    }
    return [...bySite.values()].map(asSwallowed);
  }

  /** A test that failed may never have reached its clean-up, so it is not asked. */
  leaked(): ViolationError[] {
    const leaks = this.allowsLeaks || this.test.result?.state !== 'pass' ? [] : this.leaks.list();
    if (leaks.length === 0) return [];
    const violation = leakViolation(leaks);
    const { logger } = settings();
    if (logger) logViolation(logger, violation);
    return [retold(violation, wording.leaked(violation))];
  }
}

function asSwallowed(violation: ViolationError): ViolationError {
  return retold(violation, wording.swallowed(violation));
}

/** A copy with another message and the same frames. */
function retold(violation: ViolationError, message: string): ViolationError {
  const copy = new ViolationError(message, violation.code, violation.sites);
  copy.stack = [copy, ...(violation.stack?.match(/^ {4}at .*$/gm) ?? [])].join('\n');
  return copy;
}

function currentTest(): TestWatch | undefined {
  return currentWatches().find((watch) => watch instanceof TestWatch);
}

export function runningTest(caller: string): TestWatch {
  const watch = currentTest();
  if (!watch) throw new Error(wording.outsideTest(caller));
  return watch;
}

/** Waits for `beforeEach`, since the fixtures of a user's `aroundEach` are torn down after us. */
export function countAllocations(): void {
  const watch = currentTest();
  if (watch) watch.leaks.isCounting = true;
}

/** Runs one attempt at a test, with its hooks, and throws what it swallowed or leaked. */
export async function watchTest(
  test: Readonly<RunnerTestCase>,
  run: () => Promise<void>,
): Promise<void> {
  // The set-up may have been both listed and imported.
  if (currentTest()?.test === test) return run();
  const watch = new TestWatch(test);
  const earlierFailures = test.result?.errors?.length ?? 0;
  await watch.run(run).finally(() => watch.close());
  if (test.result?.state === 'skip') return;
  const failures = test.result?.errors?.slice(earlierFailures) ?? [];
  const findings = [...watch.swallowed(failures), ...watch.leaked()];
  // Vitest lists the members one by one.
  if (findings.length > 0) throw new AggregateError(findings);
}
