import type { Logger, Options } from '../../containers/options.js';
import { VIOLATION_CODES } from '../../containers/violation-codes.js';
import { showValue } from './user-text.js';
import { CHECKED_MODES, isSeed, SEED_CHOICES, TRACE_LEVELS, VIOLATION_ACTIONS } from './choices.js';

interface Rule {
  accepts(value: unknown): boolean;
  expected: string;
}

function oneOf(choices: readonly unknown[]): Rule {
  return { accepts: (value) => choices.includes(value), expected: `one of ${choices.join(', ')}` };
}

const action = oneOf(VIOLATION_ACTIONS);
const code = oneOf(VIOLATION_CODES);

const RULES: Record<keyof Options, Rule> = {
  mode: oneOf(CHECKED_MODES),
  onViolation: {
    accepts: (value) => typeof value === 'function' || action.accepts(value),
    expected: `a function or ${action.expected}`,
  },
  trace: oneOf(TRACE_LEVELS),
  disable: {
    accepts: (value) => Array.isArray(value) && value.every(code.accepts),
    expected: `an array of codes, each ${code.expected}`,
  },
  logger: {
    accepts: (value) => typeof (value as Logger | null)?.error === 'function',
    expected: 'a pino logger',
  },
  seed: { accepts: isSeed, expected: SEED_CHOICES },
};

/** A private copy of the options that are set. Throws before any of them takes effect. */
export function validateOptions(options: Options): Options {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`safe-containers: options must be an object, not ${showValue(options)}`);
  }
  const valid: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      const known = Object.keys(RULES).join(', ');
      throw new TypeError(`safe-containers: no option ${showValue(name)}; there are ${known}`);
    }
    if (value === undefined) continue;
    const { accepts, expected } = RULES[name as keyof Options];
    if (!accepts(value)) {
      throw new TypeError(
        `safe-containers: ${name} is ${showValue(value)}; it must be ${expected}`,
      );
    }
    valid[name] = Array.isArray(value) ? [...value] : value;
  }
  return valid;
}
