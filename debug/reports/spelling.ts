/** How many letters must be added, dropped or changed to make `a` into `b`. O(a × b). */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

const MOST_SLIPS = 2;

/** The choice that `typed` is likely to be meant as. */
export function nearestOf(typed: string, choices: readonly string[]): string | undefined {
  const letters = (word: string): string =>
    word
      .slice(0, 100)
      .toLowerCase()
      .replace(/[-_\s]/g, '');
  const slips = choices.map((choice) => editDistance(letters(typed), letters(choice)));
  const fewest = Math.min(...slips);
  return fewest <= MOST_SLIPS ? choices[slips.indexOf(fewest)] : undefined;
}
