import fc from 'fast-check';
import { constants } from 'node:buffer';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { ALL_MODES, describeInModes } from '../../support/modes.js';
import { forAll } from '../../support/property.js';

// Few letters make matches likely, and long runs push them past the first search window.
const text = (maxLength) =>
  fc.string({ unit: fc.constantFrom('a', 'b', 'é', 'c'.repeat(15)), maxLength, size: 'max' });
const position = fc.oneof(
  fc.integer({ min: -3, max: 150 }),
  fc.constantFrom(undefined, NaN, 1.5, -0.5, Infinity, -Infinity),
);

describeInModes(ALL_MODES, 'BasicString', ({ BasicString }) => {
  test('searches answer as String does, from any position', () => {
    forAll(
      fc.tuple(text(30), text(3), position),
      ([native, needle, from]) => {
        const s = new BasicString(native);
        for (const search of ['indexOf', 'lastIndexOf', 'startsWith', 'endsWith']) {
          const expected = native[search](needle, from);
          expect(s[search](needle, from), search).toBe(expected);
          expect(s[search](new BasicString(needle), from), search).toBe(expected);
        }
      },
      300,
    );
  });

  test('compare orders as < does', () => {
    forAll(fc.tuple(text(3), text(3)), ([a, b]) => {
      expect(new BasicString(a).compare(b)).toBe(Number(a > b) - Number(a < b));
    });
  });

  test('substring, replace and append agree with slices', () => {
    forAll(fc.tuple(text(8), text(3), fc.nat(), fc.nat(20)), ([native, added, n, length]) => {
      const s = new BasicString(native);
      const start = n % (native.length + 1);
      const end = start + length;
      expect(s.substring(start, end)).toBe(native.slice(start, end));
      expect(s.substring(start)).toBe(native.slice(start));
      const replaced = native.slice(0, start) + added + native.slice(end);
      expect(`${s.replace(start, end, added).append(s)}`).toBe(replaced + replaced);
    });
  });

  test('replace takes iterators', () => {
    const s = new BasicString('abcd');
    expect(s.replace(s.begin().next(), s.end().prev(), '-').toString()).toBe('a-d');
  });

  test('its elements are code units, lone surrogates included', () => {
    for (const source of ['😀\ud800', [...'😀\ud800']]) {
      const s = new BasicString(source);
      expect([[...s], s.toString()]).toEqual([['\ud83d', '\ude00', '\ud800'], '😀\ud800']);
    }
  });

  test('capacity at least doubles, and maxSize is a length that a string can have', () => {
    const s = new BasicString('abcd');
    s.reserve(5);
    expect(s.capacity).toBeGreaterThanOrEqual(8);
    expect(s.maxSize).toBeLessThanOrEqual(constants.MAX_STRING_LENGTH);
  });

  test('it prints and serialises as text', () => {
    const s = new BasicString('a\n');
    expect([inspect(s), JSON.stringify(s)]).toEqual(["BasicString(2) 'a\\n'", '"a\\n"']);
  });
});

// Every mode decodes with the same code, so one is enough for a string this large.
describeInModes(['debug'], 'BasicString', ({ BasicString }) => {
  test('toString() of 100 MB does not overflow the stack', () => {
    const s = new BasicString();
    s.resize(50e6, 'x');
    expect(s.toString().length).toBe(50e6);
  });
});
