import type { CachingOptions } from '../../../containers/allocators/byte-allocator.js';
import { environment, readBoolean } from './variable.js';

function readForceNew(): boolean {
  return readBoolean('FORCE_NEW') ?? environment().GLIBCXX_FORCE_NEW !== undefined;
}

/** `options`, with the environment's choice where they make none. */
export function withForceNew<Options extends CachingOptions | undefined>(
  options: Options,
): Options {
  return { ...options, forceNew: options?.forceNew ?? readForceNew() };
}
