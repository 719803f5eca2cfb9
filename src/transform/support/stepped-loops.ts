import type { Node } from 'oxc-parser';
import { notesByScope, type Context } from '../check.js';
import { canEdit } from '../messages/naming.js';
import { nameOf, unwrap, type Binary, type Path, type Scope } from '../syntax.js';
import { runsOtherCode } from '../walk.js';
import type { Breaks } from './breaks.js';
import { arraysBounding, counterOf } from './counted-loops.js';
import { watchElementRead, type ElementRead } from './element-reads.js';
import type { Lengths } from './lengths.js';
import { userOf } from './values.js';
import { parametersOf } from '../variables.js';

type Loop = Node & { test: Node | null; body: Node };

/** `i < n`, `n > i`, or the opposite `i >= n`. */
interface Comparison {
  readonly path: Path<Binary>;
  readonly counter: string;
  readonly bound: Node;
  readonly isTrueAtEnd: boolean;
}

function comparisonsIn(path: Path<Binary>): Comparison[] {
  const { left, operator, right } = path.node;
  const first = unwrap(left);
  const isStep = first.type === 'UpdateExpression' && first.operator === '++' && first.prefix;
  const onLeft = /^(<|>=)$/.test(operator) && nameOf(isStep ? first.argument : first);
  const onRight = /^(>|<=)$/.test(operator) && nameOf(right);
  const [counter, bound] = onLeft ? [onLeft, right] : [onRight, left];
  return counter ? [{ path, counter, bound, isTrueAtEnd: operator.endsWith('=') }] : [];
}

/** Whether the loop would go on but for this comparison. */
function decidesEnd({ path, isTrueAtEnd }: Comparison, loop: Node): boolean {
  const { user: direct, key } = userOf(path);
  const endsConjunction =
    direct.node.type === 'LogicalExpression' && direct.node.operator === '&&' && key === 'right';
  const user = endsConjunction ? userOf(direct).user : direct;
  if (!isTrueAtEnd) return user.node === loop;
  return user.node.type === 'IfStatement' && user.node.consequent.type === 'BreakStatement';
}

/** The items at the end of a list in source order that lie in `node`. */
function within<T>(node: Node, items: T[], startOf: (item: T) => number): T[] {
  return items.slice(items.findLastIndex((item) => startOf(item) < node.start) + 1);
}

/** Rewrites the loops whose index may change anywhere: `while` and its kin, and a closure's `a[i++]`. */
export class SteppedLoops {
  private readonly notesIn = notesByScope(() => ({
    reads: [] as ElementRead[],
    comparisons: [] as Comparison[],
    steps: [] as { counter: string; start: number }[],
  }));

  constructor(
    private readonly context: Context,
    private readonly lengths: Lengths,
    private readonly breaks: Breaks,
  ) {}

  noteRead(read: ElementRead): void {
    const { scope, breakable } = read.member;
    this.notesIn(scope).reads.push(read);
    if (!breakable || breakable.node.type === 'SwitchStatement') this.rewriteClosure(read, scope);
  }

  noteComparison(path: Path<Binary>): void {
    for (const comparison of comparisonsIn(path))
      if (canEdit(path)) this.notesIn(path.scope).comparisons.push(comparison);
  }

  noteStep({ node, scope }: Path): void {
    const counter = counterOf(node);
    if (counter) this.notesIn(scope).steps.push({ counter, start: node.start });
  }

  rewrite(path: Path<Loop>): void {
    const { out } = this.context;
    const { node, scope } = path;
    const site = path.hasCalls && node.body.type !== 'SwitchStatement' && out.site(node);
    if (!site) return;
    const notes = this.notesIn(scope);
    const stepped = new Set(
      within(node, notes.steps, ({ start }) => start).map((step) => step.counter),
    );
    const reads = within(node, notes.reads, ({ member }) => member.node.start).filter(
      (read) => !read.isWatched && stepped.has(read.counter),
    );
    const comparisons = within(node, notes.comparisons, ({ path }) => path.node.start);
    const first = reads.find((read) => this.bounds(read, node, comparisons, scope));
    if (!first) return;

    const loop = out.variable(scope);
    const ends = comparisons.filter(
      (end) => end.counter === first.counter && decidesEnd(end, node),
    );
    this.watch(
      reads.filter((read) => this.isSameElement(read, first)),
      ends,
      loop,
      site,
    );
    if (node.test && unwrap(node.test).type !== 'Literal')
      out.pass(node.test, out.call('leaveUnless'), [loop], path);
    this.breaks.precede(node, `${out.call('leaveUnless')}0,${loop})`);
  }

  /** Only the array that ends the loop is watched: another that is read in step may be meant to shift. */
  private bounds(
    read: ElementRead,
    { test }: Loop,
    comparisons: Comparison[],
    scope: Scope,
  ): boolean {
    const { member, counter } = read;
    const own = comparisons.filter((comparison) => comparison.counter === counter);
    if (own.length === 0 && test && member.node.start >= test.start && member.node.end <= test.end)
      return true;
    return [test, ...own.map(({ bound }) => bound)]
      .flatMap((bound) => arraysBounding(bound, counter, this.lengths.in(scope)))
      .some((array) => this.lengths.isArray(member.node.object, array, scope));
  }

  private isSameElement(read: ElementRead, first: ElementRead): boolean {
    const textOf = ({ member: { node } }: ElementRead): string =>
      this.context.out.source.slice(node.object.start, node.object.end);
    return read.counter === first.counter && textOf(read) === textOf(first);
  }

  /** An index that is ever set back belongs to a cycle, where passing one over does no harm. */
  private rewriteClosure(read: ElementRead, scope: Scope): void {
    const { out, variables } = this.context;
    const { index, member, counter } = read;
    const isStep = index.type === 'UpdateExpression';
    const variable = variables.find(isStep ? index.argument : index, scope);
    const site = variable && variable.scope !== scope && out.site(member.node);
    if (!site) return;
    variable.scope.deferred.push(() => {
      const isIterator = userOf(member).user.node.type === 'Property';
      const { comparisons, steps } = this.notesIn(scope);
      const ends = comparisons.filter((end) => end.counter === counter);
      if (read.isWatched || variable.writes.length !== 2) return;
      // A compiled `async` function has its test, its read and its step in the cases of a `switch`.
      if (!steps.some((step) => step.counter === counter) || (!isStep && ends.length === 0)) return;
      // A compiler's helper is followed from the loop that uses it, which is the better line to name.
      const isHelper = parametersOf(variable.scope).some(
        (name) => nameOf(name) === nameOf(member.node.object),
      );
      if (isIterator && isHelper && out.source.includes(').done')) return;
      if (isIterator || ends.length > 0 || runsOtherCode(scope.node))
        this.watch([read], ends, out.variable(variable.scope), site);
    });
  }

  private watch(reads: ElementRead[], ends: Comparison[], loop: string, site: string): void {
    const { out, guards } = this.context;
    const filled = `${loop}=${out.call('steppedLoop')}${loop},${site})`;
    for (const read of reads) {
      const after = `,${read.counter},${read.lead},${loop})`;
      watchElementRead(
        read,
        [out.call('stepOver'), `,${filled})`],
        [out.call('readStep'), after],
        this.context,
      );
    }
    for (const { path, counter, bound } of ends) {
      out.pass(bound, out.call('stepBound'), [counter, filled], { depth: path.depth + 0.25 });
      guards.noteEdit(path);
    }
  }
}
