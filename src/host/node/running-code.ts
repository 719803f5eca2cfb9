/** Set by the loader hook: gives the text that runs in place of each file that was instrumented. */
export const runningCode: { all?: () => ReadonlyMap<string, string> } = {};
