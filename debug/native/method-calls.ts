import type { Entry, SiteLabel } from '../reports/trace.js';
import { reduceArray, walkArray, walkKeys, type Exit } from './callback-loops.js';
import { nativesOf, walksOver, type Collection } from './key-walk.js';
import { ARRAY, invoke, isNative, typedKindOf, type Method, type Methods } from './natives.js';
import { sort } from './sorting.js';
import { editFront, search, splice } from './splicing.js';

/**
 * Stands in for an array during one call: `array.sort(…)` becomes `on(array, site).sort(…)`. Any
 * other receiver is left to itself. Each method reads the array's own once, and checks only if that
 * is the engine's.
 */
class ArrayCall {
  constructor(
    private readonly array: unknown[],
    private readonly site: SiteLabel,
    /** Where the methods are looked up, which for `[].splice.call(array, …)` is not the array. */
    private readonly owner: Methods,
    private readonly hasComputedStart: boolean,
  ) {}

  forEach(...args: unknown[]): unknown {
    return this.walk(this.owner.forEach, 'forEach', args, 'never', this.forEach);
  }

  map(...args: unknown[]): unknown {
    return this.walk(this.owner.map, 'map', args, 'never', this.map);
  }

  filter(...args: unknown[]): unknown {
    return this.walk(this.owner.filter, 'filter', args, 'never', this.filter);
  }

  flatMap(...args: unknown[]): unknown {
    return this.walk(this.owner.flatMap, 'flatMap', args, 'never', this.flatMap);
  }

  some(...args: unknown[]): unknown {
    return this.walk(this.owner.some, 'some', args, 'truthy', this.some);
  }

  every(...args: unknown[]): unknown {
    return this.walk(this.owner.every, 'every', args, 'falsy', this.every);
  }

  find(...args: unknown[]): unknown {
    return this.walk(this.owner.find, 'find', args, 'truthy', this.find);
  }

  reduce(...args: unknown[]): unknown {
    return this.run('reduce', args, (method) =>
      reduceArray(method, this.array, args, this.site, this.reduce),
    );
  }

  findIndex(...args: unknown[]): unknown {
    return this.run('findIndex', args, (method) => {
      const walk = (): unknown =>
        walkArray(method, this.array, args, 'truthy', this.site, this.findIndex);
      return search(walk, this.array, args, this.site);
    });
  }

  findLastIndex(...args: unknown[]): unknown {
    return this.plainly(search, 'findLastIndex', args);
  }

  indexOf(...args: unknown[]): unknown {
    return this.plainly(search, 'indexOf', args);
  }

  lastIndexOf(...args: unknown[]): unknown {
    return this.plainly(search, 'lastIndexOf', args);
  }

  shift(...args: unknown[]): unknown {
    return this.plainly(editFront, 'shift', args);
  }

  unshift(...args: unknown[]): unknown {
    return this.plainly(editFront, 'unshift', args);
  }

  splice(...args: unknown[]): unknown {
    return this.run('splice', args, (method) =>
      splice(method, this.array, args, this.hasComputedStart, this.site, this.splice),
    );
  }

  sort(...args: unknown[]): unknown {
    return this.run('sort', args, (method) => sort(method, this.array, args, this.site, this.sort));
  }

  toSorted(...args: unknown[]): unknown {
    return this.run('toSorted', args, (method) =>
      sort(method, this.array, args, this.site, this.toSorted),
    );
  }

  private walk(method: unknown, name: string, args: unknown[], exit: Exit, entry: Entry): unknown {
    if (!isNative(method, ARRAY[name])) return invoke(method, this.array, args, name);
    return walkArray(method, this.array, args, exit, this.site, entry);
  }

  private plainly(checked: typeof search, name: string, args: unknown[]): unknown {
    return this.run(name, args, (method) => checked(method, this.array, args, this.site));
  }

  private run(name: string, args: unknown[], checked: (method: Method) => unknown): unknown {
    const method: unknown = this.owner[name];
    return isNative(method, ARRAY[name]) ? checked(method) : invoke(method, this.array, args, name);
  }
}

/** The same for a `Map` or `Set`. */
class CollectionCall {
  constructor(
    private readonly collection: Collection,
    private readonly natives: Methods,
    private readonly site: SiteLabel,
  ) {}

  forEach(...args: unknown[]): unknown {
    const { collection, natives } = this;
    const method: unknown = collection.forEach;
    if (method !== natives.forEach) return invoke(method, collection, args, 'forEach');
    return walkKeys(natives, collection, args, this.site, this.forEach);
  }

  delete(...args: unknown[]): unknown {
    for (const walk of walksOver(this.collection) ?? []) walk.deleting(args[0], this.site);
    return invoke(this.collection.delete, this.collection, args, 'delete');
  }

  clear(...args: unknown[]): unknown {
    for (const walk of walksOver(this.collection) ?? []) walk.clearing(this.site);
    return invoke(this.collection.clear, this.collection, args, 'clear');
  }
}

export function on(receiver: unknown, site: SiteLabel, hasComputedStart = false): unknown {
  return Array.isArray(receiver)
    ? new ArrayCall(receiver, site, receiver as unknown as Methods, hasComputedStart)
    : receiver;
}

export function onSortable(receiver: unknown, site: SiteLabel): unknown {
  return typedKindOf(receiver)
    ? new ArrayCall(receiver as unknown[], site, receiver as Methods, false)
    : on(receiver, site);
}

export function onWalkable(receiver: unknown, site: SiteLabel): unknown {
  if (Array.isArray(receiver)) return on(receiver, site);
  const natives = nativesOf(receiver);
  return natives ? new CollectionCall(receiver as Collection, natives, site) : receiver;
}

/** A `delete` or `clear` matters only while a loop over that very collection runs. */
export function onWalked(receiver: unknown, site: SiteLabel): unknown {
  return walksOver(receiver)?.length ? onWalkable(receiver, site) : receiver;
}

/** For `….splice.call(array, …)` and `.apply`: a function to call in the method's place. */
export function borrowed(
  method: unknown,
  name: string,
  site: SiteLabel,
  hasComputedStart = false,
): unknown {
  if (!isNative(method, ARRAY[name])) return method;
  return function (this: unknown, ...args: unknown[]): unknown {
    if (!Array.isArray(this)) return Reflect.apply(method, this, args);
    const call = new ArrayCall(this, site, { [name]: method }, hasComputedStart);
    return Reflect.apply((call as unknown as Methods)[name], call, args);
  };
}
