import { showSite, sourceAt } from '../reports/format.js';
import type { Event, Problem } from '../reports/problem.js';
import { siteOf, type SiteLabel } from '../reports/trace.js';
import { counted, showValue } from '../reports/user-text.js';

function mutationAt(label: SiteLabel | undefined, note: string): { invalidated: Event } {
  return {
    invalidated: label
      ? { trace: { label }, note }
      : { trace: undefined, note: `${note}, in code that is not instrumented` },
  };
}

function row(name: string, label: SiteLabel): [string, string] {
  const site = siteOf({ label });
  return [name, `${showSite(site)}  ${sourceAt(site)}`];
}

export function loopSkips(element: unknown, removal: SiteLabel | undefined): Problem {
  return {
    code: 'loop-skips',
    headline: 'a loop skips an element, because an earlier one was removed from its array',
    events: mutationAt(removal, 'moved the rest down'),
    details: [['skipped', showValue(element)]],
    fix: 'loop over a copy ([...array]), loop backwards, step the index back, or use filter()',
  };
}

export function loopRepeats(element: unknown, insertion: SiteLabel | undefined): Problem {
  return {
    code: 'loop-repeats',
    headline: 'a loop visits an element twice, because another was inserted before it',
    events: mutationAt(insertion, 'moved the rest up'),
    details: [['repeated', showValue(element)]],
    fix: 'loop over a copy ([...array]), step the index past the insertion, or build a new array',
  };
}

export function keyRepeats(kind: string, key: unknown, deletion: SiteLabel | undefined): Problem {
  return {
    code: 'loop-repeats',
    headline: `a loop meets a key of its ${kind} again, because it was deleted and added back`,
    events: mutationAt(deletion, 'deleted it'),
    details: [['key', showValue(key)]],
    fix: 'loop over a copy ([...collection]): a key that is added back goes to the end',
  };
}

export function spliceNotFound(victim: unknown, search: SiteLabel): Problem {
  return {
    code: 'splice-not-found',
    headline: 'splice() got the -1 of a search that found nothing, and so removes the last element',
    details: [row('searched', search), ['removes', showValue(victim)]],
    fix: 'test the index first: if (index !== -1) array.splice(index, 1)',
  };
}

export function numericDefaultSort(earlier: unknown, later: unknown): Problem {
  return {
    code: 'numeric-default-sort',
    headline: `numbers are sorted as text, which puts ${showValue(earlier)} before ${showValue(later)}`,
    fix: 'pass a comparator: sort((a, b) => a - b)',
  };
}

export function indexOutside(
  access: 'read' | 'write',
  kind: string,
  index: number,
  length: number,
): Problem {
  const lost = kind === 'Array' ? 'makes a property and no element' : 'is silently dropped';
  return {
    code: 'index-out-of-range',
    headline: `a ${access} at index ${index} ${access === 'write' ? lost : 'finds no element'}`,
    details: [['container', `${kind}, length ${length}`]],
    fix: Number.isInteger(index)
      ? 'check the bounds first; an index of -1 often comes from a search that found nothing'
      : 'the index is not an integer: round it, or find where the NaN comes from',
  };
}

export function viewDetached(kind: string): Problem {
  return {
    code: 'view-detached',
    headline: `${kind} used after its memory grew or was transferred, which left it with no elements`,
    fix: 'make a new view of memory.buffer after every call that may allocate, or stop using it after a transfer',
  };
}

export function arrayHole(index: number, maker: SiteLabel): Problem {
  return {
    code: 'array-hole',
    headline: `index ${index} is read, but the array has a hole there`,
    events: mutationAt(maker, 'made a hole'),
    fix: 'remove elements with splice() and add them with push(), or use a Map for sparse indices',
  };
}

export function viewOffsetIgnored(byteOffset: number): Problem {
  return {
    code: 'view-offset-ignored',
    headline: `a view is built on the whole buffer of another, which starts ${counted(byteOffset, 'byte')} in`,
    fix: "pass the other view's byteOffset and length as well as its buffer",
  };
}
