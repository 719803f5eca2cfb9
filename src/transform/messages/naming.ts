// An engine's TypeError quotes the expression that it could not call, iterate or destructure. This
// tells which expressions an edit would show up in. It follows V8, whose quotes are the longest.
import type { CallExpression, ChainExpression, Node } from 'oxc-parser';
import { isTransparent, outermost, previousLink, unwrap, type Path } from '../syntax.js';

/** Each guard nests its chain one call deeper, and an engine's parser has only so much stack. */
const MOST_GUARDS = 50;

export type Consumer = 'call' | 'loop' | 'array-spread' | 'call-spread' | 'pattern' | 'unguardable';

const QUOTED_PARTS: Partial<Record<Node['type'], RegExp>> = {
  MemberExpression: /./,
  BinaryExpression: /./,
  LogicalExpression: /./,
  UnaryExpression: /./,
  UpdateExpression: /./,
  SequenceExpression: /./,
  ArrayExpression: /./,
  ChainExpression: /./,
  TemplateLiteral: /./,
  AssignmentExpression: /left/,
};

const isPattern = (node: Node): boolean => /^(Array|Object)Pattern$/.test(node.type);

/** The callee without a TypeScript `!`, but with any parentheses. */
export function calleeOf({ callee }: CallExpression): Node {
  let node: Node = callee;
  while (node.type === 'TSNonNullExpression') node = node.expression;
  return node;
}

/** Whether the call can be taken apart and keep its `this`. */
function isGuardable(call: CallExpression): boolean {
  const callee = calleeOf(call);
  if (callee.type === 'MemberExpression') return callee.object.type !== 'Super';
  return !/^(MemberExpression|ChainExpression|Super)$/.test(unwrap(callee).type);
}

/** Whether each `?.` of the chain can be moved, which loses the reference that the chain ends in. */
function canLower(path: Path<ChainExpression>): boolean {
  const { key, parent } = outermost(path);
  const user = parent!.node;
  if (
    key === 'callee' ||
    key === 'tag' ||
    (user.type === 'UnaryExpression' && user.operator === 'delete')
  )
    return false;
  let link: Node | undefined = path.node.expression;
  for (let count = 0; link; link = previousLink(link), count++) {
    if (count > 2 * MOST_GUARDS) return false;
    if (link.type === 'CallExpression' && link.optional && !isGuardable(link)) return false;
  }
  return true;
}

/** What `parent` does with its child under `key`, if that may fail with a quote of the child. */
export function consumerOf(parent: Path, key: string): Consumer | undefined {
  const { node } = parent;
  switch (node.type) {
    case 'CallExpression':
      return key !== 'callee' ? undefined : isGuardable(node) ? 'call' : 'unguardable';
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return key === 'callee' || key === 'tag' ? 'unguardable' : undefined;
    case 'ForOfStatement':
      return key === 'right' ? 'loop' : undefined;
    case 'SpreadElement':
      if (parent.parent!.node.type === 'ObjectExpression') return undefined;
      return parent.parent!.node.type === 'ArrayExpression' ? 'array-spread' : 'call-spread';
    case 'VariableDeclarator':
      return key === 'init' && isPattern(node.id) ? 'pattern' : undefined;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return key === 'right' && isPattern(node.left) ? 'pattern' : undefined;
    default:
      return undefined;
  }
}

/** Whether a quote of `parent` holds one of its child under `key`. */
export function quotesChild(parent: Path, key: string): boolean {
  const { node } = parent;
  if (node.type === 'CallExpression') return key === 'callee';
  if (node.type === 'SpreadElement' || isTransparent(node)) return true;
  return QUOTED_PARTS[node.type]?.test(key) ?? false;
}

/** How many guards an edit of that child would take. `Infinity`, if one of them cannot be written. */
export function guardsNeeded(parent: Path, key: string): number {
  if (parent.node.type === 'ChainExpression' && !canLower(parent as Path<ChainExpression>))
    return Infinity;
  const consumer = consumerOf(parent, key);
  if (consumer === 'unguardable') return Infinity;
  const inherited = parent.guardsNeeded > 0 && quotesChild(parent, key) ? parent.guardsNeeded : 0;
  return inherited + (consumer ? 1 : 0);
}

/** Whether an expression may be edited without any error's message changing. */
export function canEdit(path: Path): boolean {
  return path.guardsNeeded <= MOST_GUARDS;
}

export function canIntercept(path: Path<CallExpression>): boolean {
  return canEdit(path) && isGuardable(path.node);
}
