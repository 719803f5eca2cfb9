/** Counts the work that the profiler sees. It stands in for time, so that equal runs give equal results. */
export const clock = {
  now: 0,
  /** How many turns of the event loop have had such work. */
  turn: 0,
};
