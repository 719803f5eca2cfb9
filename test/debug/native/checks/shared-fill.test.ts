import { test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

test.each([
  ['[0, 0]', 'grid[0][1] = 1'],
  ['[]', 'log(grid[0].push(1))'],
  ['Array(2).fill(0)', 'const row = grid[1]; row[0]++'],
  ['{ n: 0 }', 'grid.forEach((cell) => { cell.n = 1; })'],
  ['{ tags: [] }', 'for (const cell of grid) cell.tags.push(1)'],
  ['{}', 'Object.assign(grid[0], { n: 1 })'],
  ['new Set()', 'grid[0].add(1)'],
  ['blank', 'grid[0].n = 1'],
])('filled with %s, %s is reported', async (value, change) => {
  await expectReport(
    'shared-fill',
    `const blank = {}, grid = Array(2).fill(${value}); // @created\n${change}; // @used`,
  );
});

test.each([
  'const grid = Array(2).fill([]); grid[0] = [1]; grid[0].push(2); grid[1].push(3);',
  'const grid = Array(2).fill([]).map(() => []); grid[0].push(1);',
  'const grid = Array(1).fill([]); grid[0].push(1);',
  'const one = { n: 0 }, grid = Array(2).fill(one); one.n = 1; log(grid[0].n);',
  'const grid = Array(2).fill({ add: (n) => n }); log(grid[0].add(1));',
  'const device = { ram: [] }, pages = Array(2).fill(device); pages[0].ram[0] = 1;',
])('is legal: %s', (code) => expectSilence(code));
