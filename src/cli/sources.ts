import type { Site } from '../../containers/violation-error.js';
import { inertLine } from '../host/node/report-text.js';
import { pathFrom } from '../host/project/paths.js';
import { linesOf } from '../host/project/source-lines.js';

/** The project's files, as the results name and quote them. */
export class Sources {
  private readonly read = new Map<string, string[]>();

  /** A page may post any path, so only a file that `isCode` is quoted. */
  constructor(
    readonly workspace: string,
    private readonly isCode: (file: string) => boolean,
  ) {}

  readonly linesOf = (file: string): string[] => {
    if (!this.read.has(file)) this.read.set(file, this.isCode(file) ? linesOf(file) : []);
    return this.read.get(file)!;
  };

  showFile(file: string): string {
    return inertLine(pathFrom(this.workspace, file), 300);
  }

  showSite({ file, line, column }: Site): string {
    return `${this.showFile(file)}:${line}:${column}`;
  }
}
