import { nodeProcess } from './builtins.js';

const paint = (code: string, text: string): string => `\u001b[${code}m${text}\u001b[0m`;

function wantsColour(): boolean {
  return nodeProcess.stderr.isTTY && !nodeProcess.env.NO_COLOR && nodeProcess.env.TERM !== 'dumb';
}

/** On a terminal, makes a report's headline red and its labels dim. */
export function colourReport(report: string): string {
  if (!wantsColour()) return report;
  return report
    .replace(/^ViolationError.*/, (headline) => paint('1;31', headline))
    .replace(/^ {2}\S.{11}/gm, (label) => paint('2', label));
}
