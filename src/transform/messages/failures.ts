// The arguments from which the runtime words a failure as the engine would have.
import type { CallExpression, Node, ObjectPattern } from 'oxc-parser';
import { SUBJECT } from '../../../debug/native/support/engine-errors.js';
import { quote } from '../rewriter.js';
import { outermost, unwrap, type Path } from '../syntax.js';
import { consumerOf } from './naming.js';
import { quotationOf } from './quotation.js';

function patternOf(consumer: Node): Node | undefined {
  if (consumer.type === 'VariableDeclarator') return consumer.id;
  return /^Assignment/.test(consumer.type) && 'left' in consumer ? consumer.left : undefined;
}

export function takesObject(consumer: Node): boolean {
  return patternOf(consumer)?.type === 'ObjectPattern';
}

/** Only the first property is named in the message. */
function replicaOfPattern({ properties: [first] }: ObjectPattern): string {
  if (first?.type !== 'Property') return '{}';
  const { key, computed, value } = first;
  const name =
    key.type === 'Literal'
      ? quote(String(key.value))
      : key.type === 'Identifier' && !computed
        ? key.name
        : '[_]';
  return `{${name}:v${value.type === 'AssignmentPattern' ? '=0' : ''}}`;
}

function replicaAround(consumer: Path, subject: string): string {
  const { node, parent } = consumer;
  if (node.type === 'ForOfStatement') return `for(const v of ${subject});`;
  if (node.type === 'SpreadElement') {
    const list = parent!.node;
    if (!('arguments' in list)) return `[...${subject}]`;
    const isLast =
      list.arguments.findIndex(({ type }) => type === 'SpreadElement') ===
      list.arguments.length - 1;
    return `Object(...${subject}${isLast ? '' : ',0'})`;
  }
  const pattern = patternOf(node)!;
  const target =
    pattern.type === 'ObjectPattern' ? replicaOfPattern(pattern as ObjectPattern) : '[v]';
  if (node.type === 'AssignmentPattern') return `const[${target}=${subject}]=[]`;
  return node.type === 'VariableDeclarator'
    ? `const${target}=${subject}`
    : `let v;(${target}=${subject})`;
}

function isCallSpread({ node, parent }: Path): boolean {
  return node.type === 'SpreadElement' && parent!.node.type !== 'ArrayExpression';
}

/** Whether V8 treats a failure in the consumer's subject as one of iteration. */
function iterates(consumer: Path): boolean {
  return (
    !isCallSpread(consumer) &&
    !takesObject(consumer.node) &&
    !('await' in consumer.node && consumer.node.await)
  );
}

function replicaOfSubject(node: Node, isOptional: boolean): string {
  if (node.type === 'LogicalExpression') return `(${SUBJECT}||${SUBJECT})`;
  if (node.type === 'AssignmentExpression') return `(${SUBJECT}=_.${SUBJECT})`;
  if (node.type !== 'CallExpression' && node.type !== 'MemberExpression') return SUBJECT;
  return `_${isOptional ? '?.' : '.'}${SUBJECT}${node.type === 'CallExpression' ? '()' : ''}`;
}

/** A replica of `for await` would fail too late, so this is the whole message. */
function failureOfAwait(node: Node): string {
  if (node.type === 'LogicalExpression') return 'undefined is not a function';
  const reason = node.type === 'CallExpression' ? 'is not a function or its return value is' : 'is';
  return `${quotationOf(node)} ${reason} not async iterable`;
}

/** For a value that `consumer` cannot take: the quoted expression, and a statement of the same shape. */
export function failureOfSubject(subject: Node, consumer: Path): string[] {
  const outer = unwrap(subject);
  const node = outer.type === 'ChainExpression' ? outer.expression : outer;
  if ('await' in consumer.node && consumer.node.await) return [quote(failureOfAwait(node))];
  const stand = replicaOfSubject(node, node !== outer);
  const showsCalls = node !== outer || !iterates(consumer);
  const text = quotationOf(node.type === 'CallExpression' ? node.callee : node, showsCalls);
  return [text, replicaAround(consumer, stand)].map(quote);
}

/** The message for a callee that is no function. */
export function failureOfCall(path: Path<CallExpression>): string {
  const { parent, key } = outermost(path);
  const consumer = consumerOf(parent!, key);
  const { callee } = path.node;
  if (consumer === 'loop' && !iterates(parent!))
    return quote(
      `${quotationOf(path.node)} is not a function or its return value is not async iterable`,
    );
  if (consumer && consumer !== 'call' && consumer !== 'unguardable' && iterates(parent!))
    return quote(
      `${quotationOf(callee, false)} is not a function or its return value is not iterable`,
    );
  return quote(`${quotationOf(callee)} is not a function`);
}
