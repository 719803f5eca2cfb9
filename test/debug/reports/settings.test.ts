import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { countCaptures } from '../../support/captures.js';
import { checked, unchecked } from '../../support/modes.js';
import { catchViolation, collectViolations, expectViolation } from '../../support/violations.js';

const { Vector, configure, currentMode, withOptions } = checked;

afterEach(() => {
  configure({ mode: 'debug' });
  vi.restoreAllMocks();
});

test('configure changes what it names, and a bad option changes nothing', () => {
  configure({ mode: 'assertions' });
  configure({ mode: undefined, seed: 7 });
  const bad = [{ mode: 'release' }, { trace: true }, { disable: ['x'] }, { seed: -1 }, { mod: 1 }];
  for (const options of bad) {
    expect(() => configure({ mode: 'pedantic', ...options })).toThrow(Object.keys(options)[0]);
    expect(() => withOptions(options, () => {})).toThrow(TypeError);
  }
  expect(currentMode()).toBe('assertions');
});

test('withOptions nests, returns the result, and ends even on a throw', () => {
  const seen = withOptions({ mode: 'pedantic' }, () => [
    withOptions({ seed: 2 }, currentMode),
    withOptions({ mode: 'assertions' }, currentMode),
    currentMode(),
  ]);
  expect(seen).toEqual(['pedantic', 'assertions', 'pedantic']);
  expect(() => withOptions({ mode: 'pedantic' }, () => JSON.parse('{'))).toThrow(SyntaxError);
  withOptions({}, () => configure({ mode: 'pedantic' }));
  expect(currentMode()).toBe('debug');
});

test('concurrent withOptions calls each keep their own options across awaits', async () => {
  const later = () => setImmediate().then(currentMode);
  const runs = ['pedantic', 'assertions'].map((mode) => withOptions({ mode }, later));
  expect(currentMode()).toBe('debug');
  expect(await Promise.all([...runs, later()])).toEqual(['pedantic', 'assertions', 'debug']);
  const failing = withOptions({ mode: 'pedantic' }, () => Promise.reject(new Error('late')));
  await expect(failing).rejects.toThrow('late');
  expect(currentMode()).toBe('debug');
});

test('in release the settings pass straight through', () => {
  unchecked.configure({ mode: 'pedantic' });
  expect(unchecked.withOptions({ mode: 'debug' }, unchecked.currentMode)).toBe('release');
  expect(currentMode()).toBe('debug');
});

test('a container keeps the mode that it was built under', () => {
  const tracked = new Vector([1]);
  const untracked = withOptions({ mode: 'assertions' }, () => new Vector([1]));
  const stale = untracked.begin();
  expect(countCaptures(() => untracked.pushBack(2))).toBe(0);
  expect(stale.value).toBe(1);
  configure({ mode: 'assertions' });
  const dead = tracked.begin();
  tracked.pushBack(2); // @kill
  expectViolation('iterator-invalidated', () => dead.value, { invalidated: 'kill' });
});

test("trace 'full' adds where the iterator was made", () => {
  withOptions({ trace: 'full' }, () => {
    const v = new Vector([1, 2]);
    const first = v.begin(); // @begin
    const second = first.next(); // @next
    v.clear(); // @kill
    const invalidated = 'kill';
    expectViolation('iterator-invalidated', () => first.value, { invalidated, created: 'begin' });
    expectViolation('iterator-invalidated', () => second.value, { invalidated, created: 'next' });
  });
});

test("trace 'off' captures nothing, and the report still names the operation", () => {
  const v = new Vector([1]);
  const first = v.begin();
  expect(countCaptures(() => withOptions({ trace: 'off' }, () => v.clear()))).toBe(0);
  const { message } = expectViolation('iterator-invalidated', () => first.value);
  expect(message).toContain('  invalidated  (line not recorded)   clear()\n');
});

test('disable lets its codes pass, and no others', () => {
  withOptions({ disable: ['empty-container'] }, () => {
    expect(new Vector().popBack()).toBeUndefined();
    expect(catchViolation(() => new Vector().get(0)).code).toBe('index-out-of-range');
  });
});

test('after a handler returns, the program goes on as in release', () => {
  function misuse({ Vector }) {
    const v = new Vector([1, 2, 3]);
    const stale = v.begin();
    v.pushBack(4);
    const seen = [stale.value, v.get(-1), new Vector().popBack()];
    v.erase(stale);
    v.erase(v.end(), v.begin());
    for (const value of v) if (seen.push(value) === 4) v.popBack();
    v.insertAll(v.end(), v);
    return [seen, [...v]];
  }
  let result;
  const violations = collectViolations(() => (result = misuse(checked)));
  expect(result).toEqual(misuse(unchecked));
  expect(violations.map(({ code }) => code)).toEqual([
    'iterator-invalidated',
    'index-out-of-range',
    'empty-container',
    'iterator-invalidated',
    'range-invalid',
    'iterator-invalidated',
    'range-overlap',
  ]);
});

test('log prints once per code and site, and goes on', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const v = new Vector();
  withOptions({ onViolation: 'log' }, () => {
    for (const member of ['get', 'get', 'front', 'back']) expect(v[member](0)).toBeUndefined();
    v.get(0);
  });
  const codes = write.mock.calls.map(([text]) => /^ViolationError: .*\[(.+)\]\n/.exec(text)[1]);
  expect(codes).toEqual(['index-out-of-range', 'empty-container', 'index-out-of-range']);
});
