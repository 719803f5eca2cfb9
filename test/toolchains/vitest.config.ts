import { basename } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const LONGEST_FIRST = ['vitest', 'jest', 'webpack', 'node'];

/** Keeps both workers busy to the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) =>
      LONGEST_FIRST.indexOf(basename(moduleId, '.toolchain.ts'));
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

// These files are not named *.test.ts, so that `npm test` installs no toolchain.
export default defineConfig({
  test: {
    include: ['test/toolchains/*.toolchain.ts'],
    globalSetup: 'test/package/support/global-setup.ts',
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
