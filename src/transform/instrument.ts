import { MagicString } from 'magic-string';
import { parseSync, type ParseResult } from 'oxc-parser';
import { findOffLimits } from './off-limits.js';
import { Rewriter, RUNTIME } from './rewriter.js';
import { applyRules } from './rules.js';
import { SiteLabels, type Originals } from './site-labels.js';
import { walk } from './walk.js';

/** One line that binds `name` to the runtime. */
export type BindRuntime = (name: string, hasModuleSyntax: boolean) => string;

export interface InstrumentOptions {
  /** The file's absolute path. Its extension picks the language. */
  file: string;
  /** What the file was compiled from. Sites are given in those. */
  originals?: Originals;
  isPedantic: boolean;
  bindRuntime: BindRuntime;
}

function parse(source: string, file: string): ParseResult {
  const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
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

/**
 * Adds the checks to `source`, on the lines that it has. Returns nothing if there is nothing to
 * check, and throws if it cannot be parsed. O(n log n) in the number of edits, else linear.
 */
export function instrument(source: string, options: InstrumentOptions): MagicString | undefined {
  const { file, originals, isPedantic } = options;
  const { program, comments, module } = parse(source, file);
  // It has been through here already, or has a name of its own that ours would clash with.
  if (/(?<![\w$])\$sc(\d*|T|Pure)(?![\w$])/.test(source)) return undefined;

  const out = new Rewriter(source, isPedantic, new SiteLabels(source, comments, file, originals));
  const text = new MagicString(source);
  walk(program, findOffLimits(source), (path) => {
    // A mapping per node is much smaller than one per token, and is all that a stack needs.
    text.addSourcemapLocation(path.node.start);
    applyRules(path, out);
  });
  if (out.isEmpty) return undefined;

  out.declareIn(program.body, options.bindRuntime(RUNTIME, module.hasModuleSyntax));
  out.applyTo(text);
  return text;
}
