import { plainText, showValue } from '../../../debug/reports/user-text.js';
import { builtin } from '../node/builtins.js';
import type { BaselineEntry } from './entries.js';

const VERSION = 1;
const LARGEST_FILE = 64 * 1024 * 1024;
const FIELDS = ['file', 'code', 'at', 'source'] as const;

function isEntry(value: unknown): value is BaselineEntry {
  return FIELDS.every((field) => typeof (value as BaselineEntry | null)?.[field] === 'string');
}

/** Windows PowerShell writes UTF-16. */
function decode(bytes: Buffer): string {
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').trim();
}

function parse(text: string): BaselineEntry[] {
  if (text === '') return [];
  const marker = text.split('\n').findIndex((line) => /^(<{7}|={7}|>{7})/.test(line));
  if (marker >= 0)
    throw new Error(
      `has an unresolved merge conflict at line ${marker + 1}. Keep the entries of both sides`,
    );
  let document: { version?: unknown; findings?: unknown } | null;
  try {
    document = JSON.parse(text);
  } catch (cause) {
    throw new Error(`is not valid JSON: ${plainText((cause as Error).message, 150)}`, { cause });
  }
  const { version, findings } = document ?? {};
  if (typeof version === 'number' && version > VERSION)
    throw new Error(
      `has version ${version}, which is newer than this safe-containers reads (${VERSION}). Upgrade safe-containers`,
    );
  if (version !== VERSION || !Array.isArray(findings))
    throw new Error(`is no baseline: it needs "version": ${VERSION} and a list of "findings"`);
  const bad = findings.findIndex((entry) => !isEntry(entry));
  if (bad >= 0)
    throw new Error(
      `has ${showValue(findings[bad])} for a finding, which needs ${FIELDS.join(', ')} as strings`,
    );
  return findings;
}

/** Nothing, if there is no such file. Throws an error for the user to read if it cannot be used. */
export function readBaseline(path: string): BaselineEntry[] | undefined {
  const fs = builtin('fs');
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error('is not a file');
    if (stats.size > LARGEST_FILE) throw new Error('is larger than 64 MB');
    return parse(decode(fs.readFileSync(path)));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Error(
      `the baseline ${plainText(path, 200)} ${code ? `cannot be read (${code})` : message}`,
      { cause },
    );
  }
}

function inOrder(a: BaselineEntry, b: BaselineEntry): number {
  const field = FIELDS.find((name) => a[name] !== b[name]);
  return field ? (a[field] < b[field] ? -1 : 1) : 0;
}

export function formatBaseline(entries: readonly BaselineEntry[]): string {
  return `${JSON.stringify({ version: VERSION, findings: entries.toSorted(inOrder) }, null, 2)}\n`;
}
