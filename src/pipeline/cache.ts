import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { readIfPresent } from '../host/node/builtins.js';

export function digest(...parts: string[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}

/** The nearest `node_modules`, or home. Never the shared temporary folder: what is read is run. */
function parentOfCache(folder: string): string {
  const modules = join(folder, 'node_modules');
  if (existsSync(modules)) return modules;
  return dirname(folder) === folder ? homedir() : parentOfCache(dirname(folder));
}

/**
 * One entry per source file, so that it does not grow with every edit. An entry's first line is the
 * digest of its key and its text, so anything wrong with the cache only makes it miss.
 */
export class Cache {
  private readonly folder: string;

  constructor(root: string) {
    this.folder = join(parentOfCache(root), '.cache', 'safe-containers');
  }

  read(name: string, key: string): string | undefined {
    const entry = readIfPresent(join(this.folder, digest(name))) ?? '';
    const text = entry.slice(entry.indexOf('\n') + 1);
    return entry.startsWith(`${digest(key, text)}\n`) ? text : undefined;
  }

  write(name: string, key: string, text: string): void {
    const path = join(this.folder, digest(name));
    const draft = `${path}.${process.pid}.${threadId}`;
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, `${digest(key, text)}\n${text}`);
      renameSync(draft, path);
    } catch {
      // A read-only project is compiled afresh each time.
    }
  }
}
