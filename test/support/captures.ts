import { vi } from 'vitest';

/** How many stacks are captured while `action` runs. */
export function countCaptures(action: () => unknown): number {
  const capture = vi.spyOn(Error, 'captureStackTrace');
  try {
    action();
    return capture.mock.calls.length;
  } finally {
    capture.mockRestore();
  }
}
