import { preserveFunctionText } from '../../debug/native/support/function-text.js';
import { startChecks } from './start-checks.js';

/** Readies this realm for instrumented code. */
export function startRuntime(): void {
  startChecks();
  preserveFunctionText();
}
