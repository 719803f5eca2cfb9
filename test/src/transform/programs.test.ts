import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutEdits } from '../../../debug/native/support/function-text.js';
import { instrumented, run, runPlain } from '../../support/instrument.js';

/** Every read of `o`, trap of `spied` and call of `f` is logged, so the order of effects shows. */
const SETUP = `let fuel = 60, i = 0, v;
  const show = (x) => typeof x === 'function' ? 'function' : typeof x === 'object' && x ? Array.isArray(x) ? 'array' : 'object' : x;
  const f = (x) => { if (fuel-- < 0) throw new RangeError('out of fuel'); log(show(x)); return x; };
  const a = [3, 1, 2], map = new Map([[1, [4]], [2, [5]]]), set = new Set([1, 2]), bytes = Uint8Array.of(2, 1), none = undefined;
  const calls = [function () { return f(this === calls); }, () => a];
  const traps = ['get', 'set', 'has', 'ownKeys', 'deleteProperty', 'getOwnPropertyDescriptor', 'getPrototypeOf'];
  const spied = new Proxy([6, 5], Object.fromEntries(traps.map((trap) => [trap, (...args) => (log(trap, String(args[1])), Reflect[trap](...args))])));
  const lazy = Object.defineProperty([7, 8], 0, { get: () => f(7), set: f, enumerable: true, configurable: true });
  const fake = { length: 1, 0: 9, get map() { f('map'); return show; }, pop() { return f(this === fake); }, sort: (x) => f(show(x)), splice: f, *[Symbol.iterator]() { yield f(1); } };
  const o = { get a() { return f(a); }, self() { return f(this); }, fake };`;

const NAMES = [
  'a',
  'a',
  'o.a',
  'map',
  'set',
  'bytes',
  'calls',
  'spied',
  'lazy',
  'fake',
  'o.fake',
  'none',
  '"ab"',
];
const CALLBACKS = [
  'f',
  '(x) => f(x)',
  'function (x) { return f(this) && x; }',
  '(x) => a.shift()',
  '(p, q) => p - q',
];

const text = (template: string, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((values) => template.replace(/@(\d)/g, (_, n) => values[n]));

const { statement } = fc.letrec<Record<string, string>>((tie) => {
  const [list, value, body] = [tie('list'), tie('value'), tie('statement')];
  const name = fc.constantFrom(...NAMES);
  const dot = fc.constantFrom('.', '.', '?.', '\n.');
  const callback = fc.constantFrom(...CALLBACKS);
  const oneOf = (...choices: fc.Arbitrary<string>[]) =>
    fc.oneof({ depthSize: 'small', maxDepth: 3 }, ...choices);
  const words = (all: string) => fc.constantFrom(...all.split(' '));
  return {
    list: oneOf(
      name,
      text('@0@1@2(@3)', list, dot, words('map filter flatMap sort toSorted'), callback),
      text('@0@1@2(@3, @4)', list, dot, words('splice slice'), value, value),
      text('@0@1splice(...[@2, 1])', list, dot, value),
      text('@0@1@2()', list, dot, words('keys values entries sort')),
      text('[].@0.call(@1, @2)', words('map splice sort'), list, callback),
      text('o.self?.()@0a', dot),
      text('[...@0]', list),
    ),
    value: oneOf(
      words('0 1 -1 i f(0) v'),
      text('@0[@1]', list, value),
      text('@0?.[@1]', list, value),
      text('@0@1@2()', list, dot, words('pop shift join missing clear')),
      text('@0@1@2?.()', list, dot, words('pop missing')),
      text('@0@1@2(@3)', list, dot, words('indexOf delete unshift fill'), value),
      text('@0@1@2(@3)', list, dot, words('forEach find findIndex some every reduce'), callback),
      text('(@0[@1] @2 @3)', name, value, words('= += ??='), value),
      text('calls[@0]()', value),
      text('(await @0)', value),
      text('(delete @0[@1])', name, value),
      text('(@0 || @1)', value, value),
      text('(@0 in @1)', value, list),
      text('@0.length', list),
      text('(v += @0[@1] * 2)', list, value),
      text('Math.max(...@0)', list),
      text('Array.from(@0).length', name),
      text('[].concat(@0.fill([]))[0].push(@1)', list, value),
    ),
    statement: oneOf(
      text('v = f(@0);', value),
      text('f(@0)\n', list),
      text('{ let k = 0; while (k < @0.length) { f(@0[k++]); @1 } }', name, body),
      text(
        '{ let k = -1; do { if (k >= @0.length) break; f(@0[k]); @1 } while (++k < 2) }',
        name,
        body,
      ),
      text('for (let k = 0; k < @0.length; k++) { f(0); @1 }', name, body),
      text(
        'for (var it = @0[Symbol.iterator](), s; !(s = it.next()).done; ) { f(s.value); @1 }',
        list,
        body,
      ),
      text('{ const it = @0.values(); for (const x of it) f(x); f([...it].length); }', list),
      text('{ const t = {}, k = `${show(@0)}`; t[k] = (t[k] || 0) + 1; f(k in t); }', value),
      text('{ const w = @0[@1] + 1; f({ w }.w); }', list, value),
      text('@0.concat(@1);', list, value),
      text('@0.length = @1;', name, value),
      text('for (const x of @0) { f(x); @1 }', list, body),
      text('for (const k in @0) if (f(k) > 0) break; else @1', list, body),
      text('for (let i = 0; i < @0.length; i++) { f(@0[i]); @1 }', name, body),
      text('for (var n = 0, y; (y = @0[n]); n++) { f(y); @1 if (n) break }', name, body),
      text('{ const [x] = @0, { length } = @1; f(x); f(length); }', list, list),
    ),
  };
});

const program = fc
  .array(statement, { minLength: 1, maxLength: 4 })
  .map((all) =>
    all.map((one) => `try { ${one} } catch (error) { log(error.name, error.message); }`),
  )
  .map((all) => `${SETUP}\n${all.join('\n')}\nlog(a.map(show).join(), map.size, bytes.join());`);

test('a generated program has the same results, effects, errors and text when instrumented', async () => {
  const property = fc.asyncProperty(program, async (source) => {
    const [plain, checked] = [await runPlain(source), await run(source)];
    expect(plain.error).toBeUndefined();
    expect(checked.trace).toEqual(plain.trace);
    expect(withoutEdits(instrumented(source))).toBe(source);
  });
  const numRuns = Number(process.env.TEST_RUNS || 400);
  await fc.assert(property, { seed: Number(process.env.TEST_SEED || 1), numRuns });
});
