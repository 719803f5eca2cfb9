import type { Folder } from './folder.js';

/** Declares `misuse()`, which reads a stale iterator and returns the violation. Needs `Vector`. */
export const MISUSE = `
function misuse() {
  const queue = new Vector([1, 2]);
  const next = queue.begin();
  queue.pushBack(3);
  try {
    console.log(next.value);
  } catch (violation) {
    return violation;
  }
}
`;

/** The same as a TypeScript module, whose lines and columns move when it is compiled. */
export const TYPED_MISUSE = `import { Vector, type ViolationError } from 'safe-containers/debug';

interface Job {
  id: number;
}

export function misuse(): ViolationError | undefined {
  const queue: Vector<Job> = new Vector<Job>([{ id: 1 }]);
  const next = queue.begin();
  (queue as Vector<Job>).pushBack({ id: 2 });
  try {
    const job: Job = next.value;
    console.log(job);
  } catch (violation) {
    return violation as ViolationError;
  }
}
`;

/** Where `text` starts in a file, which must hold it once. */
export function siteOfText(folder: Folder, name: string, text: string) {
  const parts = folder.read(name).split(text);
  if (parts.length !== 2) throw new Error(`${name} holds ${text} ${parts.length - 1} times`);
  const lines = parts[0].split('\n');
  return { file: folder.path(name), line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** The sites that `misuse()` in that file must report. */
export function misuseSites(folder: Folder, name: string) {
  return {
    used: siteOfText(folder, name, 'value'),
    invalidated: siteOfText(folder, name, 'pushBack'),
  };
}
