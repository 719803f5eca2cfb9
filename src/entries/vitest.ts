// Vitest evaluates this file again for each test file, and all that it imports only once.
import {
  beforeEach,
  chai,
  expect,
  TestRunner,
  type Assertion,
  type JestAssertion,
  type TestContext,
} from 'vitest';
import type { ViolationCode } from '../../containers/violation-codes.js';
import * as support from '../vitest/support.js';

type Verdict<Subject> = Subject extends () => PromiseLike<unknown> ? Promise<void> : void;

// `Matchers` has other type parameters in Vitest 5 than in 4, so no one declaration merges with both.
// Up to 4, an assertion also extends this interface.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    interface Matchers<R, T> {
      /** The function commits a violation, with this code if one is given. Await it if it is async. */
      toViolate(code?: ViolationCode): Verdict<T>;
      /** The function leaves a block or pooled object unfreed, or the allocator or pool has one out. */
      toLeak(): Verdict<T>;
    }
  }
}

// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore Only Vitest 5 uses this, and has both parameters. */
type SubjectOf<Self> = Self extends Assertion<infer _Result, infer Subject> ? Subject : unknown; // eslint-disable-line @typescript-eslint/no-unused-vars

interface OwnMatchers {
  /** The function commits a violation, with this code if one is given. Await it if it is async. */
  toViolate(code?: ViolationCode): Verdict<SubjectOf<this>>;
  /** The function leaves a block or pooled object unfreed, or the allocator or pool has one out. */
  toLeak(): Verdict<SubjectOf<this>>;
}

type MissingMatchers = 'toLeak' extends keyof JestAssertion<void> ? object : OwnMatchers;

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Matchers extends MissingMatchers {}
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
