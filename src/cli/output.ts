import { extname, resolve } from 'node:path';
import { requireWritable, writeAtomically } from './write-file.js';

export interface OutputRequest<Format extends string> {
  readonly json: boolean;
  readonly format?: Format;
  readonly output?: string;
}

/** Where a result goes, besides the summary on standard error. */
export interface Outputs<Format extends string> {
  readonly printed?: Format;
  readonly saved?: { readonly format: Format; readonly file: string };
}

/** Throws if the file plainly cannot be written. With no `--format`, its extension picks one. */
export function planOutputs<Format extends string>(
  { json, format, output }: OutputRequest<Format>,
  formats: readonly Format[],
): Outputs<Format | 'json' | 'text'> {
  if (output === undefined || output === '-')
    return { printed: json ? 'json' : format === 'text' ? undefined : format };
  const file = resolve(output);
  requireWritable(file);
  const implied = json
    ? 'json'
    : formats.find((name) => `.${name}` === extname(file).toLowerCase());
  return {
    printed: json && format && format !== 'json' ? 'json' : undefined,
    saved: { format: format ?? implied ?? 'text', file },
  };
}

export function deliver<Format extends string>(
  { printed, saved }: Outputs<Format>,
  render: (format: Format) => string,
): void {
  // An annotation counts only at the start of a line, and the command's last one may be unfinished.
  if (printed) process.stdout.write((printed === 'github' ? '\n' : '') + render(printed));
  if (saved) writeAtomically(saved.file, render(saved.format));
}

/** Whether standard output must hold one document, and nothing of the command's. */
export function ownsStandardOutput({ printed }: Outputs<string>): boolean {
  return printed !== undefined && printed !== 'github';
}
