import type { Mode } from '../../containers/options.js';
import { correctCoverageIn } from '../adapters/node/coverage.js';
import { currentRun } from '../host/node/run-journal.js';
import { workspaceOf } from '../host/node/workspace.js';
import { createFileFilter } from '../pipeline/file-filter.js';
import { settingGlobs } from '../pipeline/globs.js';
import { findingsOf } from './findings.js';
import type { Journal } from './journal.js';
import { observe, type Observation } from './observe.js';
import type { Outcome } from './result.js';
import { isSourceFile, listSourceFiles } from './source-files.js';
import { Sources } from './sources.js';

/** What both commands do: run the user's under the hook, and judge how much of the project that reached. */
export class Survey {
  private readonly root = process.cwd();
  readonly workspace = workspaceOf(this.root);
  private readonly instrumented = new Set<string>();

  /** The files as they are now. */
  readonly readSources = (): Sources =>
    new Sources(this.workspace, (file) => isSourceFile(file) || this.instrumented.has(file));

  async run(
    mode: Mode,
    observation: Omit<Observation, 'project'>,
  ): Promise<Omit<Outcome, 'status'> & { journal: Journal }> {
    const { root, workspace } = this;
    const globs = settingGlobs(root);
    const unmatched = new Set(globs.flatMap(({ include, exclude }) => [...include, ...exclude]));
    const isProjects = createFileFilter(globs, (glob) => unmatched.delete(glob));
    const [ending, journal] = await observe({
      ...observation,
      project: { root, workspace, isProjects },
    });
    // A tool around this run reads these as soon as it ends.
    if (process.env.NODE_V8_COVERAGE) correctCoverageIn(process.env.NODE_V8_COVERAGE);
    // A run around this one would otherwise see nothing of it.
    const outer = currentRun();
    if (!!outer?.isProfile === !!observation.isProfile)
      for (const entry of journal.entries) outer?.record(entry);
    else outer?.record({ type: 'escaped', command: observation.command.join(' ') });

    const sources = listSourceFiles(workspace).filter(isProjects);
    const findings = findingsOf(journal, { mode, workspace, sources, globs: [...unmatched] });
    for (const file of findings.files.checked) this.instrumented.add(file);
    return {
      ...findings,
      command: observation.command,
      ending,
      journal,
      sources: this.readSources(),
    };
  }
}
