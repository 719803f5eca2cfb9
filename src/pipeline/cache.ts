import { hashString } from '../../containers/unordered/hashing.js';
import { builtin, readIfPresent, removeIfPossible } from '../host/node/builtins.js';
import { upwardsFrom } from '../host/node/packages.js';
import { pruneCache } from './pruning.js';

const WRITES_BETWEEN_PRUNINGS = 2000;

/** Past this, a native checksum repays the milliseconds that its module takes to load. */
const LONG_TEXT = 200_000;

function checksum(text: string): string {
  const hash = text.length > LONG_TEXT ? builtin('zlib').crc32(text) : hashString(text) >>> 0;
  return text.length.toString(36) + hash.toString(36).padStart(7, '0');
}

/** Tells texts apart, but is no defence against forgery: the cache is the user's own. */
export function digest(...parts: string[]): string {
  return parts.map(checksum).join('-');
}

/** The nearest `node_modules`, or home. Never the shared temporary folder: what is read is run. */
function parentOfCache(folder: string): string {
  const candidates = upwardsFrom(folder).map((above) =>
    builtin('path').join(above, 'node_modules'),
  );
  return candidates.find(builtin('fs').existsSync) ?? builtin('os').homedir();
}

/** One form of one source file. */
export interface Slot {
  readonly file: string;
  readonly variant: string;
}

/**
 * One entry per slot, so that it does not grow with every edit. An entry's first line names its
 * file, and the second is the digest of its key and its text, so any damage only makes it miss.
 */
export class Cache {
  private readonly folder: string;
  private writes = 0;

  constructor(root: string) {
    this.folder = builtin('path').join(parentOfCache(root), '.cache', 'safe-containers');
  }

  pathOf({ file, variant }: Slot): string {
    return builtin('path').join(this.folder, digest(file, variant));
  }

  read(slot: Slot, key: string): string | undefined {
    const entry = readIfPresent(this.pathOf(slot)) ?? '';
    const seal = entry.indexOf('\n') + 1;
    const text = entry.slice(entry.indexOf('\n', seal) + 1);
    return entry.startsWith(`${digest(key, slot.file, text)}\n`, seal) ? text : undefined;
  }

  write(slot: Slot, key: string, text: string): void {
    this.store(
      this.pathOf(slot),
      `${JSON.stringify(slot.file)}\n${digest(key, slot.file, text)}\n${text}`,
    );
  }

  /** Whether it could be written. Only its owner may read it, as is perhaps so of the source. */
  store(path: string, text: string): boolean {
    const fs = builtin('fs');
    const draft = `${path}.${process.pid}.${process.hrtime.bigint()}.draft`;
    try {
      fs.mkdirSync(this.folder, { recursive: true });
      if (this.writes++ % WRITES_BETWEEN_PRUNINGS === 0) pruneCache(this.folder);
      fs.writeFileSync(draft, text, { mode: 0o600 });
      fs.renameSync(draft, path);
      return true;
    } catch {
      // A read-only project is compiled afresh each time.
      removeIfPossible(draft);
      return false;
    }
  }
}
