import type { ForInStatement, ForStatement, Node } from 'oxc-parser';
import type { Context } from '../check.js';
import { arraysBounding, counterOf, elementInTest } from './counted-loops.js';
import type { Breaks } from './breaks.js';
import { watchElementRead, type ElementRead } from './element-reads.js';
import type { Lengths } from './lengths.js';
import type { Wrap } from '../messages/guards.js';
import { UNCOUNTED } from '../rewriter.js';
import { asMember, isFunction, nameOf, propertyName, unwrap, type Path } from '../syntax.js';
import { runsOtherCode } from '../walk.js';

/** The loop with its labels, which must stay attached to it. */
function labelled(path: Path): Path {
  while (path.parent!.node.type === 'LabeledStatement') path = path.parent!;
  return path;
}

function isFollowed({ node, parent }: Path): boolean {
  const siblings = (parent!.node as { body?: unknown }).body;
  return Array.isArray(siblings) && siblings.at(-1) !== node;
}

/** Rewrites the loops whose index the program keeps: counted `for`, and `for…in`. */
export class IndexLoops {
  /** By counted loop, the reads at its index. */
  private readonly indexReads = new Map<Node, ElementRead[]>();
  private readonly readsByNode = new Map<Node | undefined, ElementRead>();

  constructor(
    private readonly context: Context,
    private readonly lengths: Lengths,
    private readonly breaks: Breaks,
  ) {}

  noteRead(read: ElementRead): void {
    if (!nameOf(read.index)) return;
    this.readsByNode.set(read.member.node, read);
    let loop = read.member.breakable;
    while (
      loop &&
      !(loop.node.type === 'ForStatement' && counterOf(loop.node.update) === read.counter)
    )
      loop = loop.breakable;
    if (loop && !this.indexReads.get(loop.node)?.push(read)) this.indexReads.set(loop.node, [read]);
  }

  /** Only the array that ends the loop is watched: another that is read in step may be meant to shift. */
  rewriteCounted(path: Path<ForStatement>): void {
    const { out } = this.context;
    const { node, depth, scope } = path;
    const counter = counterOf(node.update);
    const site = counter && runsOtherCode(node.body) && out.site(node);
    if (!site) return;
    const tested = this.readsByNode.get(elementInTest(node.test, counter));
    const candidates = this.indexReads.get(node) ?? [];
    const readsOf = (name: string | undefined): ElementRead[] =>
      candidates.filter(({ member }) => this.lengths.isArray(member.node.object, name, scope));
    const subject = arraysBounding(node.test, counter, this.lengths.in(scope)).find(
      (name) => name && (tested || readsOf(name).length > 0),
    );
    if (!subject) return this.rewriteDrain(path, counter, site);

    const loop = out.variable(scope);
    this.startWith(path, `${loop}=${out.call('countedLoop')}${site})`);
    this.breaks.precede(node, `${loop}.leave()`);
    const test = unwrap(node.test!);
    if (tested) {
      out.pass(node.test!, `${loop}.stepped(`, [], path);
      this.watchRead(tested, loop, counter, [`${loop}.stepOver(`, `,${counter})`]);
    } else {
      out.pass(node.test!, `${loop}.test(`, [counter], path);
    }
    if (test.type === 'BinaryExpression' && test.operator === '<' && nameOf(test.left) === counter)
      out.surround(test.right, `${loop}.bound(`, `,${counter})`, depth + 0.25);
    for (const read of readsOf(subject)) this.watchRead(read, loop, counter);
  }

  rewriteForIn(path: Path<ForInStatement>): void {
    const { out, isCovered } = this.context;
    const { node, depth, scope } = path;
    const key = nameOf(
      node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left,
    );
    const site = key && runsOtherCode(node.body) && out.site(node);
    if (!site) return;
    const loop = out.variable(scope);
    out.pass(node.right, `${loop}=${out.call('forInLoop')}`, [site], path);
    out.surround(node.right, out.call('take'), ')', depth);
    out.surround(node.body, `{${UNCOUNTED}${loop}.step(${key});`, '}', depth);
    this.breaks.precede(node, `${loop}.leave()`);
    const whole = labelled(path);
    const end = `${UNCOUNTED}${loop}.end();`;
    if (isFollowed(whole)) out.close(whole.node.end, end, whole.depth - 0.25);
    // The label keeps the block from becoming the body of a `declare function` on the line above.
    else if (!isCovered) out.surround(whole.node, `${loop}:{`, `${end}}`, whole.depth - 0.25);
  }

  /** Has `expression` run once, before the loop's first test. */
  private startWith({ node, depth }: Path<ForStatement>, expression: string): void {
    const { out } = this.context;
    const { init } = node;
    if (!init) return out.open(out.tokenAfter(node.start + 'for'.length) + 1, expression, depth);
    if (init.type !== 'VariableDeclaration') return out.open(init.start, `${expression},`, depth);
    // A function or class would lose the name that it gets from its variable.
    const { init: value } =
      init.declarations.find(
        ({ id, init }) =>
          init &&
          id.type === 'Identifier' &&
          !isFunction(unwrap(init)) &&
          unwrap(init).type !== 'ClassExpression',
      ) ?? {};
    if (value) out.surround(value, `(${expression},`, ')', depth);
    else out.close(init.end, `,${out.runtime}U=${UNCOUNTED}${expression}`, depth);
  }

  /** `i < list.length` with no `list[i]`. A loop around it on the same list takes what is left. */
  private rewriteDrain(path: Path<ForStatement>, counter: string, site: string): void {
    const { out } = this.context;
    const { node, depth, scope, breakable: outer } = path;
    const { test } = node;
    if (test?.type !== 'BinaryExpression' || test.operator !== '<' || nameOf(test.left) !== counter)
      return;
    const length = test.right.type === 'MemberExpression' ? asMember(test.right) : undefined;
    if (!length || propertyName(length) !== 'length' || nameOf(length.object) === 'arguments')
      return;
    const textOf = ({ start, end }: Node): string => out.source.slice(start, end);
    if (
      outer &&
      'test' in outer.node &&
      outer.node.test &&
      textOf(outer.node.test).includes(textOf(length))
    )
      return;
    const usesIndex = textOf(node.body)
      .split(/[^\w$]+/)
      .includes(counter);
    const loop = out.variable(scope);
    this.startWith(path, `${loop}=${out.call('drainLoop')}${site},${usesIndex})`);
    this.breaks.precede(node, `${loop}.leave()`);
    out.surround(length, `${loop}.bound(`, `,${counter})`, depth + 0.25);
    out.surround(length.object, `${loop}.over(`, ')', depth + 2.5);
  }

  private watchRead(
    read: ElementRead,
    loop: string,
    counter: string,
    over: Wrap = [`${loop}.over(`, ')'],
  ): void {
    watchElementRead(read, over, [`${loop}.read(`, `,${counter})`], this.context);
  }
}
