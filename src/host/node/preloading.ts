// How `safe-containers run` gets its hook into each process.
import { distFile } from './own-files.js';

/**
 * With `--import`, Node would load the entry point as an ES module, and so refuse one that only a
 * `require` hook understands, as in `node -r ts-node/register app.ts`.
 */
export function nodePreload(): string {
  return `--require "${distFile('register.cjs').replace(/["\\]/g, '\\$&')}"`;
}

export function withOption(options: string | undefined, option: string): string {
  if (!options) return option;
  return options.includes(option) ? options : `${options} ${option}`;
}
