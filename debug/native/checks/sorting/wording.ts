import type { Problem } from '../../../reports/problem.js';
import { showValue } from '../../../reports/user-text.js';
import { eventAt } from '../../support/wording.js';
import type { Failure } from './differences.js';

export function numericDefaultSort(earlier: unknown, later: unknown): Problem {
  return {
    code: 'numeric-default-sort',
    headline: `${typeof earlier === 'object' ? 'dates' : 'numbers'} are sorted as text, which puts ${showValue(earlier)} before ${showValue(later)}`,
    fix: 'pass a comparator: sort((a, b) => a - b)',
  };
}

type Evidence = Pick<Problem, 'places' | 'details'>;

function invalid(headline: string, fix: string, evidence?: Evidence): Problem {
  return { code: 'comparator-invalid', headline, fix, ...evidence };
}

const failureRows = ({ left, right, site }: Failure): Evidence => ({
  places: { subtracted: eventAt(site) },
  details: [['keys', `${showValue(left)} - ${showValue(right)} is NaN`]],
});

export function noReturn(): Problem {
  return invalid(
    'a comparator returns nothing, so the sort leaves the order as it is',
    'add the missing return: (a, b) => { return a - b; }',
  );
}

export function neverANumber(answer: unknown, failure: Failure | undefined): Problem {
  const key = failure?.left;
  return invalid(
    'a comparator never answers with a number, so the sort leaves the order as it is',
    typeof key === 'string'
      ? 'text cannot be subtracted: use a.localeCompare(b), or parse it first'
      : failure
        ? 'check the spelling of the key, and that every element has it'
        : 'return a negative number, 0 or a positive number',
    failure ? failureRows(failure) : { details: [['answer', showValue(answer)]] },
  );
}

export function missingKey(failure: Failure): Problem {
  return invalid(
    'a comparator contradicts itself, because a key that is no number ties with all the others',
    'NaN counts as a tie with everything: remove missing or NaN keys, or give them a place of their own',
    failureRows(failure),
  );
}

export function keyFunction(): Problem {
  return invalid(
    'sort() is given a function of one element, but calls it with two and wants their order',
    'compare the keys of both: sort((a, b) => key(a) - key(b))',
  );
}

export function randomComparator(): Problem {
  return invalid(
    'a comparator answers at random, which makes some orders far likelier than others',
    'shuffle by swapping each element with a random one at or before it (Fisher–Yates)',
  );
}

export function neverBefore(): Problem {
  return invalid(
    'a comparator answers only 1 or 0, so it can never say "before"',
    'return -1 when the first element comes first: a < b ? -1 : a > b ? 1 : 0',
  );
}
