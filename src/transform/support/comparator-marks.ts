import { SITE_MARK } from '../../../debug/ordering/comparator-site.js';
import type { Rewriter } from '../rewriter.js';
import { nameOf, outermost } from '../syntax.js';
import type { FunctionPath } from './purity.js';
import { lastNameOf } from './values.js';

const LONGEST_COMPARATOR = 2000;
const COMPARES = /[^-]-[^-=]|[^=]>|<|compar|cmp/i;
const COMPARATOR_NAME =
  /^by[A-Z_]|[a-z]By|compar|cmp|sort|order|shuffl|random|(asc|desc)(ending)?$/i;

/** A function's text up to its first parameter, or with its only one if that has no parentheses. */
const HEAD = /(?:function\s*[\w$]*\s*)?(?:<[\w$, ]*>)?\(|[\w$]+(?= *=>)/y;

function givenName(path: FunctionPath): string {
  const { node: holder } = outermost(path).parent!;
  const target =
    'key' in holder ? holder.key : 'id' in holder ? holder.id : 'left' in holder && holder.left;
  return nameOf(path.node.id) ?? (target ? lastNameOf(target) : '');
}

/** Marks the functions that a sort might be given, so that its report can say where one was written. */
export class ComparatorMarks {
  /** The names that this file passes to a sort. */
  private readonly passed: Set<string>;

  constructor(private readonly out: Rewriter) {
    const calls = out.source.matchAll(/\b(?:sort|toSorted)\(\s*(?:[\w$]+\.)*([\w$]+)\s*\)/g);
    this.passed = new Set([...calls].map(([, name]) => name));
  }

  /** `pureMark` is a comment that goes with it. */
  mark(path: FunctionPath, pureMark: string): void {
    const { out } = this;
    const site = this.mayCompare(path) && out.site(path.node);
    const text = pureMark + (site ? `${SITE_MARK}${site.replaceAll('/', '\\/')}*/` : '');
    HEAD.lastIndex = path.node.start;
    if (text && HEAD.test(out.source)) out.open(HEAD.lastIndex, text, path.depth);
  }

  private mayCompare(path: FunctionPath): boolean {
    const { params, generator, body, start, end } = path.node;
    if (params.length > 2 || generator || !body) return false;
    const name = givenName(path);
    if (this.passed.has(name) || COMPARATOR_NAME.test(name)) return true;
    const isShaped = params.length === 2 && end - start < LONGEST_COMPARATOR;
    return isShaped && COMPARES.test(this.out.source.slice(body.start, end));
  }
}
