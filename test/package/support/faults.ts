/** One line, whose `sort` is reported as `numeric-default-sort`. */
export const BAD_SORT = '[9, 80, 100].sort();';

/** A listener that removes itself, which is reported as `loop-skips`. */
export const SKIPPED_LISTENER = `
const listeners = [() => listeners.splice(0, 1), () => {}, () => {}];
for (const listener of listeners) listener();
`;
