// All that the set-up needs from the library's own instance. Nothing here imports Vitest at run time.
import type { ExpectStatic } from 'vitest';
import { readText } from '../host/environment/variable.js';
import { isNode } from '../host/node/builtins.js';
import { readSettings } from '../host/project/settings.js';
import { startChecks } from '../host/start-checks.js';
import { followAssertions } from './assertions.js';
import { containerEquality } from './equality.js';
import { toLeak, toViolate } from './matchers.js';
import { startWatching } from './watch.js';
import { NEEDS_NODE } from './wording.js';

export { countAllocations, runningTest, watchTest } from './test-watch.js';

let isInstalled = false;

/** Does its work once, however many test files a worker runs. */
export function install(expect: ExpectStatic, assertionPrototype: object): void {
  if (isInstalled) return;
  if (!isNode()) throw new Error(NEEDS_NODE);
  // Vitest drops the `development` condition under NODE_ENV=production.
  if (!readText('MODE')) process.env.SAFE_CONTAINERS_MODE = readSettings().mode ?? 'debug';
  startChecks();
  startWatching();
  expect.extend({ toViolate, toLeak });
  expect.addEqualityTesters([containerEquality]);
  followAssertions(assertionPrototype);
  isInstalled = true;
}
