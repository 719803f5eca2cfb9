import fc from 'fast-check';

/** Fixed, so that a run repeats. Set `TEST_SEED` to explore other cases. */
const seed = Number(process.env.TEST_SEED || 1);

/** Runs `check`, which throws on failure, on seeded random values. */
export function forAll<T>(values: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 100): void {
  const property = fc.property(values, (value) => void check(value));
  fc.assert(property, { seed, numRuns });
}
