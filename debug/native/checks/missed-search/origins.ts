import type { SiteLabel } from '../../../reports/trace.js';

/** Stands for the search in the function that gave an index, which only running it tells. */
export const RETURNED = 0;
/** Says nothing of the index: the object is a `Map` or `Set` that serves as a plain table. */
export const BARE = 1;

/**
 * What the transform saw of an index: the search that gave it; `RETURNED`; `BARE`; `false` for a constant;
 * `true` for the key of a table entry that was found absent; or nothing.
 */
export type IndexOrigin = SiteLabel | typeof RETURNED | typeof BARE | boolean | undefined;
