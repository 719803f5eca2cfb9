// Rewrites `for…of`, `for…in` and counted `for` loops.
import type {
  BreakStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  MemberExpression,
  Node,
} from 'oxc-parser';
import { accessOf, canIntercept } from './index-rules.js';
import { callRuntime, type Rewriter } from './rewriter.js';
import {
  asMember,
  calledMethod,
  dottedName,
  nameOf,
  propertyName,
  unwrap,
  type Path,
  type Scope,
} from './syntax.js';

/** By loop: the `array[index]` reads in a counted one, and the statements that break out of one. */
const indexReads = new WeakMap<Node, Path<MemberExpression>[]>();
const breaks = new WeakMap<Node, BreakStatement[]>();
/** The loop bodies that run other code. No other can move an array's elements. */
export const callingBodies = new WeakSet<Node>();

function addTo<T>(lists: WeakMap<Node, T[]>, loop: Node, item: T): void {
  if (!lists.get(loop)?.push(item)) lists.set(loop, [item]);
}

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

/** The `i` of `i++`, `++i`, `i += 1` or `i = i + 1`. */
function counterOf(update: Node | null): string | undefined {
  const step = update && unwrap(update);
  if (step?.type === 'SequenceExpression') return step.expressions.map(counterOf).find(Boolean);
  if (step?.type === 'UpdateExpression')
    return step.operator === '++' ? nameOf(step.argument) : undefined;
  if (step?.type !== 'AssignmentExpression') return undefined;
  const isOne = (node: Node): boolean => node.type === 'Literal' && node.value === 1;
  const { operator, right } = step;
  const name = nameOf(step.left);
  const addsOne =
    right.type === 'BinaryExpression' &&
    right.operator === '+' &&
    nameOf(right.left) === name &&
    isOne(right.right);
  return (operator === '+=' && isOne(right)) || (operator === '=' && addsOne) ? name : undefined;
}

/** The `a` of `a.length`. */
function measuredBy(node: Node | null): string | undefined {
  const member = asMember(node?.type === 'ChainExpression' ? node.expression : node);
  return member && propertyName(member) === 'length' ? dottedName(member.object) : undefined;
}

export function noteLength(variable: Node, value: Node | null, scope: Scope): void {
  const [name, array] = [nameOf(variable), measuredBy(value)];
  if (name && array) scope.lengthsOf.set(name, array);
}

/** The arrays that end a loop: by their length, or by an element as in `(x = a[i])`. */
function arraysBounding(test: Node | null, counter: string, scope: Scope): (string | undefined)[] {
  const node = test && unwrap(test);
  if (!node) return [];
  if (/^(Binary|Logical|Assignment)Expression$/.test(node.type) && 'left' in node) {
    return [node.left, node.right].flatMap((side) => arraysBounding(side, counter, scope));
  }
  if (node.type === 'Identifier') return [scope.lengthsOf.get(node.name)];
  return [
    node.type === 'MemberExpression' && node.computed && nameOf(node.property) === counter
      ? dottedName(node.object)
      : measuredBy(node),
  ];
}

export function noteIndexRead(path: Path<MemberExpression>): void {
  const index = path.node.computed && nameOf(path.node.property);
  if (!index || !canIntercept(path) || !/read|call/.test(accessOf(path))) return;
  let loop = path.breakable;
  while (loop && !(loop.node.type === 'ForStatement' && counterOf(loop.node.update) === index))
    loop = loop.breakable;
  if (loop) addTo(indexReads, loop.node, path);
}

export function noteBreak(path: Path<BreakStatement>): void {
  const { label } = path.node;
  let loop = path.breakable;
  while (loop && label && !hasLabel(loop, label.name)) loop = loop.breakable;
  if (loop?.node.type === 'ForInStatement') addTo(breaks, loop.node, path.node);
}

