import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';

export interface LoadedScript {
  readonly source: string;
  readonly file: string;
  /** Whether Node has said that it is an ES module. */
  readonly isModule: boolean;
}

/** The script that a `load` hook was given. CommonJS with no source goes to the `require` hook. */
export function scriptOf(url: string, { format, source }: LoadFnOutput): LoadedScript | undefined {
  if (!url.startsWith('file:') || !source || !format || !/^(module|commonjs)/.test(format))
    return undefined;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  return { source: text, file: fileURLToPath(url), isModule: format.startsWith('module') };
}
