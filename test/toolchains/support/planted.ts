import { expect } from 'vitest';
import type { Folder, Variables } from '../../package/support/folder.js';
import { siteOfText } from '../../package/support/stale-iterator.js';

/** Declares `work()`, with one native bug and one container bug. Needs `Vector`. */
export const WORK = `
function work() {
  const handlers = [() => {}, () => {}, () => {}];
  for (const handler of handlers /* copy */) {
    handler();
    handlers.shift();
  }

  const queue = new Vector([1, 2]);
  let next = queue.begin();
  queue.pushBack(3);
  /* again */
  return next.value;
}
`;

const IMPORT = "import { Vector } from 'safe-containers';\n";

export const ES_MODULE = `${IMPORT}${WORK}export { work };\n`;
export const COMMONJS = `const { Vector } = require('safe-containers');\n${WORK}module.exports = { work };\n`;
/** Its lines move when it is compiled. */
export const TYPESCRIPT = `${IMPORT}\ninterface Unused {\n  id: number;\n}\n${WORK.replace('work()', 'work(): number')}export { work };\n`;

export function fix(folder: Folder, file: string): void {
  const fixed = folder
    .read(file)
    .replace(' /* copy */', '.slice()')
    .replace('/* again */', 'next = queue.begin();');
  folder.write({ [file]: fixed });
}

/** Runs `npm test` under the command, with `script` as that. */
export function runChecked(folder: Folder, script: string, variables: Variables = {}) {
  const manifest = JSON.parse(folder.read('package.json'));
  folder.write({ 'package.json': JSON.stringify({ ...manifest, scripts: { test: script } }) });
  const { status, stdout, stderr } = folder.run(
    'npx',
    ['--no', '--', 'safe-containers', 'run', '--json', '--strict', '--', 'npm', 'test'],
    variables,
  );
  expect(stdout, stderr).toMatch(/^\{/);
  return { ...JSON.parse(stdout), status, stderr };
}

export function expectBothBugs(
  result: ReturnType<typeof runChecked>,
  folder: Folder,
  file: string,
): void {
  const at = (text: string) => {
    const { line } = siteOfText(folder, file, text);
    return { file: folder.path(file), line };
  };
  const expected = [
    { code: 'loop-skips', sites: { used: at('for (const handler'), invalidated: at('shift()') } },
    {
      code: 'iterator-invalidated',
      sites: { used: at('next.value'), invalidated: at('pushBack') },
    },
  ];
  expect(result, result.stderr).toMatchObject({ violations: expected, warnings: [], status: 1 });
  for (const source of [
    'for (const handler',
    'handlers.shift();',
    'return next.value;',
    'queue.pushBack(3);',
  ])
    expect(result.violations.map(({ report }) => report).join()).toContain(source);
}

/** Both lines of both bugs in `file` are found, and once they are fixed the run is clean. */
export function expectChecked(
  folder: Folder,
  file: string,
  script: string,
  variables?: Variables,
): void {
  const result = runChecked(folder, script, variables);
  expectBothBugs(result, folder, file);
  if (/\b(jest|vitest|mocha)\b/.test(script)) {
    const context = { test: 'works', callers: [{ file: expect.stringMatching(/test/) }] };
    expect(result.violations, result.stderr).toMatchObject([context, context]);
  }
  fix(folder, file);
  const clean = runChecked(folder, script, variables);
  expect(clean, clean.stderr).toMatchObject({ violations: [], complete: true, status: 0 });
  expect(clean.stderr).toContain('no violations');
}

/** A quadratic line and a vector with no reserve, added to `work()` in `file`, get their advice. */
export function expectProfiled(folder: Folder, file: string, variables: Variables = {}): void {
  const slow = `const seen = new Array(), all = new Vector();
  for (let i = 0; i < 1000; i++) if (!seen.includes(i)) seen.push(i);
  for (let i = 0; i < 20000; i++) all.pushBack(i);
  const handlers =`;
  folder.write({ [file]: folder.read(file).replace('const handlers =', slow) });
  const args = ['--no', '--', 'safe-containers', 'profile', '--json', '--', 'npm', 'test'];
  const { stdout, stderr } = folder.run('npx', args, variables);
  const at = (text: string) => ({
    file: folder.path(file),
    line: siteOfText(folder, file, text).line,
  });
  expect(JSON.parse(stdout), stderr).toMatchObject({
    status: 0,
    complete: true,
    advice: [
      { code: 'linear-search', sites: { used: at('seen.includes') }, steps: 499_500 },
      {
        code: 'vector-too-small',
        sites: { created: at('new Vector()'), used: at('all.pushBack') },
      },
    ],
  });
}
