import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder imports only from the rows below its own. */
const ROWS = [
  ['src/entries'],
  ['src/cli', 'src/vitest'],
  ['src/adapters'],
  ['src/pipeline'],
  ['src/transform'],
  ['src/host'],
  ['debug/profile'],
  ['debug/containers', 'debug/native'],
  ['debug/allocators', 'debug/ordering'],
  ['debug/reports'],
  ['containers'],
];

const zones = ROWS.flatMap((row, index) =>
  row.map((folder) => ({
    target: folder,
    from: ROWS.slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder),
    message: 'A folder imports only from the rows below its own in docs/architecture.md.',
  })),
).filter(({ from }) => from.length > 0);

/** Confines a folder to the language itself. */
function hostless(folder) {
  const patterns = [
    { regex: '^[^.]', message: `${folder}/ imports no package and no node: module.` },
  ];
  const hostGlobals = ['process', 'console', 'Buffer', 'require', 'window', 'globalThis'];
  return {
    files: [`${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...hostGlobals],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'bench/.build']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['containers/**', 'debug/**', 'src/**'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  {
    // Reading a property is often the very misuse that a test commits.
    files: ['test/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    // A class that gets members from a mixin declares their types in an interface of its own name.
    files: ['containers/**', 'debug/containers/**'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^(Store|Sliced)$' }],
    },
  },
  hostless('containers'),
  hostless('debug'),
);
