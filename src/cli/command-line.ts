import { parseArgs } from 'node:util';
import type { Mode } from '../../containers/options.js';
import { CHECKED_MODES } from '../../debug/reports/choices.js';
import { showValue } from '../../debug/reports/user-text.js';
import type { Globs } from '../pipeline/globs.js';
import { FORMATS, type Format } from './formats/index.js';
import type { OutputRequest } from './output.js';
import { PROFILE_FORMATS, type ProfileFormat } from './profile/formats.js';

export const FLAGS = {
  mode: { type: 'string' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  strict: { type: 'boolean' },
  baseline: { type: 'string' },
  'update-baseline': { type: 'boolean' },
  format: { type: 'string' },
  output: { type: 'string' },
} as const;

export const COMMANDS = ['run', 'profile'];
const ONLY_FOR_RUN = ['mode', 'strict', 'baseline', 'update-baseline'];

export const USAGE = `Usage: safe-containers run [options] -- COMMAND [ARGUMENT...]
       safe-containers profile [options] -- COMMAND [ARGUMENT...]

run runs a command, checks how the project's code uses Array, Map, Set and the
containers, prints each misuse as it happens, and sums up when it ends.
profile counts their work instead, and names the lines that another collection
would speed up. It takes --include, --exclude, --output, --json and --format
(json or html), and exits with the command's status.

Options:
  --mode MODE        debug (the default), pedantic, assertions or release
  --include GLOB     also check these files, such as node_modules/some-package
  --exclude GLOB     leave these files unchecked
  --strict           fail if some code may have run unchecked
  --baseline FILE    let the findings that are listed in this file pass
  --update-baseline  write that file from this run
  --format FORMAT    also print the result as json, sarif, github or html. But
                     for github, the command's output moves to standard error
  --output FILE      write that to a file instead; the format may be text too
  --json             the same as --format json
  -h, --help         print this text
  -v, --version      print the version

The files of the whole workspace are checked, except those in node_modules.
--include and --exclude may be repeated. SAFE_CONTAINERS_* variables apply too,
and then "safeContainers" in package.json.
A "// safe-containers-ignore" comment exempts the next line.

run exits with: the command's if it failed (128 + n after signal n, 127 if it was
not found); otherwise 1 if a new misuse was found, 3 if --strict is given and
the run was incomplete, and else 0. 2 for bad usage.

Examples:
  safe-containers run -- npm test
  safe-containers run --mode pedantic --exclude vendor -- node app.js
  safe-containers run --baseline known.json --format github -- npm test
  safe-containers profile --output profile.html -- npm test
`;

interface Request<F extends string> extends Globs, OutputRequest<F> {
  readonly command: readonly string[];
}

export interface ProfileRequest extends Request<ProfileFormat> {
  readonly isProfile: true;
}

export interface RunRequest extends Request<Format> {
  readonly mode: Mode | undefined;
  readonly strict: boolean;
  readonly baseline?: string;
  readonly updatesBaseline?: boolean;
}

const MODES: readonly Mode[] = [...CHECKED_MODES, 'release'];

function choiceOf<T extends string>(
  flag: string,
  name: string | undefined,
  choices: readonly T[],
): T | undefined {
  const choice = choices.find((candidate) => candidate === name?.trim().toLowerCase());
  if (choice || name === undefined) return choice;
  throw new Error(`--${flag} is ${showValue(name)}; it must be one of ${choices.join(', ')}`);
}

/** The command starts after `--`, or at the first word after `run`, and keeps its own flags. */
function splitAtCommand(args: string[]): [own: string[], command: string[]] {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  let words = 0;
  for (const token of tokens) {
    const { kind, index } = token;
    if (kind === 'option-terminator') return [args.slice(0, index), args.slice(index + 1)];
    if (kind === 'positional' && ++words === 2) return [args.slice(0, index), args.slice(index)];
    if (kind !== 'option') continue;
    if (!Object.hasOwn(FLAGS, token.name))
      throw new Error(`unknown option ${showValue(token.rawName)}`);
    const takesValue = FLAGS[token.name as keyof typeof FLAGS].type === 'string';
    if (takesValue && (!token.value || (!token.inlineValue && /^-./.test(token.value))))
      throw new Error(`${token.rawName} needs a value`);
  }
  return [args, []];
}

/** Throws an error for the user to read if the arguments make no sense. */
export function parseCommandLine(args: string[]): RunRequest | ProfileRequest | 'help' | 'version' {
  const [own, command] = splitAtCommand(args);
  const { values, positionals } = parseArgs({ args: own, options: FLAGS, allowPositionals: true });
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [verb = 'run'] = positionals;
  if (!COMMANDS.includes(verb))
    throw new Error(`unknown command ${showValue(verb)}; there are ${COMMANDS.join(' and ')}`);
  if (positionals.length === 0 || !command[0])
    throw new Error(`say what to run, as in: safe-containers ${verb} -- npm test`);

  const {
    mode,
    include = [],
    exclude = [],
    json = false,
    strict = false,
    baseline,
    output,
  } = values;
  const request = <F extends string>(formats: Record<F, unknown>): Request<F> => {
    const format = choiceOf('format', values.format, Object.keys(formats) as F[]);
    if (json && format && format !== 'json' && (output ?? '-') === '-')
      throw new Error(`--json and --format ${format} both want standard output; add --output FILE`);
    return { command, include, exclude, json, format, output };
  };
  if (verb === 'run')
    return {
      ...request(FORMATS),
      mode: choiceOf('mode', mode, MODES),
      strict,
      baseline,
      updatesBaseline: values['update-baseline'],
    };
  const misplaced = ONLY_FOR_RUN.find((name) => name in values);
  if (misplaced) throw new Error(`--${misplaced} is an option of run, and not of profile`);
  return { ...request(PROFILE_FORMATS), isProfile: true };
}
