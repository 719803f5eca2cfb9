import type { ViolationError } from '../../containers/violation-error.js';

/** Where errors, and the results of `Promise.allSettled`, keep another error or its text. */
const CARRIERS = ['message', 'cause', 'errors', 'reason'];

/** Whether `value` is the violation, a telling part of it, or an error or list that carries it. */
export function mentions(
  value: unknown,
  violation: ViolationError,
  seen = new Set<object>(),
): boolean {
  if (typeof value === 'string')
    return value === violation.code || value.includes(violation.message);
  if (typeof value !== 'object' || value === null || seen.has(value)) return false;
  seen.add(value);
  if ([violation, violation.sites, ...Object.values(violation.sites)].includes(value)) return true;
  // Descriptors, because a getter of the user's may do anything.
  const keys = Array.isArray(value) ? Object.keys(value) : CARRIERS;
  return keys.some((key) =>
    mentions(Object.getOwnPropertyDescriptor(value, key)?.value, violation, seen),
  );
}
