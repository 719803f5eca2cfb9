import { showValue } from '../../debug/reports/user-text.js';
import { splitGlobs, type Globs } from '../pipeline/globs.js';

function globsOf(name: string, value: unknown = []): string[] {
  const items: unknown[] = [value].flat();
  if (items.every((item) => typeof item === 'string'))
    return items.flatMap((item) => splitGlobs(item, process.cwd()));
  throw new TypeError(
    `safe-containers: ${name} is ${showValue(value)}; it must be a glob or an array of globs`,
  );
}

/** Throws on anything but the two lists of globs. `others` are the adapter's further options. */
export function readGlobs(options: unknown, others: string[] = []): Globs {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`safe-containers: options must be an object, not ${showValue(options)}`);
  const { include, exclude, ...rest } = options as Record<string, unknown>;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined)
    throw new TypeError(
      `safe-containers: there is no option ${showValue(unknown)}; there are ${[...others, 'include', 'exclude'].join(', ')}`,
    );
  return { include: globsOf('include', include), exclude: globsOf('exclude', exclude) };
}
