// What the set-up says around a report.
import { VIOLATION_CODES, type ViolationCode } from '../../containers/violation-codes.js';
import type { ViolationError } from '../../containers/violation-error.js';
import { showValue } from '../../debug/reports/user-text.js';

export const NEEDS_NODE =
  "safe-containers/vitest needs Node, and cannot run in Vitest's browser mode";

const UNCHECKED_HINT = 'Release containers and disabled codes report nothing.';

export function swallowed({ message }: ViolationError): string {
  return `${message}
This violation was caught, and no assertion expected it. If it is meant, use toViolate() or allowViolations().`;
}

export function leaked({ message }: ViolationError): string {
  return `${message}
The test ended with this still allocated. If it is meant, use toLeak() or allowLeaks().`;
}

export function violationVerdict(
  isNot: boolean,
  code: ViolationCode | undefined,
  found: ViolationError | undefined,
): string {
  const expected = `expected ${isNot ? 'no' : 'a'} violation${code ? ` with the code ${code}` : ''}`;
  return found
    ? `${expected}, but got: ${found.message}`
    : `${expected}, but there was none. ${UNCHECKED_HINT}`;
}

export function leakVerdict(found: ViolationError | undefined): string {
  return found
    ? `expected no leak, but ${found.message}`
    : `expected a leak, but no DebugAllocator block or pooled object was left. ${UNCHECKED_HINT}`;
}

export function notAFunction(subject: unknown): string {
  return `toViolate() needs a function, as in expect(() => queue.front()), but got ${showValue(subject)}`;
}

export function cannotLeak(subject: unknown): string {
  return `toLeak() needs a function, a DebugAllocator or an ObjectPool, but got ${showValue(subject)}`;
}

export function unknownCode(code: unknown): string {
  return `${showValue(code)} is not a violation code. The codes are ${VIOLATION_CODES.join(', ')}`;
}

export function outsideTest(caller: string): string {
  return `${caller}() applies to one test: call it in the test, or in beforeEach()`;
}
