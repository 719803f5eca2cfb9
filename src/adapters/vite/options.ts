import { showValue } from '../../../debug/reports/user-text.js';
import { splitGlobs, type Globs } from '../../pipeline/file-filter.js';

function globsOf(name: string, value: unknown = []): string[] {
  const items: unknown[] = [value].flat();
  if (items.every((item) => typeof item === 'string')) return items.flatMap(splitGlobs);
  throw new TypeError(
    `safe-containers: ${name} is ${showValue(value)}; it must be a glob or an array of globs`,
  );
}

/** Throws on anything but the plugin's two options. */
export function readGlobs(options: unknown): Globs {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`safe-containers: options must be an object, not ${showValue(options)}`);
  const { include, exclude, ...others } = options as Record<string, unknown>;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw new TypeError(
      `safe-containers: the plugin has no option ${showValue(unknown)}; there are include, exclude`,
    );
  return { include: globsOf('include', include), exclude: globsOf('exclude', exclude) };
}
