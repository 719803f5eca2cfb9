import type { MemberExpression, Node } from 'oxc-parser';
import { asMember, dottedName, type Path } from '../syntax.js';

const LONGEST_DECODER = 2000;

function writtenBy(statement: Node | undefined): string | undefined {
  const write = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const target = write?.type === 'AssignmentExpression' ? asMember(write.left) : undefined;
  return target?.computed ? dottedName(target.object) : undefined;
}

/**
 * The usual base64 decoder writes three bytes a pass, and lets those of the padding drop off the end.
 * This is true of the second and third, so a real overrun is still found at the first.
 */
export function writesBase64Padding(path: Path<MemberExpression>, source: string): boolean {
  const statement = path.parent!.parent;
  const block = statement?.parent?.node;
  if (
    !path.breakable ||
    block?.type !== 'BlockStatement' ||
    block.end - block.start > LONGEST_DECODER
  )
    return false;
  const previous = block.body[(block.body as Node[]).indexOf(statement!.node) - 1];
  const array = writtenBy(previous);
  return (
    !!array &&
    array === writtenBy(statement!.node) &&
    /<< ?6\b/.test(source.slice(block.start, block.end))
  );
}
