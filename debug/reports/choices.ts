export const CHECKED_MODES = ['assertions', 'debug', 'pedantic'] as const;
export const VIOLATION_ACTIONS = ['throw', 'log', 'abort'] as const;
export const TRACE_LEVELS = ['mutations', 'auto', 'full', 'off'] as const;

export function isSeed(value: unknown): value is number {
  return typeof value === 'number' && value >>> 0 === value;
}

export const SEED_CHOICES = 'an integer from 0 to 4294967295';
