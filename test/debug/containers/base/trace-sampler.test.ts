import { expect, test, vi } from 'vitest';
import { checked } from '../../../support/modes.js';
import { catchViolation, expectViolation, markedLine } from '../../../support/violations.js';

const { List, withOptions } = checked;

/** Kills `kills` iterators at one line, and then one more at another. */
function staleAfter(kills: number, kill: (list, position) => void) {
  const list = new List(Array(kills + 1).fill(0));
  for (let done = 0; done < kills; done++) list.erase(list.begin());
  const stale = list.begin();
  kill(list, stale);
  return () => stale.value;
}

test('a container’s first 300 kills all have their own line, however busy the others were', () => {
  staleAfter(5000, () => {});
  const read = staleAfter(299, (list, it) => list.erase(it)); // @kill
  expect(catchViolation(read).sites.invalidated).toMatchObject(markedLine('kill'));
  expect(catchViolation(read).message).not.toMatch(/\(sampled\) /);
});

test('a later one has a sampled line, and says how to get the exact one', () => {
  const kill = (list, it) => list.erase(it); // @kill
  const { sites, message } = catchViolation(staleAfter(400, kill));
  expect(sites.invalidated!.line).not.toBe(markedLine('kill').line);
  expect(message).toMatch(
    /invalidated .*list\.erase\(list\.begin\(\)\).*\(sampled\)[^]*SAFE_CONTAINERS_TRACE=mutations/,
  );
  const exact = withOptions({ trace: 'mutations' }, () => staleAfter(400, kill));
  expect(catchViolation(exact).sites.invalidated).toMatchObject(markedLine('kill'));
});

test('the first call of another member is never given a sample', () => {
  const list = new List(Array(500).fill(0));
  while (list.size > 1) list.erase(list.begin());
  const stale = list.begin();
  list.popFront(); // @kill
  expectViolation('iterator-invalidated', () => stale.value, { invalidated: 'kill' });
});

test('a busy container takes few stack captures', () => {
  const captures = vi.spyOn(Error, 'captureStackTrace');
  staleAfter(20_000, () => {});
  expect(captures.mock.calls.length).toBeLessThan(320);
  captures.mockRestore();
});

test('a line that made 20 containers busy has the next sampled early, and no other line has', () => {
  // On a line of its own, since a report quotes the lines that led to it.
  const mark = '(sampled)';
  const isSampled = (read) => catchViolation(read).message.includes(mark);
  const drained = (size: number) => {
    const list = new List(Array(size + 1).fill(0));
    while (list.size > 1) list.erase(list.begin());
    const stale = list.begin();
    list.erase(stale);
    return () => stale.value;
  };
  for (let round = 0; round < 100; round++) drained(250);
  for (let round = 0; round < 19; round++) drained(300);
  expect(isSampled(drained(5))).toBe(false);
  drained(300);
  expect(isSampled(drained(5))).toBe(true);
  expect(isSampled(withOptions({ trace: 'mutations' }, () => drained(5)))).toBe(false);
  expect(isSampled(staleAfter(5, (list, it) => list.erase(it)))).toBe(false);
});
