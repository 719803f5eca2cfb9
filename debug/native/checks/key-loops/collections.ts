import { getterOf, uncurry } from '../../support/intrinsics.js';
import { inheritsFrom } from '../../support/values.js';

/** The engine's own members of `Map` or of `Set`. */
export interface Kind {
  readonly name: string;
  readonly prototype: object;
  readonly keys: unknown;
  readonly values: unknown;
  readonly entries: unknown;
  readonly forEach: unknown;
  has(collection: object, key: unknown): boolean;
  sizeOf(collection: unknown): number;
}

function describe({ name, prototype }: MapConstructor | SetConstructor): Kind {
  const { keys, values, entries, forEach, has } = prototype;
  const sizeOf = getterOf<number>(prototype, 'size');
  return { name, prototype, keys, values, entries, forEach, has: uncurry(has), sizeOf };
}

const MAP = describe(Map);
const SET = describe(Set);

/** A proxy may lend the methods of a collection without being one. */
function ifInstance(kind: Kind, value: unknown): Kind | undefined {
  try {
    kind.sizeOf(value);
    return kind;
  } catch {
    return undefined;
  }
}

export function kindIterated(method: unknown, receiver: unknown): Kind | undefined {
  if (method === SET.values || method === SET.entries) return ifInstance(SET, receiver);
  const isMaps = method === MAP.entries || method === MAP.keys || method === MAP.values;
  return isMaps ? ifInstance(MAP, receiver) : undefined;
}

export function kindLoopedOver(method: unknown, receiver: unknown): Kind | undefined {
  if (method === SET.forEach) return ifInstance(SET, receiver);
  return method === MAP.forEach ? ifInstance(MAP, receiver) : undefined;
}

export function kindOf(value: unknown): Kind | undefined {
  if (inheritsFrom(value, MAP.prototype)) return ifInstance(MAP, value);
  return inheritsFrom(value, SET.prototype) ? ifInstance(SET, value) : undefined;
}
