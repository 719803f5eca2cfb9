import type { Site } from '../../containers/violation-error.js';

/** A position in the code that runs, before any source map. */
export interface Frame extends Site {
  /** V8's own record of it. */
  readonly callSite?: CallSite;
}

export interface CallSite {
  getScriptNameOrSourceURL(): string | null | undefined;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

/** Reads the location at the end of one line of a formatted stack. */
export function parseFrame(text: string): Frame | undefined {
  const match =
    /^\s*at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$|@(.+):(\d+):(\d+)$/.exec(
      text,
    );
  if (!match) return undefined;
  const [file, line, column] = match.slice(1).filter((part) => part !== undefined);
  return { file, line: Number(line), column: Number(column) };
}

export function toFrame(callSite: CallSite): Frame | undefined {
  const file = callSite.getScriptNameOrSourceURL();
  const line = callSite.getLineNumber();
  if (!file || !line) return undefined;
  return { file, line, column: callSite.getColumnNumber() ?? 1, callSite };
}
