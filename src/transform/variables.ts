import type { Node } from 'oxc-parser';
import { nameOf, unwrap, type Path, type Scope } from './syntax.js';

/** What the walk has met of a variable so far. Those of one name in one function count as one. */
export interface Variable {
  readonly scope: Scope;
  readonly declaration: Path;
  /** The declarations with a value, the assignments and the updates. */
  readonly writes: Path[];
}

/** The value that a write gives, unless it builds on the old one. */
export function valueOf({ node }: Path): Node | undefined {
  if (node.type === 'VariableDeclarator') return node.init ?? undefined;
  return node.type === 'AssignmentExpression' && node.operator === '=' ? node.right : undefined;
}

export function parametersOf({ node }: Scope): readonly Node[] {
  return 'params' in node ? (node.params as Node[]) : [];
}

export class Variables {
  private readonly byScope = new Map<Scope, Map<string, Variable | null>>();
  /** The names that some part of the file declares. */
  private readonly bound = new Set<string>();

  constructor(private readonly source: string) {}

  meet(path: Path): void {
    const { node, scope } = path;
    if (node.type === 'VariableDeclarator') {
      for (const name of this.namesIn(node.id)) this.bound.add(name);
      const name = nameOf(node.id);
      const own = this.declaredIn(scope);
      if (name && !own.has(name)) own.set(name, { scope, declaration: path, writes: [] });
      if (node.init) this.find(node.id, scope)?.writes.push(path);
    } else if (node.type === 'AssignmentExpression') {
      this.find(node.left, scope)?.writes.push(path);
    } else if (node.type === 'UpdateExpression') {
      this.find(node.argument, scope)?.writes.push(path);
    }
  }

  /** Nothing for a parameter, a global, or what is no plain name. */
  find(node: Node | null | undefined, from: Scope): Variable | undefined {
    return this.named(nameOf(node), from);
  }

  named(name: string | undefined, from: Scope): Variable | undefined {
    for (let scope: Scope | undefined = from; name && scope; scope = scope.outer) {
      const variable = this.declaredIn(scope).get(name);
      if (variable !== undefined) return variable ?? undefined;
    }
    return undefined;
  }

  /** Text that gives the value of `node` again, unobserved. A global or an import may be a spied-on getter. */
  secondMention(node: Node, scope: Scope): string | undefined {
    if (unwrap(node).type === 'ThisExpression') return 'this';
    const name = nameOf(node);
    if (!name || this.bound.has(name)) return name;
    for (let outer: Scope | undefined = scope; outer; outer = outer.outer)
      if (this.declaredIn(outer).has(name)) return name;
    return undefined;
  }

  /** The names that a pattern binds, and perhaps some that it only mentions. */
  private namesIn(pattern: Node): string[] {
    const name = nameOf(pattern);
    return name ? [name] : (this.source.slice(pattern.start, pattern.end).match(/[\w$]+/g) ?? []);
  }

  private declaredIn(scope: Scope): Map<string, Variable | null> {
    let own = this.byScope.get(scope);
    if (!own) {
      const names = parametersOf(scope).flatMap((parameter) => this.namesIn(parameter));
      this.byScope.set(scope, (own = new Map(names.map((name) => [name, null]))));
    }
    return own;
  }
}
