import type { TypedArray } from '../../containers/allocators/allocator.js';
import { reportAt } from '../reports/report.js';
import type { Entry, SiteLabel } from '../reports/trace.js';
import { viewDetached, viewOffsetIgnored } from './native-problems.js';
import { typedKindOf } from './natives.js';

/** Reports a typed array whose buffer is detached, and tells whether it is one. */
export function checkDetached(view: unknown, site: SiteLabel, entry: Entry): boolean {
  const kind = typedKindOf(view);
  if (!kind || (view as TypedArray).length > 0) return false;
  try {
    // Node 20 has no `detached`, but no view can be made of such a buffer.
    new Uint8Array((view as TypedArray).buffer, 0, 0);
    return false;
  } catch {
    reportAt(site, viewDetached(kind), entry);
    return true;
  }
}

/** Surrounds a value that is about to be copied from or into. */
export function copied<T>(value: T, site: SiteLabel): T {
  if (ArrayBuffer.isView(value)) checkDetached(value, site, copied);
  return value;
}

/** Pedantic: surrounds the `view` of `new DataView(view.buffer)`. */
export function wholeBufferOf<T>(view: T, site: SiteLabel): T {
  if (ArrayBuffer.isView(view) && view.byteOffset > 0)
    reportAt(site, viewOffsetIgnored(view.byteOffset), wholeBufferOf);
  return view;
}
