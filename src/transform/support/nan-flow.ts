// Follows a value through arithmetic, to where a NaN would end up.
import type { Node } from 'oxc-parser';
import { asMember, dottedName, nameOf, unwrap, type Path } from '../syntax.js';
import { isReturned, receivingFunction, userOf } from './values.js';

const ARITHMETIC = /^(\+|-|\*\*?|\/|%)=?$/;
const PASSES_NAN = /^Math\.(?!imul|clz32)\w+$/;

export interface Flow {
  /** The expression whose value goes there. */
  readonly path: Path;
  readonly isComputed: boolean;
  readonly end: 'variable' | 'total' | 'store' | 'return';
  /** The variable or the property that takes it, or the list that it is added to. */
  readonly target?: Node;
}

const isText = (node: Node): boolean =>
  node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string');

function computes({ node }: Path, key: string): boolean {
  if (node.type === 'CallExpression')
    return key === 'arguments' && PASSES_NAN.test(dottedName(node.callee) ?? '');
  if (node.type === 'UnaryExpression') return ARITHMETIC.test(node.operator);
  if (node.type !== 'BinaryExpression') return false;
  return ARITHMETIC.test(node.operator) && !isText(node.left) && !isText(node.right);
}

const LONGEST_FLOW = 50;

/** Nothing, if the value is tested, replaced or handed to a function. */
export function flowOf(start: Path, source: string): Flow | undefined {
  let [path, isComputed] = [start, false];
  let { user, key } = userOf(path);
  for (let steps = 0; steps < LONGEST_FLOW; steps++) {
    if (computes(user, key)) isComputed = true;
    else if (user.node.type !== 'ConditionalExpression' || key === 'test') break;
    ({ user, key } = userOf((path = user)));
  }
  const { node } = user;
  if (node.type === 'VariableDeclarator')
    return nameOf(node.id) ? { path, isComputed, end: 'variable', target: node.id } : undefined;
  if (node.type === 'AssignmentExpression' && key === 'right') {
    const target = unwrap(node.left);
    const name = nameOf(target);
    if (!(name || asMember(target))) return undefined;
    if (ARITHMETIC.test(node.operator))
      return { path: user, isComputed: true, end: name ? 'total' : 'store', target };
    if (node.operator !== '=') return undefined;
    const words =
      name && isComputed ? source.slice(node.right.start, node.right.end).split(/[^\w$.]+/) : [];
    const end = !name ? 'store' : words.includes(name) ? 'total' : 'variable';
    return { path: end === 'variable' ? path : user, isComputed, end, target };
  }
  if (isReturned(path)) return { path, isComputed, end: 'return' };
  if (node.type === 'CallExpression' && /^(push|unshift)$/.test(receivingFunction(path) ?? ''))
    return { path, isComputed, end: 'store', target: node.callee };
  const isPart = node.type === 'ArrayExpression' || (node.type === 'Property' && key === 'value');
  return isPart ? { path, isComputed, end: 'store' } : undefined;
}

/** `nan` for a test that is made for NaN or `undefined`, and `order` for any other that they fail. */
export function testOf(path: Path): 'nan' | 'order' | undefined {
  const {
    user: { node },
    key,
  } = userOf(path);
  if (/^is(NaN|Finite|(Safe)?Integer|Number|Nil|Undefined)?$/.test(receivingFunction(path) ?? ''))
    return 'nan';
  if (node.type === 'LogicalExpression')
    return key === 'left' && node.operator !== '&&' ? 'nan' : 'order';
  if (node.type === 'UnaryExpression') return ARITHMETIC.test(node.operator) ? undefined : 'order';
  if (node.type !== 'BinaryExpression')
    return key === 'test' || key === 'discriminant' ? 'order' : undefined;
  if (ARITHMETIC.test(node.operator)) return undefined;
  return nameOf(node.left) && nameOf(node.left) === nameOf(node.right) ? 'nan' : 'order';
}
