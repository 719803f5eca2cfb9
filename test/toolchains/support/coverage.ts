import { expect } from 'vitest';
import { outputOf, type Folder } from '../../package/support/folder.js';
import { runChecked } from './planted.js';

/** Declares `exercise()`. It has each kind of edit, with branches that never run, and ignore hints. */
export const PARTLY_COVERED = `
const byAge = (a, b) => {
  if (a.age === undefined) return 1;
  return a.age < b.age ? -1 : a.age > b.age ? 1 : 0;
};
const first = (holder) => holder.list[0];

function find(list, wanted) {
  for (let i = 0; i < list.length; i++) {
    if (String(list[i]) === wanted) return i;
    if (list[i] > 100) break;
  }
  for (const key in list) {
    if (String(key) === 'never') return key;
  }
}

function exercise(extra) {
  /* istanbul ignore next */ /* c8 ignore next */ /* v8 ignore next */ /* node:coverage ignore next */
  if (extra) extra.list.splice(0, 1);
  const holder = { list: [3, 1, 2], bytes: new Uint8Array(2) };
  holder.list[0] = holder.bytes[1] = first(holder);
  for (const key in holder.list) if (find(holder.list, key) === 1) break;
  for (const value of holder.list)
    if (value > 5) {
      holder.list.pop();
    } else String(value);
  extra?.list.map(String).join();
  holder?.list.map((value) => String(value)).filter((text) => text && find([], text));
  const [oldest] = [{ age: 2 }, { age: 1 }].sort(byAge);
  return holder.missing ? holder.missing[0] : oldest.age;
}
`;

/** `figuresOf` gives what `script` measured, which must be the same under the command. */
export function expectSameCoverage(
  folder: Folder,
  script: string,
  figuresOf: (output: string) => unknown = () =>
    JSON.parse(folder.read('coverage/coverage-summary.json')),
): void {
  const result = runChecked(folder, script);
  expect(result, result.stderr).toMatchObject({ status: 0, complete: true });
  const checked = figuresOf(result.stderr);
  const plain = figuresOf(outputOf(folder.run('npm', ['test'])));
  expect(JSON.stringify(plain)).toContain('covered.');
  expect(checked).toEqual(plain);
}
