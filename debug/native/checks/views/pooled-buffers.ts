// Node cuts small Buffers from one shared pool, so the `.buffer` of one holds other data too.
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { getterOf, isView, realm } from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import { dispatch, type Call } from '../../support/method-calls.js';
import {
  inheritsFrom,
  typedBufferOf,
  typedKindOf,
  typedLengthOf,
  typedOffsetOf,
} from '../../support/values.js';
import { poolRead } from './wording.js';

/** The part of the pool that is the Buffer's own. */
interface Share {
  readonly start: number;
  readonly end: number;
  /** Where a view was built on it. */
  readonly site: SiteLabel;
}

const { Buffer: NodeBuffer } = realm as { Buffer?: { prototype: object; poolSize: number } };
export const dataBufferOf = getterOf<ArrayBuffer>(DataView.prototype, 'buffer');
const dataOffsetOf = getterOf<number>(DataView.prototype, 'byteOffset');

const shares = new SafeWeakMap<object, Share>();
let isAnyShared = false;
/** By pool, the Buffer whose `.buffer` was last handed on. */
const lent = new SafeWeakMap<object, Share>();
let isAnyLent = false;

function shareOf(source: unknown, site: SiteLabel): Share | undefined {
  if (!NodeBuffer || !typedKindOf(source) || typedOffsetOf(source) === 0) return undefined;
  if (typedBufferOf(source).byteLength !== NodeBuffer.poolSize) return undefined;
  if (!inheritsFrom(source, NodeBuffer.prototype)) return undefined;
  const start = typedOffsetOf(source);
  return { start, end: start + typedLengthOf(source), site };
}

export const isPoolView = (view: object): boolean => isAnyShared && shares.has(view);

/** A `DataView` of the whole pool is right as long as each access adds the Buffer's offset. */
export function accessPool(call: Call<object>, args: unknown[]): unknown {
  const { start, end, site } = shares.get(call.receiver)!;
  const place = typeof args[0] === 'number' ? dataOffsetOf(call.receiver) + args[0] : start;
  if (place < start || place > end) {
    shares.delete(call.receiver);
    reportAt(site, poolRead(start, call.site), dispatch);
  }
  return call.proceed(args);
}

const bufferOf = (view: unknown): object =>
  typedKindOf(view) ? typedBufferOf(view) : dataBufferOf(view);

function judgeView(view: object, share: Share, entry: Entry): void {
  if (!typedKindOf(view)) {
    shares.set(view, share);
    isAnyShared = true;
  } else if (typedOffsetOf(view) < share.start && typedLengthOf(view) > 0) {
    reportAt(share.site, poolRead(share.start), entry);
  }
}

export const calls = {
  /** Surrounds `new Uint8Array(source.buffer, …)` and its kin. */
  checkPoolView<T>(view: T, source: unknown, site: SiteLabel): T {
    const share = shareOf(source, site);
    if (share && isView(view) && bufferOf(view) === typedBufferOf(source))
      judgeView(view, share, calls.checkPoolView);
    return view;
  },
  /** Surrounds the `source` of a `source.buffer` that is returned or kept without its offset. */
  notePoolLent<T>(source: T, site: SiteLabel): T {
    const share = shareOf(source, site);
    if (share) lent.set(typedBufferOf(source), share);
    isAnyLent ||= share !== undefined;
    return source;
  },
  /** Surrounds `new Uint8Array(buffer)` and its kin. */
  checkLentView<T>(view: T, site: SiteLabel): T {
    const share = isAnyLent && isView(view) && lent.get(bufferOf(view));
    if (share) judgeView(view, { start: share.start, end: share.end, site }, calls.checkLentView);
    return view;
  },
  /** Surrounds the `source` of `source.buffer.slice(0, …)` or `decode(source.buffer)`. */
  checkPoolStart<T>(source: T, site: SiteLabel): T {
    const share = shareOf(source, site);
    if (share) reportAt(site, poolRead(share.start), calls.checkPoolStart);
    return source;
  },
};
