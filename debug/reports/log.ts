import type { Logger } from '../../containers/options.js';
import type { ViolationError } from '../../containers/violation-error.js';
import type { Finding } from './finding.js';

/** One record, whose `msg` is the report's first line. */
export function logViolation(
  logger: Logger,
  violation: ViolationError,
  container?: string,
  { callers, test }: Partial<Finding> = {},
): void {
  const { code, sites, message } = violation;
  logger.error(
    { code, sites, callers, test, container, report: message },
    message.split('\n', 1)[0],
  );
}