/** The `a[i]` of a test such as `(x = a[i])` or `a[i] !== undefined`, which then is the loop's read. */
function elementInTest(test: Node | null, counter: string): MemberExpression | undefined {
  let node = test && unwrap(test);
  if (node?.type === 'BinaryExpression') node = unwrap(node.left);
  if (node?.type === 'AssignmentExpression') node = unwrap(node.right);
  const member = asMember(node);
  return member?.computed && nameOf(member.property) === counter ? member : undefined;
}

/** Only the array that ends the loop is watched: another that is read in step may be meant to shift. */
export function rewriteCountedLoop(path: Path<ForStatement>, out: Rewriter): void {
  const { node, depth, scope } = path;
  const counter = counterOf(node.update);
  const site = counter && callingBodies.has(node.body) && out.site(node);
  if (!site) return;
  const bounding = arraysBounding(node.test, counter, scope);
  const tested = elementInTest(node.test, counter);
  const candidates = indexReads.get(node) ?? [];
  const subject = bounding.find(
    (name) => name && (tested || candidates.some((read) => dottedName(read.node.object) === name)),
  );
  if (!subject) return;

  const loop = out.freshName();
  const whole = labelled(path);
  // The label keeps the block from becoming the body of a `declare function` on the line above.
  out.surround(
    whole.node,
    `${loop}: {const ${loop} =${callRuntime('countedLoop')}${site});`,
    '}',
    whole.depth,
  );
  if (tested) out.surround(tested.object, ` ${loop}.testing(`, `, ${counter})`, Number.MAX_VALUE);
  else out.surround(node.body, `{${loop}.step(${counter});`, '}', depth);
  const test = unwrap(node.test!);
  if (test.type === 'BinaryExpression' && test.operator === '<' && nameOf(test.left) === counter) {
    out.surround(test.right, ` ${loop}.bound(`, `, ${counter})`, depth);
  }
  for (const read of candidates.filter(({ node }) => dottedName(node.object) === subject)) {
    // Half a level deeper than the edits of the read itself, and so just inside them.
    const inside = read.depth + 0.5;
    if (accessOf(read) === 'call') {
      out.surround(read.node.object, ` ${loop}.calls(`, `, ${counter})`, inside);
    } else {
      out.surround(read.node.object, ` ${loop}.over(`, ')', inside);
      out.surround(read.node, ` ${loop}.read(`, `, ${counter})`, read.depth - 0.5);
    }
  }
}

export function rewriteForIn(path: Path<ForInStatement>, out: Rewriter): void {
  const { node, depth } = path;
  const key = nameOf(
    node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left,
  );
  const site = key && callingBodies.has(node.body) && out.site(node);
  if (!site) return;
  const loop = out.freshName();
  const whole = labelled(path);
  // A `break` is sent past `end()`, which only a loop that ran out of keys may reach.
  out.surround(
    whole.node,
    `${loop}: {const ${loop} =${callRuntime('forInLoop')}${site});`,
    ` ${loop}.end()}`,
    whole.depth,
  );
  out.surround(node.right, ` ${loop}.over((`, '))', depth);
  out.surround(node.body, `{${loop}.step(${key});`, '}', depth);
  for (const statement of breaks.get(node) ?? []) out.replace(statement, `break ${loop};`);
}

export function rewriteForOf(path: Path<ForOfStatement>, out: Rewriter): void {
  const { node } = path;
  const site = (callingBodies.has(node.body) || node.await) && out.site(node);
  if (!site) return;
  const { right } = node;
  const view =
    right.type === 'CallExpression' &&
    right.arguments.length === 0 &&
    right.callee.type === 'MemberExpression' &&
    calledMethod(right);
  if (!view || !/^(keys|values|entries)$/.test(view))
    return out.pass(right, node.await ? 'forAwait' : 'forOf', [site], path);
  const { object } = asMember(right.callee)!;
  out.pass(object, 'forOfView', [JSON.stringify(view), site], path);
  out.replace({ start: object.end, end: right.end }, '');
}
