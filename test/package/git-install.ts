// npm builds a git dependency with all its development dependencies: too slow for `npm test`.
import assert from 'node:assert/strict';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Folder, jsonOf, outputOf, repository, temporaryFolder } from './support/folder.js';
import { MISUSE, misuseSites } from './support/stale-iterator.js';

const NOT_COPIED = ['.git', 'node_modules', 'dist'];

/** Commits a copy of the working tree, so that what is tested need not be committed yet. */
function commitWorkingTree(copy: Folder): void {
  const filter = (path: string) => !NOT_COPIED.includes(relative(repository, path));
  cpSync(repository, copy.root, { recursive: true, filter });
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  for (const command of ['init', 'add .', 'commit --message=Snapshot']) {
    outputOf(copy.run('git', [...settings.flatMap((s) => ['-c', s]), ...command.split(' ')]));
  }
}

const scratch = temporaryFolder();
try {
  const origin = new Folder(scratch.path('origin'));
  commitWorkingTree(origin);

  const app = new Folder(scratch.path('app')).write({
    'package.json': '{ "private": true }',
    'main.mjs': `import { Vector } from 'safe-containers';
      ${MISUSE}
      console.log(JSON.stringify(misuse().sites));`,
  });
  app.npmInstall(`git+${pathToFileURL(origin.root)}`);

  const sites = jsonOf(app.node(['main.mjs'], { SAFE_CONTAINERS_MODE: 'debug' }));
  assert.deepEqual(sites, misuseSites(app, 'main.mjs'));
  assert.ok(existsSync(app.path('node_modules/safe-containers/dist/types/index.d.mts')));
  console.log('The package installs from a git URL and reports a misuse.');
} finally {
  rmSync(scratch.root, { recursive: true, force: true });
}
