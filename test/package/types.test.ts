import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from './support/folder.js';
import { userFolder } from './support/project.js';

test.each(['es2022', 'esnext'])(
  'at %s the types accept and reject what test/types says',
  (target) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      target,
      types: [],
    };
    const folder = userFolder({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    for (const name of readdirSync(join(repository, 'test/types'))) {
      folder.write({ [name]: readFileSync(join(repository, 'test/types', name), 'utf8') });
    }
    cpSync(join(repository, 'node_modules/expect-type'), folder.path('node_modules/expect-type'), {
      recursive: true,
    });
    expect(folder.tool('tsc', [])).toMatchObject({ stdout: '', status: 0 });
  },
);

test('a wrong range gets an error that lists no typed arrays', () => {
  const folder = userFolder({ 'wrong.mts': "import { sort } from 'safe-containers'; sort(5);" });
  const { stdout } = folder.tool('tsc', ['--noEmit', '--module', 'nodenext', 'wrong.mts']);
  expect(stdout).toContain("parameter of type 'MutableSource'");
  expect(stdout).not.toContain('Uint8ClampedArray');
});
