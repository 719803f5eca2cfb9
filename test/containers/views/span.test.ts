import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { ALL_MODES, CHECKED_MODES, describeInModes, TRACKING_MODES } from '../../support/modes.js';
import { catchViolation, expectViolation, guarding } from '../../support/violations.js';

describeInModes(ALL_MODES, 'a Span', ({ Span, Vector, sort, range, lowerBound }) => {
  test('reads and writes what a slice of its source holds', () => {
    const sources = [
      (items) => [...items],
      (items) => Int32Array.from(items),
      (items) => new Vector(items),
    ];
    const property = fc.property(
      fc.array(fc.nat(99)),
      fc.nat(),
      fc.nat(),
      fc.constantFrom(...sources),
      (items, a, b, create) => {
        const offset = a % (items.length + 1);
        const count = b % (items.length - offset + 1);
        const [source, part] = [create(items), items.slice(offset, offset + count)];
        const span = new Span<number>(source, offset).first(count);
        expect([
          span.size,
          [...span],
          [...span.reversed()],
          [...range(span.begin(), span.end())],
        ]).toEqual([count, part, part.toReversed(), part]);
        expect([span.indexOf(part[0]), span.last(count >> 1).slice()]).toEqual([
          part.indexOf(part[0]),
          part.slice(count - (count >> 1)),
        ]);
        sort(span);
        expect([...source]).toEqual(items.toSpliced(offset, count, ...part.sort((p, q) => p - q)));
        if (count > 0)
          expect([span.front(), span.back(), lowerBound(span, part[0]).index]).toEqual([
            part[0],
            part.at(-1),
            0,
          ]);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('lives through all that leaves its vector’s storage in place', () => {
    const [v, other] = [new Vector([1, 2, 3]), new Vector<number>()];
    v.reserve(8);
    const span = new Span(v, 1, 2);
    v.pushBack(4);
    v.erase(v.begin());
    v.swap(other);
    span.set(0, 9);
    expect([inspect(span), [...other]]).toEqual(['Span(2) [ 9, 4 ]', [2, 9, 4]]);
    expect(() => span.at(2)).toThrow(RangeError);
  });
});

describeInModes(CHECKED_MODES, 'a checked Span', ({ Span, Vector, copy }) => {
  test('keeps to its window, though the source goes on', () => {
    const items = [1, 2, 3, 4];
    const span = new Span(items, 1, 2);
    const expectUnchanged = guarding(items);
    expectUnchanged('index-out-of-range', () => span.set(2, 0));
    expectUnchanged('index-out-of-range', () => span.get(-1));
    expectUnchanged('index-out-of-range', () => span.subspan(1, 2));
    expectUnchanged('index-out-of-range', () => span.last(3));
    expectUnchanged('index-out-of-range', () => new Span(items, 5));
    expectUnchanged('iterator-out-of-range', () => span.end().value);
    expectUnchanged('empty-container', () => span.first(0).front());
    expectUnchanged('range-overlap', () => copy(new Span(items, 0, 2), span.begin()));
    expectViolation('argument-invalid', () => new Span(new Set() as never));
    expectViolation('argument-invalid', () => new Span(new Uint8Array(1)).set(0, 'a' as never));
  });

  test('reports an element that its source has lost', () => {
    for (const source of [[1, 2], new Vector([1, 2])]) {
      const span = new Span(source);
      source.pop();
      expect(span.get(0)).toBe(1);
      expectViolation('index-out-of-range', () => span.get(1));
      expectViolation('index-out-of-range', () => [...span]);
    }
  });
});

describeInModes(
  TRACKING_MODES,
  'a Span on a vector',
  ({ Span, Vector, sort, isDereferenceable }) => {
    test('dies when that reallocates, with its parts and iterators', () => {
      const v = new Vector([1, 2]);
      const span = new Span(v);
      const [part, it, loop] = [span.first(1), span.begin(), span.values()];
      v.pushBack(3); // @kill
      const markers = { invalidated: 'kill' };
      expectViolation('iterator-invalidated', () => span.get(0), markers);
      expectViolation('iterator-invalidated', () => part.set(0, 1), markers);
      expectViolation('iterator-invalidated', () => it.value, markers);
      expectViolation('iterator-invalidated', () => loop.next(), markers);
      expectViolation('iterator-invalidated', () => span.subspan(1), markers);
      expectViolation('iterator-invalidated', () => sort(span), markers);
      expectViolation('iterator-invalidated', () => new Vector(span), markers);
      expect(catchViolation(() => span.get(0)).message).toMatch(
        /^Span used by get\(\) after its Vector reallocated/,
      );
      expect([isDereferenceable(it), inspect(span), new Span(v).get(2)]).toEqual([
        false,
        'Span <dead>',
        3,
      ]);
    });
  },
);
