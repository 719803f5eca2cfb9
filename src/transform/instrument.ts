import { parseSync, type Node, type ParseResult } from 'oxc-parser';
import { ADDED } from '../../debug/native/support/function-text.js';
import type { Context, Rules } from './check.js';
import { CHECKS } from './checks/index.js';
import { applyEdits, type Edited } from './edits.js';
import { requireWithinLimits } from './limits.js';
import { assertions } from './messages/assertions.js';
import { Guards } from './messages/guards.js';
import { findOffLimits } from './off-limits.js';
import { COUNTERS } from './profile/index.js';
import { Rewriter } from './rewriter.js';
import { SiteLabels, type Originals } from './site-labels.js';
import type { Path } from './syntax.js';
import { Usage } from './usage.js';
import { Variables } from './variables.js';
import { walk } from './walk.js';

/** Code that binds `name` to the runtime. */
export type BindRuntime = (name: string, hasModuleSyntax: boolean) => string;

export interface InstrumentOptions {
  /** The file's absolute path. Its extension picks the language. */
  file: string;
  /** What the file was compiled from. Sites are given in those. */
  originals?: Originals;
  isPedantic: boolean;
  isDependency?: boolean;
  /** Adds the profiler's counters, and no checks. */
  isProfile?: boolean;
  /** Whether a tool is counting which of the file's code runs. */
  isCovered?: boolean;
  bindRuntime: BindRuntime;
  /** Binds the runtime even if there is nothing to check. */
  bindsAlways?: boolean;
}

export interface Transformed extends Edited {
  /** The positions in the source where a node starts or ends, which are all that a map needs. */
  readonly boundaries: Uint8Array;
}

type Rule = (path: Path) => void;

function parse(source: string, file: string): ParseResult {
  const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
  requireWithinLimits(source, lang !== 'ts');
  const first = parseSync(file, source, {
    lang,
    sourceType: /\.m[jt]s$/.test(file) ? 'module' : 'unambiguous',
  });
  if (first.errors.length === 0) return first;
  // CommonJS may return at the top level.
  const second = parseSync(file, source, { lang, sourceType: 'commonjs' });
  if (second.errors.length === 0) return second;
  throw new SyntaxError(first.errors[0].message);
}

function rulesByType(tables: Rules[]): Map<string, Rule[]> {
  const rules = new Map<string, Rule[]>();
  for (const [type, rule] of tables.flatMap(Object.entries))
    rules.set(type, [...(rules.get(type) ?? []), rule]);
  return rules;
}

function finishScope({ scope }: Path, out: Rewriter): void {
  for (const action of scope.deferred) action();
  if (scope.variables.size > 0) out.declareIn(scope.body!, `var ${[...scope.variables].join()};`);
}

const isMarker = ({ value }: { value: string }): boolean => ADDED.endsWith(`/*${value}*/`);

/**
 * Adds the checks to `source`, on the lines that it has. Returns nothing if there is nothing to
 * check, and throws if it cannot be parsed or is past a limit. O(n log n) in the edits, else linear.
 */
export function instrument(source: string, options: InstrumentOptions): Transformed | undefined {
  const { file, originals, isPedantic, isDependency = false, isCovered = false } = options;
  const { program, comments, module } = parse(source, file);
  // It has been through here already.
  if (comments.some(isMarker)) return undefined;

  const out = new Rewriter(source, new SiteLabels(source, comments, file, originals));
  const variables = new Variables(source);
  const guards = new Guards(out, variables);
  const usage = new Usage(source);
  const lastActions: (() => void)[] = [];
  const atEnd = (action: () => void): void => void lastActions.push(action);
  const context: Context = {
    out,
    guards,
    variables,
    usage,
    atEnd,
    isPedantic,
    isDependency,
    isCovered,
  };
  const rules = rulesByType(
    [...(options.isProfile ? COUNTERS : CHECKS), assertions].map((check) => check(context)),
  );
  const boundaries = new Uint8Array(source.length + 1);
  walk(program, findOffLimits(source), (path) => {
    const node: Node = path.node;
    boundaries[node.start] = boundaries[node.end] = 1;
    guards.meet(path);
    variables.meet(path);
    usage.meet(path);
    for (const rule of rules.get(node.type) ?? []) rule(path);
    if (path.scope !== path.parent?.scope) finishScope(path, out);
  });
  for (const action of lastActions) action();
  guards.write();
  if (out.edits.length === 0 && !options.bindsAlways) return undefined;

  out.declareIn(program, options.bindRuntime(out.runtime, module.hasModuleSyntax));
  return { ...applyEdits(source, out.edits), boundaries };
}
