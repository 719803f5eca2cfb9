import type { Logger } from '../../containers/options.js';
import type { ViolationError } from '../../containers/violation-error.js';

/** One record, whose `msg` is the report's first line. */
export function logViolation(logger: Logger, violation: ViolationError, container?: string): void {
  const { code, sites, message } = violation;
  logger.error({ code, sites, container, report: message }, message.split('\n', 1)[0]);
}
