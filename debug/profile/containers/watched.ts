// Our containers have no counting in them. Under the profiler, it is added from outside.
import { getPrototypeOf } from '../../native/support/intrinsics.js';
import { SafeWeakMap } from '../../native/support/safe-maps.js';
import type { AdviceCode } from '../../reports/costs.js';
import type { SiteLabel } from '../../reports/trace.js';
import { SearchTally } from '../searches.js';
import { SortTally } from '../sorts.js';
import { Tally } from '../tally.js';

const { setPrototypeOf } = Object;

/** The tallies of all the containers that one line constructs. */
export class Origin {
  private readonly tallies: Partial<Record<AdviceCode, Tally>> = { __proto__: null } as object;

  constructor(
    readonly label: SiteLabel,
    private readonly collection: string,
  ) {}

  tally(code: 'linear-search'): SearchTally;
  tally(code: 'repeated-sort'): SortTally;
  tally(code: AdviceCode): Tally;
  tally(code: AdviceCode): Tally {
    const Kind =
      code === 'linear-search' ? SearchTally : code === 'repeated-sort' ? SortTally : Tally;
    return (this.tallies[code] ??= new Kind(code, this.label, this.collection));
  }
}

export const origins = new SafeWeakMap<object, Origin>();

export const creationOf = (value: object): SiteLabel | undefined => origins.get(value)?.label;

/**
 * Gives a function that moves a store to a counting subclass of its own class, whichever build and
 * copy of the library that is from. A store is private, so the program cannot tell.
 */
export function recasting<Store extends object, Counting extends Store>(
  extend: (Base: new (...args: never[]) => Store) => { prototype: Counting },
): (store: object) => Counting {
  const subclasses = new SafeWeakMap<object, object>();
  return (store) => {
    const prototype = getPrototypeOf(store)!;
    if (!subclasses.has(prototype)) {
      const subclass = extend(prototype.constructor as new () => Store).prototype;
      subclasses.set(prototype, subclass).set(subclass, subclass);
    }
    return setPrototypeOf(store, subclasses.get(prototype)!);
  };
}
