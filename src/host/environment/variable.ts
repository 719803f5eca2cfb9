import { isSeed, SEED_CHOICES } from '../../../debug/reports/choices.js';
import { showValue } from '../../../debug/reports/user-text.js';

export const PREFIX = 'SAFE_CONTAINERS_';

const YES = ['1', 'true', 'yes', 'on'];
const NO = ['0', 'false', 'no', 'off'];

export function environment(): Record<string, string | undefined> {
  return globalThis.process?.env ?? {};
}

/** Takes off the spaces, quotes and CR that shells and `.env` files leave around a value. */
function unwrap(text: string): string {
  const trimmed = text.trim();
  return /^(["']).*\1$/s.test(trimmed) ? trimmed.slice(1, -1).trim() : trimmed;
}

function refuse(name: string, value: string, expected: string): never {
  throw new Error(`${PREFIX}${name} is ${showValue(value)}; it must be ${expected}`);
}

function pick<T extends string>(name: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === text.toLowerCase());
  return choice ?? refuse(name, text, `one of ${choices.join(', ')}`);
}

// Each reader gives `undefined` for a variable that is unset or empty.

export function readText(name: string): string | undefined {
  return unwrap(environment()[PREFIX + name] ?? '') || undefined;
}

export function readChoice<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const text = readText(name);
  return text === undefined ? undefined : pick(name, text, choices);
}

export function readChoices<T extends string>(
  name: string,
  choices: readonly T[],
): T[] | undefined {
  const items = readText(name)?.split(',');
  return items
    ?.map((item) => item.replace(/^[\s"']+|[\s"']+$/g, ''))
    .filter(Boolean)
    .map((item) => pick(name, item, choices));
}

export function readBoolean(name: string): boolean | undefined {
  const choice = readChoice(name, [...YES, ...NO]);
  return choice === undefined ? undefined : YES.includes(choice);
}

/** One of `choices`, where a yes means the first and a no means the last. */
export function readLevel<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const text = readText(name)?.toLowerCase() ?? '';
  if (YES.includes(text)) return choices[0];
  return NO.includes(text) ? choices.at(-1) : readChoice(name, choices);
}

export function readSeed(): number | undefined {
  const text = readText('SEED');
  if (text === undefined) return undefined;
  return isSeed(Number(text)) ? Number(text) : refuse('SEED', text, SEED_CHOICES);
}
