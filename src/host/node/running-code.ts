/** Set by the loader hook: gives the text that runs in place of a file, if it is instrumented. */
export const runningCode: { of?: (file: string) => string | undefined } = {};
