/** Each variant's reading in each round. */
export type Rounds = Record<string, number[]>;

export interface Ratio {
  median: number;
  lowest: number;
  highest: number;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Divides readings of the same round, so that a slow spell of the machine cancels out. */
export function ratio(
  rounds: Rounds,
  of: string,
  to?: string,
  against?: { of: string; to: string },
): Ratio {
  const ratios = rounds[of].map((value, round) => {
    const second = against ? rounds[against.of][round] / rounds[against.to][round] : 1;
    return value / (to ? rounds[to][round] : 1) / second;
  });
  return { median: median(ratios), lowest: Math.min(...ratios), highest: Math.max(...ratios) };
}

export function showRatio({ median, lowest, highest }: Ratio): string {
  return `${median.toFixed(2)} (${lowest.toFixed(2)}–${highest.toFixed(2)})`;
}
