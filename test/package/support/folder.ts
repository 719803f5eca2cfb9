import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** The Node that the user's programs run on. */
const NODE = process.env.TEST_NODE ?? process.execPath;
const PATH = [dirname(NODE), process.env.PATH].join(delimiter);

export type Files = Record<string, string>;
export type Variables = Record<string, string>;

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** What would let the shell or the test runner around us change a result. */
const NOT_INHERITED =
  /^(SAFE.?CONTAINER|GLIBCXX_|VITEST|NODE_(OPTIONS|ENV|PATH|NO_WARNINGS)$|FORCE_COLOR$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/i;

/** A folder to write a user's files in, and to run programs from. */
export class Folder {
  constructor(readonly root: string) {}

  path(name: string): string {
    return join(this.root, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  write(files: Files): this {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
    return this;
  }

  run(command: string, args: string[], variables: Variables = {}): Outcome {
    // Extra certificates slow every start of Node, and only an install goes to the network.
    const isWanted = (name: string): boolean =>
      !NOT_INHERITED.test(name) &&
      (name !== 'NODE_EXTRA_CA_CERTS' || /^(install|ci)$/.test(args[0]));
    const inherited = Object.entries(process.env).filter(([name]) => isWanted(name));
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.root,
      env: { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1', ...variables },
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
      // A test's own timeout cannot interrupt a synchronous call.
      timeout: 240_000,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }

  node(args: string[], variables?: Variables): Outcome {
    return this.run(NODE, args, variables);
  }

  /** Runs a command of the repository's development dependencies, such as `tsc`. */
  tool(name: string, args: string[], variables?: Variables): Outcome {
    return this.run(join(repository, 'node_modules/.bin', name), args, variables);
  }

  npmInstall(specifier: string): void {
    outputOf(
      this.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier]),
    );
  }
}

/** The caller removes it. Its path holds a space, as many users' paths do. */
export function temporaryFolder(): Folder {
  return new Folder(mkdtempSync(join(realpathSync(tmpdir()), 'user project ')));
}

/** The standard output of a run that must have succeeded. */
export function outputOf({ status, stdout, stderr }: Outcome): string {
  if (status !== 0) throw new Error(`exit status ${status}\n${stdout}\n${stderr}`);
  return stdout;
}

export function jsonOf(outcome: Outcome) {
  return JSON.parse(outputOf(outcome));
}
