import type { Method } from './natives.js';

/** The transform adds a parameter of this name to each comparator that it sees has no side effects. */
export const PURE_MARKER = '$scPure';

const MARKED = /^[^(]*\([^()]*\$scPure/;
const NOT_OPERATORS = /=>|\?\.|"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[^]*?\*\//g;
const CONVERSIONS = new Set<PropertyKey>(['valueOf', 'toString', Symbol.toPrimitive]);
const BUILT_IN_PROTOTYPES = new Set<unknown>(
  [Date, Map, Set, RegExp].map((type) => type.prototype),
);
const PROPERTIES_SEEN = 64;

function sourceOf(compare: Method): string {
  return Function.prototype.toString.call(compare);
}

/** `text` without the arguments of its calls, and without its other parentheses. */
function withoutArguments(text: string): string {
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replace(/([\w$\]]?)\(([^()]*)\)/g, (_, callee, inside) => callee || ` ${inside} `);
  }
  return text;
}

/** Whether the function's own code ends in one comparison and has no other way to answer. */
export function canOnlyAnswerBooleans(compare: Method): boolean {
  const code = sourceOf(compare).replaceAll(NOT_OPERATORS, ' ');
  const [head, ...returned] = code.split(/\breturn\b/);
  if (returned.length > 1) return false;
  const answer = withoutArguments(returned[0] ?? head);
  return /[<>]|[=!]==?/.test(answer) && !/\?|&&|\|\|/.test(answer);
}

/** A getter or a conversion runs code of the user's that the transform did not see. */
function hasHiddenCode(value: unknown, depth: number): boolean {
  if (ArrayBuffer.isView(value)) return false;
  if (Array.isArray(value)) return depth > 0 && sampleHasHiddenCode(value, depth - 1);
  for (let owner = value; typeof owner === 'object' && owner !== null;) {
    const parent: unknown = Object.getPrototypeOf(owner);
    if ((parent === null && owner !== value) || BUILT_IN_PROTOTYPES.has(owner)) return false;
    for (const key of Reflect.ownKeys(owner).slice(0, PROPERTIES_SEEN)) {
      const property = Object.getOwnPropertyDescriptor(owner, key);
      if (property?.get || CONVERSIONS.has(key)) return true;
      if (depth > 0 && hasHiddenCode(property?.value, depth - 1)) return true;
    }
    owner = parent;
  }
  return false;
}

function sampleHasHiddenCode(array: unknown[], depth: number): boolean {
  return [0, array.length - 1].some((index) => {
    const element = Object.getOwnPropertyDescriptor(array, index);
    return !!element?.get || hasHiddenCode(element?.value, depth);
  });
}

export function isSafeToProbe(compare: Method, array: unknown[]): boolean {
  return MARKED.test(sourceOf(compare)) && !sampleHasHiddenCode(array, 1);
}
