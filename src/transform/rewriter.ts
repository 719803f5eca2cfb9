import type { Node, Span } from 'oxc-parser';
import type { Edit } from './edits.js';
import type { SiteLabels } from './site-labels.js';
import type { Path, Scope } from './syntax.js';
import type { RuntimeCall } from './runtime-call.js';

/** Keeps a coverage tool that comes after us from counting a statement of ours. */
export const UNCOUNTED = '/* istanbul ignore next */';

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** A name that starts no name in the source. */
function freeName(source: string): string {
  let name = '$sc';
  while (source.includes(name)) name += '_';
  return name;
}

/** As a literal that stays on its line. */
export function quote(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** Collects the checks' edits, which may come in any order. None adds a function or a branch of its own. */
export class Rewriter {
  readonly edits: Edit[] = [];
  /** The runtime, as this file names it. Every other added name starts with this. */
  readonly runtime: string;
  private names = 0;

  constructor(
    readonly source: string,
    private readonly labels: SiteLabels,
  ) {
    this.runtime = freeName(source);
  }

  /** The site of `node` as a string literal, or nothing if a comment says to ignore its line. */
  site(node: Span): string | undefined {
    const label = this.labels.at(node.start);
    return label && quote(label);
  }

  /** The opening of a call to the runtime. */
  call(name: RuntimeCall): string {
    return `${this.runtime}.${name}(`;
  }

  /** The position of the first token at or after `position`. */
  tokenAfter(position: number): number {
    TRIVIA.lastIndex = position;
    TRIVIA.test(this.source);
    return TRIVIA.lastIndex;
  }

  open(position: number, text: string, depth: number, standsFor?: number): void {
    this.edits.push({ position, text, opens: true, depth, standsFor });
  }

  close(position: number, text: string, depth: number, hides?: number): void {
    this.edits.push({ position, text, opens: false, depth, hides });
  }

  surround({ start, end }: Span, before: string, after: string, depth: number): void {
    if (before) this.open(start, before, depth);
    if (after) this.close(end, after, depth);
  }

  /** Makes `node` the first argument of the call that `opening` starts. */
  pass(node: Node, opening: string, moreArguments: string[], { depth }: Pick<Path, 'depth'>): void {
    const [open, close] = node.type === 'SequenceExpression' ? '()' : ['', ''];
    this.surround(node, opening + open, `${[close, ...moreArguments].join()})`, depth);
  }

  /** A new variable of the nearest function that has room for one. */
  variable(scope: Scope): string {
    return this.declare(scope, `${this.runtime}${++this.names}`);
  }

  /** Holds an object from where it is computed to its second mention, and must then be cleared. */
  temporary(scope: Scope): string {
    return this.declare(scope, `${this.runtime}T`);
  }

  /** Holds a key from where it is computed until its property has been read. */
  keyTemporary(scope: Scope): string {
    return this.declare(scope, `${this.runtime}K`);
  }

  /** Puts a declaration at the head of a file or a function's body, behind its directives. */
  declareIn(body: Node & { body: readonly Node[] }, declaration: string): void {
    const directive = body.body.findLast(
      (node) => 'directive' in node && typeof node.directive === 'string',
    );
    if (directive) return this.open(directive.end, `;${declaration}`, -1);
    if (body.type !== 'Program') return this.open(body.start + 1, declaration, -1);
    this.open(/^\uFEFF?(#!.*\r?\n)?/.exec(this.source)![0].length, declaration, -1);
  }

  private declare(scope: Scope, name: string): string {
    while (!scope.body) scope = scope.outer!;
    scope.variables.add(name);
    return name;
  }
}
