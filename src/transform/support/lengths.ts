import type { Node } from 'oxc-parser';
import { notesByScope } from '../check.js';
import { dottedName, nameOf, unwrap, type Scope } from '../syntax.js';
import { measuredBy } from './counted-loops.js';

/** Which variable holds the length of which array, and which is another name for one. */
export class Lengths {
  readonly in = notesByScope(() => new Map<string, string>());
  private readonly aliasesIn = notesByScope(() => new Map<string, string>());

  note(target: Node, value: Node | null, scope: Scope): void {
    const name = nameOf(target);
    if (!name || !value) return;
    const array = measuredBy(value);
    if (array) this.in(scope).set(name, array);
    const call = unwrap(value);
    const isBoxed = call.type === 'CallExpression' && nameOf(call.callee) === 'Object';
    const original = isBoxed && call.arguments.length === 1 && dottedName(call.arguments[0]);
    if (original) this.aliasesIn(scope).set(name, original);
  }

  /** Whether `list` is the array that was measured under that name. */
  isArray(list: Node, measured: string | undefined, scope: Scope): boolean {
    const name = dottedName(list);
    return !!name && !!measured && [name, this.aliasesIn(scope).get(name)].includes(measured);
  }
}
