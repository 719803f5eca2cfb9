import { builtin, removeIfPossible } from '../host/node/builtins.js';

const MINUTE = 60_000;
const OLDEST_ENTRY = 30 * 24 * 60 * MINUTE;
/** A draft lasts for one write, so one of this age was left by a process that was killed. */
const OLDEST_DRAFT = MINUTE;
const LARGEST_CACHE = 500 * 2 ** 20;
const ENTRIES_OPENED = 200;
const LONGEST_HEADING = 4096;

function hasLostItsFile(entry: string): boolean {
  const fs = builtin('fs');
  const start = Buffer.alloc(LONGEST_HEADING);
  try {
    const descriptor = fs.openSync(entry, 'r');
    fs.readSync(descriptor, start);
    fs.closeSync(descriptor);
    const file = /^".*"(?=\n)/.exec(start.toString())?.[0];
    return !!file && !fs.existsSync(JSON.parse(file));
  } catch {
    return false;
  }
}

/** Removes stale drafts, old entries, the oldest past a size, and a sample of those whose file is gone. */
export function pruneCache(folder: string): void {
  const fs = builtin('fs');
  const entries = fs.readdirSync(folder).flatMap((name) => {
    const path = builtin('path').join(folder, name);
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    return stats ? { path, age: Date.now() - stats.mtimeMs, size: stats.size } : [];
  });
  const stride = Math.ceil(entries.length / ENTRIES_OPENED);
  let total = 0;
  for (const [index, { path, age, size }] of entries.sort((a, b) => a.age - b.age).entries()) {
    total += size;
    const isStale = age > (path.endsWith('.draft') ? OLDEST_DRAFT : OLDEST_ENTRY);
    const isSampled = (index + process.pid) % stride === 0;
    if (isStale || total > LARGEST_CACHE || (isSampled && hasLostItsFile(path)))
      removeIfPossible(path);
  }
}
