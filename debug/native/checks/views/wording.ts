import type { Event, Problem } from '../../../reports/problem.js';
import { counted } from '../../../reports/user-text.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { eventAt } from '../../support/wording.js';

export function viewDetached(kind: string, detachment: Event | undefined): Problem {
  return {
    code: 'view-detached',
    headline: `${kind} used after its memory grew or was transferred, which left it with no elements`,
    events: { invalidated: detachment },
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

export function poolRead(byteOffset: number, access?: SiteLabel): Problem {
  return {
    code: 'view-offset-ignored',
    headline: `a Buffer's .buffer is Node's shared pool, in which its own bytes start ${counted(byteOffset, 'byte')} in`,
    places: access ? { accessed: eventAt(access) } : {},
    fix: "pass the Buffer's byteOffset and length as well as its buffer",
  };
}
