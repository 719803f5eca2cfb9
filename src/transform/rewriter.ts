import type { MagicString } from 'magic-string';
import type { Node, Span } from 'oxc-parser';
import type { Runtime } from '../../debug/native/runtime.js';
import type { SiteLabels } from './site-labels.js';
import type { Path, Scope } from './syntax.js';

/** The runtime, as instrumented code names it. Every other added name starts with this. */
export const RUNTIME = '$sc';
/** Holds an object from where it is computed to its second mention, with no other code between. */
export const TEMPORARY = '$scT';

interface Insertion {
  readonly position: number;
  readonly text: string;
  /** At one position, all that closes comes before all that opens. */
  readonly opens: boolean;
  readonly width: number;
  readonly depth: number;
  readonly order: number;
}

function inTextOrder(a: Insertion, b: Insertion): number {
  const outerFirst = b.width - a.width || a.depth - b.depth || b.order - a.order;
  return (
    a.position - b.position ||
    Number(a.opens) - Number(b.opens) ||
    (a.opens ? outerFirst : -outerFirst)
  );
}

/** The opening of a call to the runtime. The space keeps it off a minified keyword. */
export function callRuntime(name: keyof Runtime): string {
  return ` ${RUNTIME}.${name}(`;
}

/** Collects the rules' edits. None adds a line, and they may come in any order. */
export class Rewriter {
  private readonly insertions: Insertion[] = [];
  private readonly replacements: (Span & { text: string })[] = [];
  private names = 0;

  constructor(
    readonly source: string,
    readonly isPedantic: boolean,
    private readonly labels: SiteLabels,
  ) {}

  get isEmpty(): boolean {
    return this.insertions.length === 0;
  }

  /** The site of `node` as a string literal, or nothing if a comment says to ignore its line. */
  site(node: Span): string | undefined {
    return this.labels.at(node.start);
  }

  freshName(): string {
    return `${RUNTIME}${++this.names}`;
  }

  /** Of two edits around the same span, that of the smaller `depth` goes outside, or else the later. */
  surround({ start, end }: Span, before: string, after: string, depth: number): void {
    const common = { width: end - start, depth, order: this.insertions.length };
    if (before) this.insertions.push({ position: start, text: before, opens: true, ...common });
    if (after) this.insertions.push({ position: end, text: after, opens: false, ...common });
  }

  /** Makes `node` the first argument of a runtime function. */
  pass(node: Node, name: keyof Runtime, moreArguments: string[], owner: Path): void {
    const [open, close] = node.type === 'SequenceExpression' ? '()' : ['', ''];
    const rest = moreArguments.map((text) => `, ${text}`).join('');
    this.surround(node, callRuntime(name) + open, `${close}${rest})`, owner.depth);
  }

  /** Replaces punctuation between two nodes. Line breaks in it are kept. */
  replace({ start, end }: Span, text: string): void {
    const lineBreaks = this.source.slice(start, end).replaceAll(/[^\n\r\u2028\u2029]/g, '');
    this.replacements.push({ start, end, text: text + lineBreaks });
  }

  /** Puts a declaration in front of a body, behind its directives. */
  declareIn(body: readonly Node[], declaration: string): void {
    const first = body.find(
      (statement) => !('directive' in statement && typeof statement.directive === 'string'),
    )!;
    const decorators =
      'declaration' in first && first.declaration && 'decorators' in first.declaration
        ? first.declaration.decorators
        : [];
    const start = Math.min(first.start, decorators?.[0]?.start ?? Infinity);
    this.surround({ start, end: Infinity }, declaration, '', 0);
  }

  /** The temporary, which is then declared in the nearest function that has room for it. */
  temporary(scope: Scope): string {
    while (!scope.body) scope = scope.outer!;
    scope.needsTemporary = true;
    return TEMPORARY;
  }

  applyTo(text: MagicString): void {
    for (const { start, end, text: replacement } of this.replacements)
      text.update(start, end, replacement);
    for (const { position, opens, text: added } of this.insertions.sort(inTextOrder)) {
      if (opens) text.appendRight(position, added);
      else text.appendLeft(position, added);
    }
  }
}
