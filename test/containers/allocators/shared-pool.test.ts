import { expect, onTestFinished, test, vi } from 'vitest';
import { SharedPool } from '../../../containers/allocators/shared-pool.js';
import { MtAllocator } from '../../../src/entries/release.js';

const EXPONENT = 3;

function take(pool) {
  const blocks = [];
  pool.takeBatch(EXPONENT, blocks);
  return blocks;
}

test('a batch is not handed out twice when the same address returns to the top in mid-pop', () => {
  const { buffer } = new MtAllocator();
  const [slow, quick] = [new SharedPool(buffer), new SharedPool(buffer)];
  const [top, below] = take(quick);
  quick.giveBatch(EXPONENT, [below]);
  quick.giveBatch(EXPONENT, [top]);

  // Between the slow thread's reads and its exchange, the quick one takes both and returns one.
  const exchange = vi.spyOn(Atomics, 'compareExchange').mockImplementationOnce((...args) => {
    expect([take(quick), take(quick)]).toEqual([[top], [below]]);
    quick.giveBatch(EXPONENT, [top]);
    return Atomics.compareExchange(...args);
  });
  onTestFinished(() => exchange.mockRestore());

  expect(take(slow)).toEqual([top]);
  expect(take(slow)).not.toContain(below);
});
