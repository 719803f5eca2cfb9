import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Confines a folder to the language itself and to the layers below it. */
function layer(folder, foldersAbove) {
  const patterns = [
    { regex: '^[^.]', message: `${folder}/ imports no package and no node: module.` },
    {
      regex: `^(\\.\\./)+(${foldersAbove.join('|')})/`,
      message: 'Imports run one way: src/ → debug/ → containers/.',
    },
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
    rules: {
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
  layer('containers', ['debug', 'src']),
  layer('debug', ['src']),
);
