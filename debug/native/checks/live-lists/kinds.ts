// The platform's lists that change under a loop. They are known by their tag, in any realm and in jsdom.
import { host } from '../../../reports/host.js';
import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isView,
  matchOf,
} from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import { isArray } from '../../support/values.js';

export interface LiveKind {
  readonly name: string;
  /** The `forEach` of a list of names and values. A list with indices has none here. */
  readonly eachPair: unknown;
}

const INDEXED =
  /^(HTML(\w*Collection|SelectElement)|(Radio)?NodeList|NamedNodeMap|DOMTokenList|CSSRuleList|CSSStyle(Declaration|Properties)|StyleSheetList)$/;
const PAIRED = /^(URLSearchParams|FormData|Headers)$/;

const { toStringTag: TAG } = Symbol;
const PLAIN = Object.prototype;
const kinds = new SafeWeakMap<object, LiveKind | null>();

function describe(prototype: object): LiveKind | null {
  if (host.isProxy?.(prototype)) return null;
  const name: unknown = getOwnPropertyDescriptor(prototype, TAG)?.value;
  if (typeof name !== 'string') return null;
  if (matchOf(INDEXED, name)) return { name, eachPair: undefined };
  const eachPair: unknown = getOwnPropertyDescriptor(prototype, 'forEach')?.value;
  return eachPair && matchOf(PAIRED, name) ? { name, eachPair } : null;
}

export function liveKindOf(value: unknown): LiveKind | undefined {
  if (typeof value !== 'object' || value === null || isView(value) || isArray(value))
    return undefined;
  try {
    const prototype = getPrototypeOf(value);
    if (prototype === PLAIN || prototype === null) return undefined;
    let kind = kinds.get(prototype);
    if (kind === undefined) kinds.set(prototype, (kind = describe(prototype)));
    return kind ?? undefined;
  } catch {
    // A revoked proxy, on which the program's own operation is to fail.
    return undefined;
  }
}
