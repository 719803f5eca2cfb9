import type { BreakStatement, Node } from 'oxc-parser';
import { UNCOUNTED, type Rewriter } from '../rewriter.js';
import type { Path } from '../syntax.js';

function hasLabel(loop: Path, label: string): boolean {
  for (let path = loop.parent!; path.node.type === 'LabeledStatement'; path = path.parent!) {
    if (path.node.label.name === label) return true;
  }
  return false;
}

/** The statements that break out of each loop. */
export class Breaks {
  private readonly byLoop = new Map<Node, Path[]>();

  constructor(private readonly out: Rewriter) {}

  note(path: Path<BreakStatement>): void {
    const { label } = path.node;
    let loop = path.breakable;
    while (loop && label && !hasLabel(loop, label.name)) loop = loop.breakable;
    if (loop && !this.byLoop.get(loop.node)?.push(path)) this.byLoop.set(loop.node, [path]);
  }

  /** A loop that is left lets go of its array, which the program may drop before it returns. */
  precede(loop: Node, expression: string): void {
    for (const { node, depth } of this.byLoop.get(loop) ?? [])
      this.out.surround(node, `{${UNCOUNTED}${expression};`, '}', depth - 0.1);
  }
}
