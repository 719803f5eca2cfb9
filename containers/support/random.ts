/** Fixed, so that a run repeats unless another seed is asked for. */
export const DEFAULT_SEED = 1;
