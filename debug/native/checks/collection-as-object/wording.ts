import type { Problem } from '../../../reports/problem.js';
import { showValue } from '../../../reports/user-text.js';

const isMap = (kind: string): boolean => kind.endsWith('Map');
const isSet = (kind: string): boolean => kind.endsWith('Set');

function problem(headline: string, fix: string): Problem {
  return { code: 'collection-as-object', headline, fix };
}

export function entryRead(kind: string, key: unknown): Problem {
  const fix = isMap(kind)
    ? 'use get(key)'
    : isSet(kind)
      ? 'use has(key), or copy it into an array to reach an element by its position'
      : 'use at(index)';
  return problem(
    `[${showValue(key)}] reads a property of the ${kind}, and none of its elements`,
    fix,
  );
}

export function entryWritten(kind: string, key: unknown): Problem {
  return problem(
    `[${showValue(key)}] = sets a property of the ${kind}, and changes none of its elements`,
    isMap(kind) ? 'use set(key, value)' : 'use add(key)',
  );
}

export function entryByIn(kind: string, key: unknown): Problem {
  return problem(
    `${showValue(key)} in … looks among the properties of the ${kind}, and not among its elements`,
    isMap(kind) || isSet(kind) ? 'use has(key)' : 'use includes(element)',
  );
}

export function lengthRead(kind: string): Problem {
  return problem(`.length is undefined on the ${kind}`, 'use size');
}

export function entriesByForIn(kind: string): Problem {
  return problem(
    `for…in lists the properties of the ${kind}, and none of its elements`,
    'use for…of',
  );
}
