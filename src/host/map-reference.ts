import { builtin, readIfPresent, toPath } from './node-builtins.js';

/** A script's source map, and where its comment stands. */
export interface MapReference {
  readonly json: string;
  /** What the map's relative sources are resolved against. */
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

const COMMENT = '//# sourceMappingURL=';

/** Follows the comment on a script's last lines. Nothing, if there is none or its map is missing. */
export function findMapReference(source: string, script: string): MapReference | undefined {
  const start = source.lastIndexOf(COMMENT);
  const url =
    start < 0
      ? undefined
      : /^([^\r\n]+)(\s+\/\/.*)*\s*$/.exec(source.slice(start + COMMENT.length))?.[1];
  if (!url || /["'`]\W*$/.test(url)) return undefined;
  const end = start + COMMENT.length + url.length;
  if (url.startsWith('data:')) {
    return {
      json: Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString(),
      file: script,
      start,
      end,
    };
  }
  const base = builtin('url').pathToFileURL(script).href;
  const file = URL.canParse(url, base) ? toPath(new URL(url, base).href) : '';
  const json = readIfPresent(file);
  return json ? { json, file, start, end } : undefined;
}
