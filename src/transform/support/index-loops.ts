import type {
  BreakStatement,
  ForInStatement,
  ForStatement,
  MemberExpression,
  Node,
} from 'oxc-parser';
import { notesByScope, type Context } from '../check.js';
import { arraysBounding, counterOf, elementInTest, measuredBy } from './counted-loops.js';
import { accessOf, canWatchObject } from './indexing.js';
import type { Wrap } from '../messages/guards.js';
import { UNCOUNTED } from '../rewriter.js';
import {
  dottedName,
  isFunction,
  nameOf,
  outermost,
  unwrap,
  type Path,
  type Scope,
} from '../syntax.js';
import { runsOtherCode } from '../walk.js';

/** The loop with its labels, which must stay attached to it. */
function labelled(path: Path): Path {
  while (path.parent!.node.type === 'LabeledStatement') path = path.parent!;
  return path;
}

function hasLabel(loop: Path, label: string): boolean {
  for (let path = loop.parent!; path.node.type === 'LabeledStatement'; path = path.parent!) {
    if (path.node.label.name === label) return true;
  }
  return false;
}

function isFollowed({ node, parent }: Path): boolean {
  const siblings = (parent!.node as { body?: unknown }).body;
  return Array.isArray(siblings) && siblings.at(-1) !== node;
}

function addTo<T>(lists: Map<Node, T[]>, loop: Node, item: T): void {
  if (!lists.get(loop)?.push(item)) lists.set(loop, [item]);
}

/** Rewrites the loops whose index the program keeps: counted `for`, and `for…in`. */
export class IndexLoops {
  /** By loop: the `array[index]` reads in a counted one, and the statements that break out of one. */
  private readonly indexReads = new Map<Node, Path<MemberExpression>[]>();
  private readonly readPaths = new Map<Node | undefined, Path<MemberExpression>>();
  private readonly breaks = new Map<Node, Path[]>();
  /** For `n = a.length`, the text of `a` by the name `n`. */
  private readonly lengthsIn = notesByScope(() => new Map<string, string>());

  constructor(private readonly context: Context) {}

  noteLength(variable: Node, value: Node | null, scope: Scope): void {
    const [name, array] = [nameOf(variable), measuredBy(value)];
    if (name && array) this.lengthsIn(scope).set(name, array);
  }

  noteIndexRead(path: Path<MemberExpression>): void {
    const index = path.node.computed && nameOf(path.node.property);
    if (!index || !canWatchObject(path) || !/read|call/.test(accessOf(path))) return;
    this.readPaths.set(path.node, path);
    let loop = path.breakable;
    while (loop && !(loop.node.type === 'ForStatement' && counterOf(loop.node.update) === index))
      loop = loop.breakable;
    if (loop) addTo(this.indexReads, loop.node, path);
  }

  noteBreak(path: Path<BreakStatement>): void {
    const { label } = path.node;
    let loop = path.breakable;
    while (loop && label && !hasLabel(loop, label.name)) loop = loop.breakable;
    if (loop) addTo(this.breaks, loop.node, path);
  }

  /** Only the array that ends the loop is watched: another that is read in step may be meant to shift. */
  rewriteCounted(path: Path<ForStatement>): void {
    const { out } = this.context;
    const { node, depth, scope } = path;
    const counter = counterOf(node.update);
    const site = counter && runsOtherCode(node.body) && out.site(node);
    if (!site) return;
    const tested = this.readPaths.get(elementInTest(node.test, counter));
    const candidates = this.indexReads.get(node) ?? [];
    const readsOf = (name: string | undefined): Path<MemberExpression>[] =>
      candidates.filter((read) => dottedName(read.node.object) === name);
    const subject = arraysBounding(node.test, counter, this.lengthsIn(scope)).find(
      (name) => name && (tested || readsOf(name).length > 0),
    );
    if (!subject) return;

    const loop = out.variable(scope);
    this.startWith(path, `${loop}=${out.call('countedLoop')}${site})`);
    this.leaveAtBreaks(node, loop);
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
    this.leaveAtBreaks(node, loop);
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

  /** A loop that is left lets go of its array, which the program may drop before it returns. */
  private leaveAtBreaks(node: Node, loop: string): void {
    for (const { node: statement, depth } of this.breaks.get(node) ?? [])
      this.context.out.surround(statement, `{${UNCOUNTED}${loop}.leave();`, '}', depth - 0.1);
  }

  private watchRead(
    read: Path<MemberExpression>,
    loop: string,
    counter: string,
    over: Wrap = [`${loop}.over(`, ')'],
  ): void {
    const { out, guards } = this.context;
    // Just inside the edits of the read itself, and just outside them.
    out.surround(read.node.object, ...over, read.depth + 0.5);
    const wrap = [`${loop}.read(`, `,${counter})`] as const;
    if (accessOf(read) === 'call') guards.addLookup(outermost(read).parent!, wrap);
    else out.surround(read.node, ...wrap, read.depth - 0.25);
    guards.noteEdit(read);
  }
}
