// Surrounding the `a?.b` of `a?.b.sort()` with a call would end the chain there. So the `?.` is
// lowered: `holdIfPresent(a)?.pass(take().b.sort())`, where what follows it is a chain of its own.
import type { CallExpression, MemberExpression } from 'oxc-parser';
import type { Rewriter } from '../rewriter.js';
import { previousLink, type Path } from '../syntax.js';

export type Link = Path<MemberExpression | CallExpression>;

/** Inside all else that opens at the same place. */
export const INNERMOST = 1e9;

function lastBeforeNextOptional(link: Path): Path {
  let last = link;
  for (let next = last.parent!; previousLink(next.node) === last.node; next = last.parent!) {
    if ('optional' in next.node && next.node.optional) break;
    last = next;
  }
  return last;
}

/** Gives the position where the new chain starts. */
export function lower(link: Link, out: Rewriter): number {
  const { node, depth } = link;
  const last = lastBeforeNextOptional(link);
  const mark = out.tokenAfter(previousLink(node)!.end);
  const hides = node.type === 'MemberExpression' && !node.computed ? '?'.length : '?.'.length;
  // Outside the edits of the last link, and inside those of the next.
  out.surround(last.node, out.call('holdIfPresent'), ')', last.depth - 0.75);
  out.edits.push({
    position: mark,
    text: ')?.pass(',
    opens: false,
    depth,
    hides,
    branchEnd: node.end,
  });
  out.open(mark + hides, `${out.call('take')})`, INNERMOST);
  return mark + hides;
}
