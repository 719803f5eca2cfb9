import { closeSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import type { JournalEntry } from '../host/node/run-journal.js';
import { parseJournal } from './journal.js';

const POLL_MS = 250;

/** Gives each entry to `hear` soon after it is written, until the function that it returns is called. */
export function followJournal(path: string, hear: (entry: JournalEntry) => void): () => void {
  const descriptor = openSync(path, 'r');
  const [buffer, decoder] = [Buffer.alloc(64 * 1024), new StringDecoder()];
  let pending = '';
  const timer = setInterval(() => {
    for (let size; (size = readSync(descriptor, buffer)) > 0;)
      pending += decoder.write(buffer.subarray(0, size));
    const whole = pending.slice(0, pending.lastIndexOf('\n') + 1);
    pending = pending.slice(whole.length);
    for (const entry of parseJournal(whole).entries) hear(entry);
  }, POLL_MS);
  return () => {
    clearInterval(timer);
    closeSync(descriptor);
  };
}
