import type { pino } from 'pino';
import type { Logger } from '../../../containers/options.js';
import { plainText } from '../../../debug/reports/user-text.js';
import { builtin } from './builtins.js';
import { loadDependency } from './own-files.js';
import { shielded } from './shield.js';

function openForAppending(path: string): number {
  try {
    return builtin('fs').openSync(path, 'a');
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code;
    const message = `SAFE_CONTAINERS_LOG is "${plainText(path, 300)}", which cannot be written (${reason})`;
    throw new Error(message, { cause });
  }
}

/**
 * Each record is one synchronous append, so none is lost at an exit or torn by another process.
 * A bad path fails now, but pino is loaded only for the first record.
 */
export function fileLogger(file: string): Logger {
  const path = builtin('path').resolve(file);
  builtin('fs').closeSync(openForAppending(path));
  let logger: Logger | undefined;
  const create = (): Logger => {
    const createLogger = loadDependency<typeof pino>('pino');
    const destination = createLogger.destination({ dest: openForAppending(path), sync: true });
    return createLogger({ name: 'safe-containers' }, destination);
  };
  return {
    error: (record, message) => shielded(() => (logger ??= create()).error(record, message)),
  };
}
