/** The reasons why finding nothing may not mean that there is nothing to find. */
export const WARNINGS = {
  'nothing-checked':
    'no file was checked, so this is not a clean result. The command must run files from this folder with Node, and pass NODE_OPTIONS on. For files elsewhere or in node_modules, use --include.',
  'release-mode': 'the mode is release, which checks nothing. Use --mode debug.',
  'jest-unchecked':
    'Jest loads files itself, so the arrays, maps and sets in its tests, and in the code that they import, were not checked.',
  'vitest-unchecked':
    "Vitest ran without the plugin, so the arrays, maps and sets in its tests, and in the code that they import, were not checked. Add safeContainers() from 'safe-containers/vite' to the plugins in its config.",
  'records-lost':
    'some results were lost: a process died while recording one, or the temporary folder was full or was cleared.',
};

export type WarningCode = keyof typeof WARNINGS;
