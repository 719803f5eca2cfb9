import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { readIfPresent } from '../host/node-builtins.js';

export function digest(...parts: string[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}

/**
 * One entry per source file, so that it does not grow with every edit. An entry's first line is the
 * digest of all that went into it. Anything wrong with the cache only makes it miss.
 */
export class Cache {
  private readonly folder: string;

  constructor(root: string) {
    const modules = join(root, 'node_modules');
    // Never the shared temporary folder: what is read from here is run.
    this.folder = join(existsSync(modules) ? modules : homedir(), '.cache', 'safe-containers');
  }

  read(name: string, key: string): string | undefined {
    const entry = readIfPresent(join(this.folder, digest(name)));
    return entry?.startsWith(`${key}\n`) ? entry.slice(key.length + 1) : undefined;
  }

  write(name: string, key: string, text: string): void {
    const path = join(this.folder, digest(name));
    const draft = `${path}.${process.pid}.${threadId}`;
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, `${key}\n${text}`);
      renameSync(draft, path);
    } catch {
      // A read-only project is compiled afresh each time.
    }
  }
}
