import type { SourceMap } from './browser-mappings.js';

declare const location: { readonly origin: string };
declare class XMLHttpRequest {
  readonly status: number;
  readonly responseText: string;
  open(method: string, url: string, async: boolean): void;
  send(): void;
}

/** What the server has for a running script. Whatever could not be had is absent. */
export interface Script {
  text?: string;
  map?: SourceMap;
  /** What the map's sources are relative to. */
  mapUrl?: string;
}

/** Synchronous, as the report is thrown from the misuse itself. Asks no origin but the page's. */
function download(url: URL): string | undefined {
  if (url.origin === 'null' || url.origin !== location.origin) return undefined;
  const request = new XMLHttpRequest();
  request.open('GET', url.href, false);
  request.send();
  return request.status === 200 ? request.responseText : undefined;
}

/** What the page's origin has at `path` now. Throws if the request fails. */
export function textAt(path: string): string | undefined {
  return download(new URL(path, location.origin));
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = decodeURIComponent(url.slice(comma + 1));
  if (!url.slice(0, comma).endsWith(';base64')) return data;
  return new TextDecoder().decode(Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)));
}

/** Only a comment after the last line of code counts: an earlier one may be inside a string. */
function mapReference(text: string): string | undefined {
  for (const line of text.split('\n').reverse()) {
    const reference = /\/\/[#@] sourceMappingURL=([^"'`]+)$/.exec(line)?.[1].trim();
    if (reference || !/^\s*(\/\/|$)/.test(line)) return reference;
  }
  return undefined;
}

function load(url: string): Script {
  const script: Script = {};
  try {
    script.text = download(new URL(url));
    const reference = mapReference(script.text ?? '');
    if (!reference) return script;
    const isInline = reference.startsWith('data:');
    script.mapUrl = isInline ? url : new URL(reference, url).href;
    const json = isInline ? decodeDataUrl(reference) : download(new URL(script.mapUrl));
    if (json) script.map = JSON.parse(json);
  } catch {
    // A failed request or a broken map must not cost the user the report.
  }
  return script;
}

const scripts = new Map<string, Script>();

/** Asks once per URL. A hot update gives a module a new query string, and so a fresh answer. */
export function scriptAt(url: string): Script {
  if (!scripts.has(url)) scripts.set(url, load(url));
  return scripts.get(url)!;
}
