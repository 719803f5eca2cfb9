import type { Comment } from 'oxc-parser';
import type { Site } from '../../containers/violation-error.js';
import { exemptionIn, type Exemption } from '../../debug/reports/ignore-comments.js';

/** The sources that a file was compiled from. */
export interface Originals {
  find(line: number, column: number): Site | undefined;
  textOf(file: string): string | undefined;
}

const IGNORE = /^\s*safe-containers-ignore/;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** Turns offsets into the `file:line:column` labels by which instrumented code names its sites. */
export class SiteLabels {
  private readonly lineStarts = [0];
  private readonly exemptions = new Map<number, Exemption | undefined>();
  private readonly originalLines = new Map<string, string[]>();

  constructor(
    source: string,
    comments: readonly Comment[],
    private readonly file: string,
    private readonly originals: Originals | undefined,
  ) {
    if (source.startsWith('\uFEFF')) this.lineStarts[0] = 1;
    for (const { index, 0: text } of source.matchAll(LINE_BREAK))
      this.lineStarts.push(index + text.length);
    for (const { value, end } of comments)
      if (IGNORE.test(value))
        this.exemptions.set(this.lineAt(end) + 1, exemptionIn(`//${value.trim()}`));
  }

  /** Nothing, if a comment exempts the line from every check. */
  at(offset: number): string | undefined {
    const line = this.lineAt(offset);
    const column = offset - this.lineStarts[line - 1] + 1;
    const mapped = this.originals?.find(line, column);
    // A source that can be neither opened nor shown is of less use than the file that runs.
    const original = mapped && this.linesOf(mapped.file).length > 0 ? mapped : undefined;
    const exemption = original ? this.exemptionInSource(original) : this.exemptions.get(line);
    if (exemption === 'all') return undefined;
    const site = original ?? { file: this.file, line, column };
    return [`${site.file}:${site.line}:${site.column}`, ...(exemption ?? [])].join(' ');
  }

  /** A compiler may have dropped the comment, so it is looked for where the user wrote it. */
  private exemptionInSource({ file, line }: Site): Exemption | undefined {
    return exemptionIn(this.linesOf(file)[line - 2]);
  }

  private linesOf(file: string): string[] {
    if (!this.originalLines.has(file))
      this.originalLines.set(file, this.originals!.textOf(file)?.split(LINE_BREAK) ?? []);
    return this.originalLines.get(file)!;
  }

  private lineAt(offset: number): number {
    let low = 0;
    for (let high = this.lineStarts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.lineStarts[middle] > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
