import type { MatcherState } from 'vitest';
import { VIOLATION_CODES, type ViolationCode } from '../../containers/violation-codes.js';
import type { ViolationError } from '../../containers/violation-error.js';
import { withOptions } from '../../debug/reports/settings.js';
import { leakViolation } from './leaks.js';
import { acknowledge, currentWatches, Watch } from './watch.js';
import * as wording from './wording.js';

interface Verdict {
  pass: boolean;
  message(): string;
}

/** `thrown` holds what the function threw, if it did: that may be `undefined`. */
type Judge = (watch: Watch, thrown: unknown[]) => Verdict;

/** Runs a function, sync or async, under a watch of its own. */
function observe(action: () => unknown, judge: Judge): Verdict | Promise<Verdict> {
  const watch = new Watch(currentWatches()[0]);
  const finish = (...thrown: unknown[]): Verdict => {
    watch.close();
    return judge(watch, thrown);
  };
  let result: unknown;
  try {
    result = watch.run(action);
  } catch (error) {
    return finish(error);
  }
  const isAsync = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
  return isAsync ? Promise.resolve(result).then(() => finish(), finish) : finish();
}

/** By name, since another copy of this library has a class of its own. */
function isViolation(error: unknown): error is ViolationError {
  return (error as Error | undefined)?.name === 'ViolationError';
}

function judgeViolations(
  action: () => unknown,
  code: ViolationCode | undefined,
  isNot: boolean,
  explain: (found: ViolationError | undefined) => string,
): Verdict | Promise<Verdict> {
  const throwing = (): unknown => withOptions({ onViolation: 'throw' }, action);
  return observe(throwing, (watch, thrown) => {
    const seen = [...watch.violations, ...thrown.filter(isViolation)];
    const matching = new Set(seen.filter((violation) => !code || violation.code === code));
    const [found] = matching;
    // An error that the assertion is not about must not be lost. One that wraps the violation may.
    const unrelated = thrown.filter((error) =>
      isViolation(error) ? !matching.has(error) && (found || isNot) : !found,
    );
    acknowledge((violation) => matching.has(violation));
    if (unrelated.length > 0) throw unrelated[0];
    return { pass: !!found, message: () => explain(found ?? seen[0]) };
  });
}

export function toViolate(
  this: MatcherState,
  subject: unknown,
  code?: ViolationCode,
): Verdict | Promise<Verdict> {
  if (typeof subject !== 'function') throw new TypeError(wording.notAFunction(subject));
  if (code !== undefined && !VIOLATION_CODES.includes(code))
    throw new TypeError(wording.unknownCode(code));
  const { isNot } = this;
  return judgeViolations(subject as () => unknown, code, isNot, (found) =>
    wording.violationVerdict(isNot, code, found),
  );
}

export function toLeak(this: MatcherState, subject: unknown): Verdict | Promise<Verdict> {
  if (typeof subject === 'function') {
    return observe(subject as () => unknown, (watch, thrown) => {
      if (thrown.length > 0) throw thrown[0];
      const leaks = watch.leaks.list();
      for (const outer of currentWatches()) outer.leaks.forget(leaks);
      const pass = leaks.length > 0;
      return { pass, message: () => wording.leakVerdict(pass ? leakViolation(leaks) : undefined) };
    });
  }
  const owner = subject as { checkLeaks(): void } | undefined;
  if (typeof owner?.checkLeaks !== 'function') throw new TypeError(wording.cannotLeak(subject));
  // As if negated, so that any other finding of `checkLeaks` fails the test as itself.
  return judgeViolations(() => owner.checkLeaks(), 'memory-leak', true, wording.leakVerdict);
}
