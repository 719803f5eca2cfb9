// Finds, reads and resolves source maps (ECMA-426), for Node, the browser and the pipeline alike.

/** Both count from zero, as in a map. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface SourceMap {
  readonly mappings?: string;
  readonly names?: readonly string[];
  readonly sourceRoot?: string;
  readonly sources?: readonly (string | null)[];
  readonly sourcesContent?: readonly (string | null)[];
  readonly sections?: readonly { readonly offset: Position; readonly map: SourceMap }[];
}

/** A map that is not parsed yet, and the place that its sources are relative to. */
export interface MapText {
  readonly json: string;
  readonly place: string;
}

/** How a platform names and reads things: Node by path, a browser by URL. */
export interface Places {
  resolve(reference: string, from: string): string;
  read(place: string): string | undefined;
}

const KEYWORD = 'sourceMappingURL=';
const COMMENT_OPENING = /\/([/*])[#@] $/;
const SKIPS_NO_CODE = /^\s*(\/\/.*|\/\*.*\*\/\s*)?$/;
const BOM_OR_XSSI_GUARD = /^\uFEFF?(\)\]\}'.*)?/;

/** Only a comment after the last line of code counts: an earlier one may be inside a string. */
function findMapReference(code: string): string | undefined {
  const at = code.lastIndexOf(KEYWORD);
  const opening = at < 0 ? null : COMMENT_OPENING.exec(code.slice(Math.max(0, at - 4), at));
  if (!opening) return undefined;
  const [line, ...laterLines] = code.slice(at + KEYWORD.length).split(/\r?\n/);
  if (!laterLines.every((later) => SKIPS_NO_CODE.test(later))) return undefined;
  const comment = line.trim();
  if (opening[1] === '*' && !comment.endsWith('*/')) return undefined;
  const reference = opening[1] === '*' ? comment.slice(0, -2).trim() : comment;
  // A quote closes the string that the words were in, unless it is part of the map itself.
  const isInString = /["'`]/.test(reference) && !/^data:[^"'`]*,(\{|%7B)/i.test(reference);
  return isInString ? undefined : reference;
}

function decodeBase64(data: string): string {
  // Named outright, it would make a bundler add its own copy.
  const { Buffer } = globalThis;
  if (Buffer) return Buffer.from(data, 'base64').toString();
  return new TextDecoder().decode(Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)));
}

/** Leaves a `%` that starts no escape as it is. */
export function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = percentDecoded(url.slice(comma + 1));
  return url.slice(0, comma).endsWith(';base64') ? decodeBase64(data) : data;
}

/** Follows the comment at the end of a script. Nothing, if there is none or its map is missing. */
export function findMap(code: string, script: string, places: Places): MapText | undefined {
  const reference = findMapReference(code);
  if (!reference) return undefined;
  if (reference.startsWith('data:')) return { json: decodeDataUrl(reference), place: script };
  const place = places.resolve(reference, script);
  const json = places.read(place);
  return json ? { json, place } : undefined;
}

function withResolvedSources(map: SourceMap, resolve: (source: string) => string): SourceMap {
  if (map.sections) {
    const sections = map.sections.map(({ offset, map: section }) => ({
      offset,
      map: withResolvedSources(section, resolve),
    }));
    return { ...map, sections };
  }
  const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '';
  const rooted = (source: string): string => (/^\w+:/.test(source) ? source : root + source);
  const sources = map.sources!.map((source) => source && resolve(rooted(source)));
  return { ...map, sourceRoot: undefined, sources };
}

/** The map, with each source as a place. Nothing, if it is broken. */
export function parseMap({ json, place }: MapText, places: Places): SourceMap | undefined {
  try {
    const map: SourceMap = JSON.parse(json.replace(BOM_OR_XSSI_GUARD, ''));
    return withResolvedSources(map, (source) => places.resolve(source, place));
  } catch {
    return undefined;
  }
}
