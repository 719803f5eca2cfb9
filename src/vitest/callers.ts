// Two callers that offer no hook, and are known only by their frames.
import { captureTrace, framesOf, type Trace } from '../../debug/reports/trace.js';

const FRAMES_SEARCHED = 40;

export function traceCallers(): Trace {
  return captureTrace(traceCallers, FRAMES_SEARCHED);
}

/** Whether `assert.throws` or `assert.rejects` is waiting for what is about to be thrown. */
export function isUnderNodeAssert(): boolean {
  return framesOf(traceCallers()).some(({ file }) => file === 'node:assert');
}

/** Vitest builds a file's or a worker's fixture inside the first test that asks for it. */
export function isInSharedFixture(callers: Trace): boolean {
  return framesOf(callers).some(({ callSite }) => /resolveScopeFixtureValue/.test(`${callSite}`));
}
