// A loop on `!step.done`, as compilers write it. Its helper may be the program's own, and do anything.
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import type { Follower } from '../../support/followed-iterator.js';
import { ARRAY_ITERATOR, isPrototypeOf, lookUpGetter } from '../../support/intrinsics.js';
import { holdReceiver } from '../../support/method-calls.js';
import { isObject } from '../../support/values.js';
import { IndexFollower, keyFollowerOf, listFollowerOf } from './followers.js';
import { claim } from './index.js';

export interface ProtocolLoop extends Follower {
  latest: unknown;
}

/** Passes results on, if the first shows that they can be read with none of the program's code running. */
class WaryLoop implements ProtocolLoop {
  latest: unknown = undefined;
  private areResultsPlain: boolean | undefined = undefined;

  constructor(private readonly follower: Follower) {}

  step(result: IteratorResult<unknown>, entry: Entry): void {
    this.areResultsPlain ??= !lookUpGetter(result, 'done') && !lookUpGetter(result, 'value');
    if (this.areResultsPlain) this.follower.step(result, entry);
  }
}

/** Like `liveKindOf`, this may ask a proxy for its prototype. */
function isArrayIterator(iterator: unknown): boolean {
  try {
    return isPrototypeOf(ARRAY_ITERATOR, iterator as object);
  } catch {
    return false;
  }
}

export const calls = {
  /** Holds the iterator, as in `take(loop = protocolLoop(helper(subject), subject, site))`. */
  protocolLoop(iterator: unknown, subject: unknown, site: SiteLabel): ProtocolLoop | undefined {
    const follower =
      listFollowerOf(subject, undefined, site, true) ??
      claim(subject, site) ??
      keyFollowerOf(subject, undefined, site) ??
      claim(iterator, site);
    const isTrusted = follower instanceof IndexFollower && isArrayIterator(iterator);
    holdReceiver(iterator);
    return isTrusted ? follower : follower && new WaryLoop(follower);
  },
  noteStep(result: unknown, loop: ProtocolLoop | undefined): unknown {
    if (loop !== undefined && result !== loop.latest && isObject(result))
      loop.step((loop.latest = result) as IteratorResult<unknown>, calls.noteStep);
    return result;
  },
};
