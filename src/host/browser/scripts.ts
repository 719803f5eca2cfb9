import { findMap, parseMap, type Places, type SourceMap } from '../source-maps/source-map.js';

declare const location: { readonly origin: string };
interface Request {
  readonly status: number;
  readonly responseText: string;
  open(method: string, url: string, async: boolean): void;
  send(body?: string): void;
}

// Taken at load, ahead of any mock.
const Request: new () => Request = Reflect.get(globalThis, 'XMLHttpRequest');

/** What the server has for a running script. Whatever could not be had is absent. */
export interface Script {
  text?: string;
  map?: SourceMap;
}

/** Synchronous, as the report is thrown from the misuse itself. Asks no origin but the page's. */
function download(url: URL): string | undefined {
  if (url.origin === 'null' || url.origin !== location.origin) return undefined;
  const request = new Request();
  request.open('GET', url.href, false);
  request.send();
  return request.status === 200 ? request.responseText : undefined;
}

/** How a server answers a finding. The second says that it is in the baseline. */
export const [TAKEN, ACCEPTED] = [204, 208];

/** Synchronous, since a test may close the page at once. Gives the status, or 0. */
export function post(url: string, body: string): number {
  try {
    const request = new Request();
    request.open('POST', url, false);
    request.send(body);
    return request.status;
  } catch {
    return 0;
  }
}

/** What the page's origin has at `path` now. Throws if the request fails. */
export function textAt(path: string): string | undefined {
  return download(new URL(path, location.origin));
}

const SERVED: Places = {
  resolve: (reference, from) => new URL(reference, from).href,
  read: (url) => download(new URL(url)),
};

/** Next's webpack runs each module through `eval`, and its server gives out their maps. */
function mapOfEvaluated(url: string): SourceMap | undefined {
  const json = textAt(`/__nextjs_source-map?filename=${encodeURIComponent(url)}`);
  return json ? parseMap({ json, place: 'file:///' }, SERVED) : undefined;
}

function load(url: string): Script {
  const script: Script = {};
  try {
    if (url.startsWith('webpack-internal:')) return { map: mapOfEvaluated(url) };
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
