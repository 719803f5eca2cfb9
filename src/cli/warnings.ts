const INTERNALS = 'this version may have changed the internals that we rely on.';

/** The reasons why finding nothing may not mean that there is nothing to find, each with its remedy. */
export const WARNINGS = {
  'nothing-checked':
    "no file was checked, other than configuration. The command must run the project's files with Node, Bun or a supported tool. For files elsewhere or in node_modules, use --include.",
  'release-mode': 'the mode is release, which checks nothing. Use --mode debug.',
  'jest-unchecked': `Jest started, but loaded no file through our transform. If it ran tests, ${INTERNALS} List safe-containers/jest under "transform" in its config.`,
  'vitest-unchecked': `Vitest ran without our plugin, so its tests and what they import were not checked. Add safeContainers() from 'safe-containers/vite' to the plugins in its config.`,
  'records-lost':
    'some results were lost: a process died while recording one or could not write it, or the temporary folder was full or was cleared. Make room there, and run again.',
  'files-skipped':
    'the files listed above ran unchecked. To accept that, name them with --exclude.',
  'bundler-unchecked': `a bundler started, but passed no file through our transform. If it served or built any, ${INTERNALS} Add safe-containers/vite or safe-containers/webpack to its config.`,
  'process-unchecked':
    'a process or worker ran without the checks. Let it inherit the environment, as in { env: { ...process.env } }. Deno and workerd cannot be checked.',
  'page-unchecked':
    'no page reported to this run, though a browser ran or a page was built. Serve it with the dev server of Vite, webpack or Next under the same run, open it, and let its Content-Security-Policy connect to 127.0.0.1.',
  'glob-unmatched': 'a glob matched no file. Globs start from the current folder.',
};

export type WarningCode = keyof typeof WARNINGS;

/** A mistyped glob checks too much or too little, but the run saw all that it was asked to. */
export function makesIncomplete(code: WarningCode): boolean {
  return code !== 'glob-unmatched';
}
