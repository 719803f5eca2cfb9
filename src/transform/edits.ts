import { ADDED, END, HIDDEN } from '../../debug/native/support/function-text.js';

export interface Edit {
  readonly position: number;
  readonly text: string;
  /** At one position, all that closes comes before all that opens. */
  readonly opens: boolean;
  /** Of two edits at one position, that of the smaller depth goes outside, or else the later. */
  readonly depth: number;
  /** How many characters of punctuation it replaces. */
  readonly hides?: number;
  /** The position that a stack frame in the new text stands for, if not its own. */
  readonly standsFor?: number;
  /** The new text has a `?.` in place of one whose link ends here. Coverage counts that as a branch. */
  readonly branchEnd?: number;
}

/** All the edits at one place, as they came out. */
export interface Patch {
  readonly position: number;
  readonly hides: number;
  readonly length: number;
  /** From `offset` on, the patch stands for `position`. It starts as its own place, as a branch may. */
  readonly standIn?: { readonly offset: number; readonly position: number };
  readonly branchEnd?: number;
}

export interface Edited {
  readonly code: string;
  readonly patches: readonly Patch[];
}

function inTextOrder(edits: readonly Edit[]): Edit[] {
  const closers = edits.filter(({ opens }) => !opens).sort((a, b) => b.depth - a.depth);
  const openers = edits.filter(({ opens }) => opens).sort((a, b) => b.depth - a.depth);
  return [...closers, ...openers.reverse()].sort((a, b) => a.position - b.position);
}

/** Each patch is marked by comments, from which `withoutEdits` gets the source back. */
export function applyEdits(source: string, edits: readonly Edit[]): Edited {
  const sorted = inTextOrder(edits);
  const pieces: string[] = [];
  const patches: Patch[] = [];
  let copied = 0;
  for (let next = 0; next < sorted.length;) {
    const { position } = sorted[next];
    let [text, end] = ['', position];
    let standIn: Patch['standIn'];
    let branchEnd: number | undefined;
    for (; next < sorted.length && sorted[next].position <= end; next++) {
      const { standsFor } = sorted[next];
      if (standsFor !== undefined)
        standIn = { offset: ADDED.length + text.length + 1, position: standsFor };
      text += sorted[next].text;
      end += sorted[next].hides ?? 0;
      branchEnd ??= sorted[next].branchEnd;
    }
    // A closing slash would make a line comment of the marker.
    const gap = text.endsWith('/') ? ' ' : '';
    const patch = ADDED + text + gap + HIDDEN + source.slice(position, end) + END;
    pieces.push(source.slice(copied, position), patch);
    patches.push({ position, hides: end - position, length: patch.length, standIn, branchEnd });
    copied = end;
  }
  return { code: pieces.join('') + source.slice(copied), patches };
}
