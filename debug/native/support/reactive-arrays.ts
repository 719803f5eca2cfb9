// Reading a reactive array subscribes the running effect to it. So the checks read the plain array
// that Vue or MobX keeps behind it. Any other proxy is asked nothing.
import { rawTextOf } from './function-text.js';
import { getOwnPropertyDescriptor, hasOwn, indexInText, ownKeys, realm } from './intrinsics.js';
import { SafeWeakMap } from './safe-maps.js';
import { builtInName, isArray, isPlainArray } from './values.js';

const DEEPEST_WRAPPING = 3;

/** `null` for a proxy that was asked and is of neither library. */
const plainArrays = new SafeWeakMap<unknown[], unknown[] | null>();
let isAnyKnown = false;

function isLibraryLoaded(): boolean {
  return hasOwn(realm, '__VUE_INSTANCE_SETTERS__') || hasOwn(realm, '__mobxGlobals');
}

/** Vue's reactivity on its own leaves no global, but its arrays have methods of their own. */
function isReplacement(method: unknown): boolean {
  if (typeof method !== 'function' || builtInName(method)) return false;
  return indexInText(rawTextOf(method), '(this') >= 0;
}

function behindMobx(proxy: unknown[]): unknown {
  const keys = ownKeys(proxy);
  const last = keys[keys.length - 1];
  if (typeof last !== 'symbol' || last.description !== 'mobx administration') return undefined;
  return getOwnPropertyDescriptor(proxy, last)!.value.values_;
}

function unwrapProxy(proxy: unknown[]): unknown[] | null {
  try {
    let inner: unknown = proxy;
    for (let depth = 0; depth < DEEPEST_WRAPPING && isArray(inner); depth++) {
      if (inner !== proxy && isPlainArray(inner)) return inner;
      const array: unknown[] & { __v_raw?: unknown } = inner;
      inner = array.__v_raw ?? behindMobx(array);
      // Vue 2 gives a real array other methods.
      if (inner === undefined && hasOwn(array, '__ob__')) return array;
    }
  } catch {
    // It is revoked, or refuses names that it does not know.
  }
  return null;
}

/** The plain array behind a reactive one. `method` is a member that the program has just read. */
export function behindReactive(array: unknown[], method?: unknown): unknown[] | undefined {
  let plain = plainArrays.get(array);
  if (plain === undefined && (isLibraryLoaded() || isReplacement(method))) {
    plainArrays.set(array, (plain = unwrapProxy(array)));
    isAnyKnown ||= plain !== null;
  }
  return plain ?? undefined;
}

/** An array of the same elements that can be read unobserved, if `value` has one. */
export function contentsOf(value: unknown): unknown[] | undefined {
  if (isPlainArray(value)) return value;
  return isArray(value) ? behindReactive(value) : undefined;
}

/** As `contentsOf` and quicker, for an array that is plain or was found to be reactive. */
export function knownContentsOf(array: unknown[]): unknown[] {
  return (isAnyKnown && plainArrays.get(array)) || array;
}
