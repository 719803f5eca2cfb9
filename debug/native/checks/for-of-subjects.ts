// One look at the subject of a `for…of` serves every check that follows such a loop.
import type { SiteLabel } from '../../reports/trace.js';
import { asyncIteratorOf, Handover } from '../support/consumers.js';
import { failAs } from '../support/engine-errors.js';
import { isView, ITERATOR, type Method } from '../support/intrinsics.js';
import { arrayLoopOver } from './array-loops/for-of.js';
import { followedLoopOver } from './iterator-loops/index.js';
import { keyLoopOver } from './key-loops/index.js';

function watched(subject: unknown, method: Method, site: SiteLabel): unknown {
  return (
    arrayLoopOver(subject, method, site) ??
    keyLoopOver(subject, method, site) ??
    followedLoopOver(subject, method, site)
  );
}

/** `for (x of a)` becomes `for (x of loopOver(a, …))`. */
function loopOver(subject: unknown, text: string, replica: string, site: SiteLabel): unknown {
  if (typeof subject === 'string' || isView(subject)) return subject;
  const method = (subject as Record<symbol, unknown> | undefined)?.[ITERATOR];
  if (typeof method !== 'function') failAs(replica, subject, text, loopOver);
  return watched(subject, method as Method, site);
}

function asyncLoopOver(subject: unknown, failure: string, site: SiteLabel): unknown {
  const iterable = asyncIteratorOf(subject, failure, asyncLoopOver);
  return iterable instanceof Handover ? watched(subject, iterable.method, site) : iterable;
}

export const calls = { loopOver, asyncLoopOver };
