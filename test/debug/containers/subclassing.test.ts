import { expect, test } from 'vitest';
import { checked, unchecked } from '../../support/modes.js';

function memberNames(prototype) {
  if (prototype === Object.prototype) return [];
  return [
    ...Object.getOwnPropertyNames(prototype),
    ...memberNames(Object.getPrototypeOf(prototype)),
  ];
}

const unreservedNames = (type) =>
  [...new Set(memberNames(type.prototype))].filter((name) => !name.startsWith('$')).sort();

const containers = Object.keys(unchecked).filter((name) => unchecked[name].prototype?.clone);

test.each(containers)(
  'a checked %s has no member that a subclass could hit by accident',
  (name) => {
    expect(unreservedNames(checked[name])).toEqual(unreservedNames(unchecked[name]));
  },
);
