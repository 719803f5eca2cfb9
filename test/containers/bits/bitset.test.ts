import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { ALL_MODES, CHECKED_MODES, describeInModes } from '../../support/modes.js';
import { guarding, expectViolation } from '../../support/violations.js';

describeInModes(ALL_MODES, 'a Bitset', ({ Bitset }) => {
  test('does what a bigint of that width does', () => {
    const step = fc.tuple(fc.nat(11), fc.nat(200), fc.bigInt(0n, 2n ** 130n));
    const property = fc.property(fc.nat(130), fc.array(step), (size, steps) => {
      const mask = (1n << BigInt(size)) - 1n;
      const indicesOf = (value) =>
        [...Array(size).keys()].filter((index) => (value >> BigInt(index)) & 1n);
      const bits = new Bitset(size);
      let model = 0n;
      for (const [kind, n, value] of steps) {
        const [index, other] = [n % size, new Bitset(size, indicesOf(value))];
        const bit = size > 0 ? 1n << BigInt(index) : 0n;
        model =
          mask &
          [
            () => (bits.and(other), model & value),
            () => (bits.or(other), model | value),
            () => (bits.xor(other), model ^ value),
            () => (bits.andNot(other), model & ~value),
            () => (bits.shiftLeft(n), model << BigInt(n)),
            () => (bits.shiftRight(n), model >> BigInt(n)),
            () => (bits.flip(), ~model),
            () => (bits.set(), mask),
            () => (bits.reset(), 0n),
            () => (bits.set(index), model | bit),
            () => (bits.reset(index), model & ~bit),
            () => (bits.flip(index), model ^ bit),
          ][size > 0 ? kind : kind % 9]();
        const set = indicesOf(model);
        expect([[...bits], bits.count(), bits.any(), bits.none(), bits.all()]).toEqual([
          set,
          set.length,
          model > 0n,
          model === 0n,
          model === mask,
        ]);
        expect(String(bits)).toBe(size > 0 ? model.toString(2).padStart(size, '0') : '');
        expect(bits.clone().equals(new Bitset(size, set))).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('a loop sees the bits that change ahead of it, as a sieve needs', () => {
    const primes = new Bitset(40).set().reset(0).reset(1);
    primes.forEach((prime) => {
      for (let multiple = 2 * prime; multiple < 40; multiple += prime) primes.set(multiple, false);
    });
    expect(JSON.stringify(primes)).toBe('[2,3,5,7,11,13,17,19,23,29,31,37]');
  });

  test('its size counts in equality, and test() and a size past the limit throw', () => {
    expect(new Bitset(8, [1])).not.toEqual(new Bitset(9, [1]));
    expect(inspect(new Bitset(8, [1, 7]))).toBe('Bitset(8) [ 1, 7 ]');
    expect([new Bitset(8, [7]).test(7), new Bitset(8).get(7)]).toEqual([true, false]);
    expect(() => new Bitset(8).test(8)).toThrow(RangeError);
    expect(() => new Bitset(2 ** 31)).toThrow(RangeError);
  });
});

describeInModes(CHECKED_MODES, 'a checked Bitset', ({ Bitset }) => {
  test('reports a bit past the size though its word exists, and another size', () => {
    const bits = new Bitset(10, [3]);
    const expectUnchanged = guarding(bits);
    expectUnchanged('index-out-of-range', () => bits.set(10));
    expectUnchanged('index-out-of-range', () => bits.reset(undefined));
    expectUnchanged('index-out-of-range', () => bits.get(-1));
    expectUnchanged('argument-invalid', () => bits.and(new Bitset(11)));
    expectUnchanged('argument-invalid', () => bits.shiftLeft(-1));
    expectViolation('index-out-of-range', () => new Bitset(10, [10]));
    expectViolation('argument-invalid', () => new Bitset([1, 2] as never));
  });
});
