import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectReport, expectSilence, run, runBothWays } from '../../../support/instrument.js';

/** Each gives the elements of `a` to `visit`, from the front. */
const LOOPS = [
  'for (const x of a) visit(x);',
  'for (const x of a.values()) visit(x);',
  'for (const i of a.keys()) visit(a[i]);',
  'for (const [, x] of a.entries()) visit(x);',
  'for await (const x of a) visit(x);',
  'for (const x of a) { await null; visit(x); }',
  'function* all() { for (const x of a) yield x; } for (const x of all()) visit(x);',
  'for (const k in a) visit(a[k]);',
  'var k; for (k in a) { switch (k) { default: break; } visit(a[k]); }',
  ...['forEach', 'map', 'filter', 'flatMap', 'some', 'find', 'findIndex'].map(
    (name) => `a.${name}((x) => { visit(x); });`,
  ),
  'a.every((x) => { visit(x); return true; });',
  'a.reduce((_, x) => visit(x), 0);',
  'a.forEach(visit);',
  'a["forEach"](visit);',
  'a?.forEach(visit);',
  'const o = { a }; o?.a.forEach(visit);',
  '[].forEach.call(a, visit);',
  'Array.prototype.map.apply(a, [visit]);',
  'for (let i = 0; i < a.length; i++) visit(a[i]);',
  'for (let i = 0; a.length > i; i += 1) visit(a[i]);',
  'for (let i = 0; i <= a.length - 1; i = i + 1) visit(a[i]);',
  'for (var i = 0, n = a.length; i < n; ++i) visit(a[i]);',
  'const n = a.length; for (let i = 0; i < n; i++) visit(a[i]);',
  'for (var i = 0, x; (x = a[i]); i++) visit(x);',
  'for (let i = 0; a[i] !== undefined; i++) visit(a[i]);',
  'x: y: for (let i = 0; i < a.length; i++) { for (;;) { visit(a[i]); continue x; } }',
  '({ a, go() { for (let i = 0; i < this.a.length; i++) visit(this.a[i]); } }).go();',
  'new (class { #a = a; go() { for (let i = 0; i < this.#a.length; i++) visit(this.#a[i]); } })().go();',
  'for(var t=0,e=a.length;t<e;t++)if(1)visit(a[t]);else;',
];

const program = (loop: string, edit: string, at = 'b') => `
  const a = ['a', 'b', 'c', 'd']; let isDone = false;
  function visit(x) { log(x); if (x !== '${at}' || isDone) return; isDone = true;
    ${edit} ${edit.startsWith('outside') ? '' : '// @invalidated'}
  }
  ${loop} // @used
  log(a);`;

describe.each(LOOPS)('%s', (loop) => {
  test('a removal at or before the cursor is a skip', async () => {
    for (const edit of ['a.splice(1, 1)', 'a.shift()', 'outside.splice(a, 1, 1)']) {
      const { message } = await expectReport('loop-skips', program(loop, edit));
      expect(message).toMatch(/skipped +"c"/);
      expect(message.includes('do not see')).toBe(edit.startsWith('outside'));
    }
  });

  test('the last element can be the one that is skipped', async () => {
    // With a test of another shape, nothing tells that the loop would have gone on.
    if (/a\.length > i|<=/.test(loop)) return expectSilence(program(loop, 'a.splice(2, 1)', 'c'));
    await expectReport('loop-skips', program(loop, 'a.splice(2, 1)', 'c'));
  });

  test('an insertion at or before the cursor is a repeat', async () => {
    for (const edit of ['a.splice(1, 0, "x")', 'a.unshift("x")', 'outside.splice(a, 0, 0, "x")'])
      await expectReport('loop-repeats', program(loop, edit));
  });

  test('an edit that makes the loop miss and repeat nothing is legal', async () => {
    for (const edit of [
      'a.push("x")',
      'a.pop()',
      'a.length = 0',
      'a.splice(0)',
      'a.splice(1)',
      'a.splice(2, 1)',
      'a.splice(2, 0, "x")',
      'a.splice(1, 1, "x")',
      'a.splice(1, 1, "x", "y")',
      'a.splice(1, 1); a.splice(1, 0, "x")',
      'a.splice(1, 1); a[1] = "bc"',
      'a.unshift(...a.splice(1, 1))',
      'a.unshift("x"); a.shift()',
      'a[1] = a[a.length - 1]; a.pop()',
      'a[1] = "x"; a.push("y")',
      'a.length = 0; a.push("x", "y")',
      'while (a.length) a.shift()',
      'a.slice().shift()',
      'outside.splice(a, 1, 3)',
      'outside.splice(a, 2, 1)',
      'a.unshift("x"); outside.splice(a, 0, 1)',
      'a.shift(); outside.splice(a, 0, 0, "x")',
    ])
      await expectSilence(program(loop, edit));
    await expectSilence(program(loop, 'a.splice(3, 1)', 'd'));
  });
});

