import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { outputOf, repository } from './support/folder.js';
import { installedPackage, userFolder } from './support/project.js';
import { siteOfText } from './support/stale-iterator.js';

function vitestProject(files = {}) {
  const folder = userFolder(files);
  mkdirSync(folder.path('node_modules'));
  symlinkSync(join(repository, 'node_modules/vitest'), folder.path('node_modules/vitest'));
  return folder;
}

const folder = vitestProject();
let results, output;

beforeAll(() => {
  cpSync(join(repository, 'test/package/fixtures/vitest'), folder.root, { recursive: true });
  const { stdout, stderr } = folder.tool('vitest', ['run']);
  output = stdout + stderr;
  results = JSON.parse(folder.read('results.json'));
});

describe.each(['forks', 'threads', 'vm', 'shared', 'client'])(
  'the set-up in project %s',
  (project) => {
    const tests = () => results.filter((result) => result.project === project);
    const errorOf = (start) => tests().find(({ name }) => name.startsWith(start)).errors[0];

    test('each test passes, or fails once and for the reason in its name', () => {
      expect(tests().length, output).toBeGreaterThan(90);
      for (const { name, state, errors } of tests()) {
        const reason = name.split(' => ')[1];
        const messages = state === 'failed' ? errors.map(({ message }) => message) : [];
        expect.soft(messages, name).toEqual(reason ? [expect.stringContaining(reason)] : []);
        expect.soft(state === 'skipped', name).toBe(name === 'skipped');
      }
    });

    test.each([
      ['swallowed =>', 'violations.cases.mjs', 'front();\nconst misuseLater'],
      ['uncaught =>', 'violations.cases.mjs', 'front();\nconst misuseLater'],
      ['another code =>', 'violations.cases.mjs', "toViolate('double-free'));\ntest('not =>"],
      ['no async violation', 'violations.cases.mjs', 'await expect(async'],
      ['a block =>', 'leaks.cases.mjs', 'allocate(Uint8Array'],
      ['a diff =>', 'equality.cases.mjs', 'toEqual(stock'],
    ])("the first frame of “%s” is the user's line", (name, file, text) => {
      expect(errorOf(name).stacks[0]).toMatchObject(siteOfText(folder, file, text));
    });

    test('a failure names the kind, and its diff marks only what differs in any hash order', () => {
      const { diff, actual } = errorOf('a diff');
      expect(actual).toContain('UnorderedMap');
      expect(diff.match(/^[-+] {2}.*/gm).map((line) => line.replaceAll(' ', ''))).toEqual([
        '-5,',
        '+2,',
      ]);
    });
  },
);

test('the code frame shows the line that allocated, and no error goes unhandled', () => {
  expect(output).toMatch(/\d+\| const leak = .*\n +\| +\^/);
  expect(output).not.toContain('Unhandled');
});

test('the mode is debug under NODE_ENV=production too, unless the variable is set', () => {
  const project = vitestProject({
    'vitest.config.mjs': `export default { test: { setupFiles: ['safe-containers/vitest'] } };`,
    'mode.test.ts': `import { currentMode } from 'safe-containers';
      import { test } from 'vitest';
      test('mode', () => console.log('mode:', currentMode()));`,
  });
  const run = (variables) => outputOf(project.tool('vitest', ['run'], variables));
  expect(run({ NODE_ENV: 'production' })).toContain('mode: debug');
  expect(run({ SAFE_CONTAINERS_MODE: 'release' })).toContain('mode: release');
});

test('the matchers are typed', () => {
  const project = vitestProject({
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'nodenext', strict: true, skipLibCheck: true, types: [] },
    }),
    'typed.mts': `import { allowLeaks, allowViolations } from 'safe-containers/vitest';
      import { expect } from 'vitest';
      export const optOuts: (() => void)[] = [allowLeaks, allowViolations];
      export const later: Promise<void> = expect(async () => {}).toViolate('double-free');
      // @ts-expect-error: there is nothing to await
      export const now: Promise<void> = expect(() => {}).not.toLeak();
      // @ts-expect-error: no such code
      expect(() => {}).toViolate('double');`,
  });
  // Beside Vitest, so that its declarations find it.
  cpSync(installedPackage, project.path('node_modules/safe-containers'), { recursive: true });
  expect(project.tool('tsc', ['--noEmit'])).toMatchObject({ status: 0, stdout: '' });
});
