import type { MemberExpression, Node } from 'oxc-parser';

/** A node with its place in the tree. */
export interface Path<N extends Node = Node> {
  readonly node: N;
  readonly parent: Path | undefined;
  /** The parent's property that holds the node. */
  readonly key: string;
  readonly depth: number;
  readonly scope: Scope;
  /** The innermost loop or `switch` around it, in the same function. */
  readonly breakable: Path | undefined;
  /** How many errors would quote it, and so need a guard if it is edited. */
  readonly guardsNeeded: number;
  /** Whether running it may run other code, which might change an array. Known on the way out. */
  hasCalls: boolean;
}

/** What the rules collect about one function, or about the top level. */
export interface Scope {
  readonly outer: Scope | undefined;
  /** The function, or the program. */
  readonly node: Node;
  /** Nothing for an arrow function whose body is an expression. */
  readonly body: Body | undefined;
  /** The variables that the checks need declared. */
  readonly variables: Set<string>;
  /** Run when the whole function has been seen. */
  readonly deferred: (() => void)[];
}

/** Either kind of node whose type is `BinaryExpression`. */
export type Binary = Extract<Node, { type: 'BinaryExpression' }>;

type Body = Node & { body: readonly Node[] };

const TRANSPARENT = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

export function isTransparent(node: Node): boolean {
  return TRANSPARENT.has(node.type);
}

/** Without the parentheses and type assertions around it. */
export function unwrap(node: Node): Node {
  while (TRANSPARENT.has(node.type)) node = (node as { expression: Node }).expression;
  return node;
}

/** With them: the path whose parent is what uses the value. */
export function outermost(path: Path): Path {
  while (TRANSPARENT.has(path.parent!.node.type)) path = path.parent!;
  return path;
}

export function isFunction(node: Node): boolean {
  return /^(ArrowFunctionExpression|Function(Expression|Declaration))$/.test(node.type);
}

/** The statements of a file or a function, with their braces. */
export function bodyOf(node: Node): Body | undefined {
  if (node.type === 'Program') return node;
  const { body } = node as { body?: Node | null };
  return body?.type === 'BlockStatement' ? body : undefined;
}

export function nameOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  return inner?.type === 'Identifier' ? inner.name : undefined;
}

/** The `b` of `a.b` or `a['b']`. */
export function propertyName({ computed, property }: MemberExpression): string | undefined {
  if (!computed) return nameOf(property);
  return property.type === 'Literal' && typeof property.value === 'string'
    ? property.value
    : undefined;
}

export function asMember(node: Node | null | undefined): MemberExpression | undefined {
  const inner = node && unwrap(node);
  return inner?.type === 'MemberExpression' && inner.object.type !== 'Super' ? inner : undefined;
}

/** `a`, `this.b` or `this.#c.d` as text, by which two mentions of one array are matched. */
export function dottedName(node: Node): string | undefined {
  const inner = unwrap(node);
  if (inner.type === 'ThisExpression') return 'this';
  if (inner.type === 'CallExpression' && inner.arguments.length === 0)
    return dottedName(inner.callee)?.concat('()');
  if (inner.type !== 'MemberExpression') return nameOf(inner);
  const object = dottedName(inner.object);
  const property =
    inner.property.type === 'PrivateIdentifier'
      ? `#${inner.property.name}`
      : (propertyName(inner) ?? `[${dottedName(inner.property) ?? literalText(inner.property)}]`);
  return object && `${object}.${property}`;
}

function literalText(node: Node): string {
  return node.type === 'Literal' ? String(node.raw) : `@${node.start}`;
}

export function isNumberLiteral(node: Node | null | undefined): boolean {
  const inner = node && unwrap(node);
  if (inner?.type === 'UnaryExpression' && inner.operator === '-')
    return isNumberLiteral(inner.argument);
  return inner?.type === 'Literal' && typeof inner.value === 'number';
}

/** What a member access or call in a chain is made on. */
export function previousLink(node: Node): Node | undefined {
  if (node.type === 'MemberExpression') return node.object;
  if (node.type === 'CallExpression') return node.callee;
  return node.type === 'TSNonNullExpression' ? node.expression : undefined;
}

export function chainRoot(node: Node): Node {
  for (let link = previousLink(node); link; link = previousLink(node)) node = link;
  return node;
}

const LONGEST_CHAIN = 100;

/** Each check nests a chain one call deeper, and an engine's parser has only so much stack. */
export function endsLongChain(node: Node): boolean {
  let link: Node | undefined = node;
  for (let count = 0; link && count < LONGEST_CHAIN; count++) link = previousLink(link);
  return link !== undefined;
}

const optionalLinks = new WeakMap<Node, Node | undefined>();

/** The nearest link with a `?.`, going from `node` towards the start of its chain. */
export function nearestOptionalLink(node: Node): Node | undefined {
  const passed: Node[] = [];
  let link: Node | undefined = node;
  while (link && !('optional' in link && link.optional)) {
    passed.push(link);
    // Remembered, or a long chain would be walked once for each of its links.
    link = optionalLinks.has(link) ? optionalLinks.get(link) : previousLink(link);
  }
  for (const earlier of passed) optionalLinks.set(earlier, link);
  return link;
}