test.each([
  '[].splice.call(a, 1, 1)',
  'a.splice.apply(a, [1, 1])',
  'a.splice(...[1, 1])',
  'a["splice"](-3, 1)',
  'a?.shift()',
  '({ a })?.a.splice("1", 1)',
  'a.splice(1, 1); const other = []; other[1] = 0',
  'a.splice(1, 1); for (let n = 0; n < 30; n++) a.splice(a.length, 0, n)',
])('%s is named as the mutation', async (edit) => {
  await expectReport('loop-skips', program(LOOPS[0], edit));
});

test.each([
  ['ts', 'for (let i: number = 0; i < a!.length; i++) visit((a as string[])[i]!);'],
  ['ts', '(<string[]>a).map<void>((x: string): void => visit(x));'],
  ['jsx', '<ul>{a.map((x) => <li>{visit(x)}</li>)}</ul>;'],
  ['tsx', 'for (const x of a satisfies string[]) <li key={visit(x)} />;'],
] as const)('a loop in %s is checked: %s', async (extension, loop) => {
  await expectReport('loop-skips', program(loop, 'a.shift()'), { extension });
});

test.each([
  'for (const h of this.handlers) h();',
  'this.handlers.forEach((h) => h());',
  'for (const k in this.handlers) this.handlers[k]();',
  'for (let i = 0; i < this.handlers.length; i++) this.handlers[i]();',
  'for (let i = 0; i < this.handlers.length; i++) this.handlers[i].call(this);',
])('a handler that removes itself is found: %s', async (loop) => {
  await expectReport(
    'loop-skips',
    `const emitter = { handlers: [],
      off(h) { this.handlers.splice(this.handlers.indexOf(h), 1); }, // @invalidated
      emit() { ${loop} } // @used
    };
    emitter.handlers.push(function once() { emitter.off(once); }, () => log('second'));
    emitter.emit();`,
  );
});

test('a removal by another task during an await is found', async () => {
  await expectReport(
    'loop-skips',
    `const a = [1, 2, 3];
    queueMicrotask(() => a.shift()); // @invalidated
    for (const x of a) await log(x); // @used`,
  );
});

test('of two nested loops, the one that is harmed is named', async () => {
  await expectReport(
    'loop-skips',
    `const a = [1, 2, 3];
    for (const x of a) // @used
      for (const y of a) if (y === 1) { a.shift(); break; } // @invalidated`,
  );
});

test('each run of a re-entered loop is judged by itself', async () => {
  const violations = await runBothWays(`const a = [1, 2, 3]; let depth = 0;
    function emit() { for (const x of a) if (x === 1) depth++ < 2 ? emit() : a.shift(); }
    emit();`);
  expect(violations.map(({ code }) => code)).toEqual(Array(3).fill('loop-skips'));
});

