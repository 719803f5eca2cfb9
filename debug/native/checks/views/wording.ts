import type { Problem } from '../../../reports/problem.js';
import { counted } from '../../../reports/user-text.js';

export function viewDetached(kind: string): Problem {
  return {
    code: 'view-detached',
    headline: `${kind} used after its memory grew or was transferred, which left it with no elements`,
    fix: 'make a new view of memory.buffer after every call that may allocate, or stop using it after a transfer',
  };
}

export function viewOffsetIgnored(byteOffset: number): Problem {
  return {
    code: 'view-offset-ignored',
    headline: `a view is built on the whole buffer of another, which starts ${counted(byteOffset, 'byte')} in`,
    fix: "pass the other view's byteOffset and length as well as its buffer",
  };
}
