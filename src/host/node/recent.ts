/** Long enough for a burst of reports, and too short for an edit and a hot reload. */
const KEPT_MS = 100;

/** Remembers answers for a moment, since each report asks about the same few files and frames. */
export function recently<T>(): (key: string, compute: () => T) => T {
  const answers = new Map<string, T>();
  let since = 0;
  return (key, compute) => {
    if (Math.abs(Date.now() - since) > KEPT_MS) {
      answers.clear();
      since = Date.now();
    }
    if (!answers.has(key)) answers.set(key, compute());
    return answers.get(key)!;
  };
}
