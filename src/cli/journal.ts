import type { JournalEntry } from '../host/node/run-journal.js';

export interface Journal {
  readonly entries: readonly JournalEntry[];
  /** Whether some of what was recorded is lost. */
  readonly isDamaged: boolean;
}

/** A process that dies in mid-write leaves no line break, so the next entry may start in mid-line. */
const BETWEEN_ENTRIES = /\n|(?=\{"type":")/;

function parseEntry(line: string): JournalEntry | undefined {
  try {
    const entry: JournalEntry = JSON.parse(line);
    // A project may have an older copy of this package beside the command's.
    if (entry.type === 'violation')
      return { ...entry, related: entry.related ?? [], callers: entry.callers ?? [] };
    return entry.type ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** `text` is missing if the command deleted the journal. */
export function parseJournal(text: string | undefined): Journal {
  const lines = text?.split(BETWEEN_ENTRIES).filter(Boolean) ?? [];
  const entries = lines.flatMap((line) => parseEntry(line) ?? []);
  return { entries, isDamaged: text === undefined || entries.length < lines.length };
}
