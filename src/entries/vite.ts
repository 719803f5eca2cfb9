import { readGlobs } from '../adapters/options.js';
import { createPlugins } from '../adapters/vite/plugins.js';

export interface SafeContainersOptions {
  /** Globs, from Vite's root, to check besides the project without its `node_modules`. */
  include?: string | readonly string[];
  /** Globs, from Vite's root, to leave unchecked. */
  exclude?: string | readonly string[];
}

/** Checks native arrays, maps and sets under Vite dev and Vitest. Inert in a build and in release mode. */
export function safeContainers(options: SafeContainersOptions = {}): { name: string }[] {
  // Not Vite's own `Plugin` type, which differs between the copies of Vite that a project may hold.
  return createPlugins(readGlobs(options), false);
}

export default safeContainers;
