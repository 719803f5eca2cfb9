// An expression as V8 quotes it in an error's message.
import type { MemberExpression, Node } from 'oxc-parser';
import { bodyOf, isFunction, unwrap } from '../syntax.js';

const OPAQUE = '(intermediate value)';
const MOST_NODES = 200;

function literalString(node: Node): string | undefined {
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}

class Quotation {
  private nodesLeft = MOST_NODES;

  /** An error about iteration leaves out the `(...)` of calls. */
  constructor(private readonly showsCalls: boolean) {}

  of(expression: Node | null): string {
    if (!expression) return OPAQUE;
    if (this.nodesLeft-- <= 0) return '…';
    const node = unwrap(expression);
    const text = literalString(node);
    if (text !== undefined) return `"${text}"`;
    if (isFunction(node)) return OPAQUE.repeat(bodyOf(node)?.body.length || 1);
    switch (node.type) {
      case 'Identifier':
        return node.name;
      case 'PrivateIdentifier':
        return `#${node.name}`;
      case 'ThisExpression':
        return 'this';
      case 'Literal':
        return typeof node.value === 'bigint' ? OPAQUE : String(node.value);
      case 'MemberExpression':
        return this.of(node.object) + this.ofKey(node);
      case 'CallExpression':
        return this.of(node.callee) + (this.showsCalls ? '(...)' : '');
      case 'TaggedTemplateExpression':
        return this.of(node.tag) + (this.showsCalls ? '(...)' : '');
      case 'AssignmentExpression':
        return this.of(node.left);
      case 'BinaryExpression':
      case 'LogicalExpression':
        if (node.operator.startsWith('!'))
          return `(!(${this.of(node.left)} =${node.operator.slice(1)} ${this.of(node.right)}))`;
        return `(${this.ofOperands(node, node.operator)})`;
      case 'SequenceExpression':
        return `(${this.ofAll(node.expressions, ' , ')})`;
      case 'UnaryExpression':
        if (node.operator === '-' && node.argument.type === 'Literal')
          return `-${this.of(node.argument)}`;
        return `(${node.operator.replace(/\w$/, '$& ')}${this.of(node.argument)})`;
      case 'UpdateExpression':
        return node.prefix
          ? `(${node.operator}${this.of(node.argument)})`
          : `(${this.of(node.argument)}${node.operator})`;
      case 'ArrayExpression':
        return `[${this.ofAll(node.elements, ',')}]`;
      case 'SpreadElement':
        return `(...${this.of(node.argument)})`;
      case 'TemplateLiteral':
        return this.ofAll(node.expressions, '');
      case 'ObjectExpression':
        return `{${OPAQUE.repeat(Math.min(node.properties.length, MOST_NODES))}}`;
      case 'ConditionalExpression':
        return OPAQUE.repeat(3);
      default:
        return OPAQUE;
    }
  }

  private ofAll(nodes: readonly (Node | null)[], separator: string): string {
    const shown = nodes.slice(0, Math.max(0, this.nodesLeft) + 1);
    return shown.map((node) => this.of(node)).join(separator);
  }

  private ofKey({ computed, optional, property }: MemberExpression): string {
    const name = computed
      ? literalString(property)
      : property.type === 'Identifier'
        ? property.name
        : undefined;
    if (name !== undefined) return `${optional ? '?' : ''}.${name}`;
    return `${optional ? '?.' : ''}[${this.of(property)}]`;
  }

  /** `a + b + c` is quoted as one sum. */
  private ofOperands(node: { left: Node; right: Node }, operator: string): string {
    const left = unwrap(node.left);
    const continues =
      (left.type === 'BinaryExpression' || left.type === 'LogicalExpression') &&
      left.operator === operator &&
      !/^([=<>]=*|in.*|\*\*)$/.test(operator) &&
      this.nodesLeft-- > 0;
    return `${continues ? this.ofOperands(left, operator) : this.of(left)} ${operator} ${this.of(node.right)}`;
  }
}

export function quotationOf(node: Node, showsCalls = true): string {
  return new Quotation(showsCalls).of(node);
}
