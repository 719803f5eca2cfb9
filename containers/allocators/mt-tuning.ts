import { refuseTuning, requireInteger, requirePowerOfTwo } from './tuning.js';

/** All sizes are in bytes. */
export interface MtTuning {
  /** The size of the shared buffer; 16 MB by default. */
  size: number;
  /** Every block starts at a multiple of this, a power of two; 8 by default. */
  alignment: number;
  /** The smallest size class, a power of two; 8 by default. */
  smallestClass: number;
  /** The largest size class, a power of two; 128 by default. A larger block gets a shared buffer of its own. */
  largestClass: number;
  /** How much a thread takes from the buffer at a time; 4,096 by default. */
  chunkSize: number;
  /** How many threads get lists of their own; 64 by default. Others use the shared lists directly. */
  threads: number;
  /** The free blocks a thread keeps beyond one chunk, in percent of those it uses; 10 by default. */
  headroom: number;
}

const MAX_SIZE = 1_073_741_824;

export function completeTuning(tuning: Partial<MtTuning>): MtTuning {
  const { size = 16_777_216, alignment = 8, smallestClass = 8, largestClass = 128 } = tuning;
  const { chunkSize = 4096, threads = 64, headroom = 10 } = tuning;
  requirePowerOfTwo('smallestClass', smallestClass, 8, MAX_SIZE);
  requirePowerOfTwo('largestClass', largestClass, smallestClass, MAX_SIZE);
  requirePowerOfTwo('alignment', alignment, 8, largestClass);
  requireInteger('chunkSize', chunkSize, largestClass, MAX_SIZE);
  if (chunkSize % alignment !== 0)
    refuseTuning('chunkSize', chunkSize, `a multiple of the alignment, ${alignment}`);
  requireInteger('size', size, chunkSize, MAX_SIZE);
  requireInteger('threads', threads, 1, 4096);
  requireInteger('headroom', headroom, 0, 100);
  return { size, alignment, smallestClass, largestClass, chunkSize, threads, headroom };
}
