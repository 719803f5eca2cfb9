import type { Method } from './natives.js';

/** The transform adds a parameter of this name to each comparator that it sees has no side effects. */
export const PURE_MARKER = '$scPure';

const MARKED = /^[^(]*\([^()]*\$scPure/;

function sourceOf(compare: Method): string {
  return Function.prototype.toString.call(compare);
}

/** Whether the function's own code ends in one comparison and has no other way to answer. */
export function canOnlyAnswerBooleans(compare: Method): boolean {
  const body = sourceOf(compare).replaceAll(/=>|\?\.|--|"[^"\n]*"|'[^'\n]*'|\/\/.*/g, ' ');
  return /[<>]|[=!]==?/.test(body) && !/[-?]|&&|\|\||\b(if|switch|try)\b/.test(body);
}

/** A getter or a `valueOf` runs code of the user's that the transform did not see. */
function hasHiddenCode(element: unknown): boolean {
  for (let owner = element; typeof owner === 'object' && owner !== null;) {
    const parent: unknown = Object.getPrototypeOf(owner);
    if ((parent === null && owner !== element) || Array.isArray(owner) || owner instanceof Date)
      return false;
    const properties = Object.getOwnPropertyDescriptors(owner);
    if (Object.hasOwn(properties, 'valueOf') || Object.values(properties).some(({ get }) => get))
      return true;
    owner = parent;
  }
  return false;
}

export function isSafeToProbe(compare: Method, sample: unknown): boolean {
  return MARKED.test(sourceOf(compare)) && !hasHiddenCode(sample);
}