test.each([
  'for (const x of a) if (x === 2) { a.splice(1, 1); break; }',
  'for (const x of a) if (x === 2) { a.splice(1, 1); return a; }',
  'try { a.forEach(() => { a.shift(); throw 1; }); } catch {}',
  'for (const k in a) if (a[k] === 2) { a.splice(k, 1); break; }',
  'x: for (const k in a) for (;;) { a.shift(); break x; }',
  'x: for (const y of [1]) for (const k in a) { a.shift(); continue x; }',
  'a.some((x, i) => x === 2 && a.splice(i, 1));',
  'a.every((x, i) => x !== 2 || !a.splice(i, 1));',
  'a.find((x, i) => x === 2 && a.splice(i, 1));',
  'for (let i = 0, found; i < a.length && !found; i++) if (a[i] === 2) found = a.splice(i, 1);',
  'for (let i = 0; i < a.length; i++) if (a[i] === 2) { a.splice(i, 1); i = a.length; }',
  'for (let i = 0, n = a.length; i < n; i++) if (a[i] === 2) { a.splice(i, 1); n = 0; }',
  'for (let i = a.length - 1; i >= 0; i--) if (a[i] % 2) a.splice(i, 1);',
  'a.reduceRight((_, x, i) => a.splice(i, 1), 0);',
  'for (let i = 0; i < a.length; i++) if (a[i] < 3) a.splice(i--, 1);',
  'for (let i = 0, n = a.length; i < n; i++) if (a[i] < 3) { a.splice(i, 1); i--; n--; }',
  'for (let i = 0; i < a.length; i++) if (a[i] % 2) { a.splice(i, 1); i = -1; }',
  'for (let i = 0; i < a.length; ) if (a[i] % 2) a.splice(i, 1); else i++;',
  'for (let i = 0; i < a.length; i++) while (a[i] < 3) a.splice(i, 1);',
  'for (let i = 0; i < a.length; i++) if (a[i] % 2) a.splice(i++, 0, 0);',
  'for (let i = 0; i < a.length; i++) for (let j = i + 1; j < a.length; j++) if (a[j] % a[i] === 0) a.splice(j--, 1);',
  'for (let i = 0; i < a.length - 1; i++) { const x = a[i]; a.splice(i, 1); a[i] += x; }',
  'for (let i = 0; i < a.length; i++) if (a[i] % 2) { a[i--] = a.at(-1); a.pop(); }',
  'let kept = 0; for (const x of a) if (log(x) % 2) a[kept++] = x; a.length = kept;',
  'for (let i = 0, n = a.length; i < n; i++) log(a.shift());',
  'while (a.length) log(a.pop());',
  'for (const x of [...a]) a.splice(a.indexOf(x), 1);',
  'a.slice().forEach(() => a.shift());',
  'let b = a; for (const x of b) b = b.filter((y) => log(y) !== x);',
  'const b = [...a]; for (let i = 0; i < a.length; i++) { log(a[i], b[i]); b.shift(); }',
  'const it = a.values(); it.next(); a.shift();',
  'function* all() { for (const x of a) yield x; } all().next(); a.shift();',
  'a.forEach(async () => { await null; a.shift(); }); await null;',
  'a.forEach((x, i) => { if (x === 4) { a.push(5); a.splice(i, 1); } });',
  'for (const k in a) if (a[k] === 4) { a.push(5); a.splice(k, 1); }',
  'for (let i = 0, n = a.length; i < n; i++) if (a[i] === 4) { a.push(5); a.splice(i, 1); }',
  'a.fill(0); for (const k in a) { a[k] = 1; a.push(0); }',
  'delete a[1]; a.forEach((x) => x === 1 && a.splice(3, 1));',
  'for (let n = 0; n < 200; n++) a.push(n); for (const x of a) if (x === 2) while (a.length > 1) a.splice(1, 1);',
])('is legal: %s', (idiom) => expectSilence(`const a = [1, 2, 3, 4]; ${idiom} log(a);`));

test('a loop is reported just when an element is missed or met twice', async () => {
  const edit = fc.tuple(fc.nat(5), fc.nat(6), fc.nat(2), fc.nat(2));
  const loops = [
    'for (const x of a) visit(x);',
    'for (let i = 0; i < a.length; i++) visit(a[i]);',
    'a.forEach(visit);',
  ];
  const property = fc.asyncProperty(
    fc.constantFrom(...loops),
    fc.uniqueArray(edit, { maxLength: 3, selector: ([step]) => step }),
    fc.boolean(),
    async (loop, edits, isOutside) => {
      // The model goes by identity. After each step: is a known element left behind, or next again?
      const { trace, violations } = await run(`
        const a = [0, 1, 2, 3, 4], seen = new Set(); let fresh = 5, step = 0, harm;
        const bound = ${loop.includes('forEach') ? 5 : Infinity};
        function visit(x) {
          seen.add(x);
          const ahead = a.slice(step + 1);
          for (const [at, start, count, added] of ${JSON.stringify(edits)}) {
            const items = Array.from({ length: added }, () => fresh++);
            if (at !== step) continue;
            ${isOutside ? 'outside.splice(a, ' : 'a.splice('}start, count, ...items);
          }
          if (++step >= bound) return;
          if (a.slice(0, step).some((y) => ahead.includes(y))) harm ??= 'loop-skips';
          if (a.slice(step).some((y) => seen.has(y))) harm ??= 'loop-repeats';
        }
        ${loop}
        return harm;`);
      // Without a log of the edits a harm may go unseen, but none may be made up.
      if (!isOutside) expect(violations[0]?.code).toBe(trace[0]);
      else if (edits.every(([, , count, added]) => !count || !added) && !trace[0])
        expect(violations).toEqual([]);
    },
  );
  await fc.assert(property, { seed: Number(process.env.TEST_SEED || 1), numRuns: 500 });
});
