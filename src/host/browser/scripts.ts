import { findMap, parseMap, type Places, type SourceMap } from '../source-maps/source-map.js';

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

const SERVED: Places = {
  resolve: (reference, from) => new URL(reference, from).href,
  read: (url) => download(new URL(url)),
};

function load(url: string): Script {
  const script: Script = {};
  try {
    script.text = download(new URL(url));
    const text = findMap(script.text ?? '', url, SERVED);
    script.map = text && parseMap(text, SERVED);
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
