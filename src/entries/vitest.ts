// Vitest evaluates this file again for each test file, and all that it imports only once.
import { beforeEach, chai, expect, TestRunner, type TestContext } from 'vitest';
import type { ViolationCode } from '../../containers/violation-codes.js';
import * as support from '../vitest/support.js';

type Verdict<Subject> = Subject extends () => PromiseLike<unknown> ? Promise<void> : void;

declare module 'vitest' {
  interface Matchers<T> {
    /** The function commits a violation, with this code if one is given. Await it if it is async. */
    toViolate(code?: ViolationCode): Verdict<T>;
    /** The function leaves a block or pooled object unfreed, or the allocator or pool has one out. */
    toLeak(): Verdict<T>;
  }
}

/** Lets the running test catch violations without failing for it. */
export function allowViolations(): void {
  support.runningTest('allowViolations').allowsViolations = true;
}

/** Lets the running test leave blocks and pooled objects unfreed. */
export function allowLeaks(): void {
  support.runningTest('allowLeaks').allowsLeaks = true;
}

support.install(expect, chai.Assertion.prototype);

// `aroundEach()` would set automatic fixtures up before our hook, and tear them down only after it.
TestRunner.getCurrentSuite().on('aroundEach', (run: () => Promise<void>, { task }: TestContext) =>
  support.watchTest(task, run),
);
beforeEach(() => support.countAllocations());
