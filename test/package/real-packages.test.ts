import { join } from 'node:path';
import { expect, test } from 'vitest';
import { JOURNAL_VARIABLE } from '../../src/host/node/run-journal.js';
import { includeGlobs, jobs } from '../real-packages/jobs.mjs';
import { outputOf, repository } from './support/folder.js';
import { userFolder } from './support/project.js';

test('widely used packages give the same output instrumented, and no report', () => {
  const names = Object.keys(jobs);
  const program = [join(repository, 'test/real-packages/run.mjs'), ...names];
  const folder = userFolder({ 'node_modules/.keep': '' });
  const instrumented = folder.node(['--import', 'safe-containers/register', ...program], {
    SAFE_CONTAINERS_INCLUDE: includeGlobs(names),
    [JOURNAL_VARIABLE]: JSON.stringify({ root: folder.root, journal: folder.path('journal') }),
  });

  expect(instrumented).toEqual({ status: 0, stderr: '', stdout: outputOf(folder.node(program)) });
  const journal = folder
    .read('journal')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ type }) => type !== 'matched');
  const checked = journal.map(
    ({ type, file }) => type === 'checked' && /node_modules.([\w.-]+)/.exec(file)![1],
  );
  expect(new Set(checked)).toEqual(new Set(names));
});
