import { wrapTransformer } from '../adapters/jest/transformer.js';

export interface TransformerOptions {
  /** The transformer that compiles the file first, alone or with its options. The default is `babel-jest`. */
  transformer?: string | readonly [string, object];
  /** Globs, from Jest's `rootDir`, to check besides the project without its `node_modules`. */
  include?: string | readonly string[];
  /** Globs, from Jest's `rootDir`, to leave unchecked. */
  exclude?: string | readonly string[];
}

/** Jest calls this for a `transform` entry of `safe-containers/jest`. */
export function createTransformer(options: TransformerOptions = {}): object {
  return wrapTransformer(options);
}

export default { createTransformer };
