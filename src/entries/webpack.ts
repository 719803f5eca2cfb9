import { checkingLoader, type LoaderContext } from '../adapters/webpack/loader.js';

/** A loader for webpack and Turbopack that checks native arrays, maps and sets. Inert in production. */
export default function safeContainersLoader(
  this: unknown,
  source: string,
  map?: object | string,
): void {
  checkingLoader(this as LoaderContext, source, map);
}
