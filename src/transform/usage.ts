import type { Node } from 'oxc-parser';
import { dottedName, propertyName, type Path, type Scope } from './syntax.js';

const ASKS_COLLECTION = /^(get|has|size)$/;
const MADE =
  /(?<![\w$])([\w$]{1,80})(?:\s*:[^=;\n]{1,80})?\s*[=:]\s*new (?:Weak|(?:Un)?[oO]rdered(?:Multi)?)?(?:Map|Set)\b/g;

/** What each function does with its values, which tells generic code from a slip. */
export class Usage {
  /** Facts such as `a.get`, `typeof b` and `c.[k]`. */
  private readonly facts = new Map<Scope, Set<string>>();
  private readonly madeCollections: Set<string>;
  private readonly hasIn: boolean;

  constructor(source: string) {
    const mayMake = /new \w*(Map|Set)\b/.test(source);
    this.madeCollections = new Set(
      mayMake ? [...source.matchAll(MADE)].map(([, name]) => name) : [],
    );
    this.hasIn = /\bin\b/.test(source);
  }

  meet({ node, scope, key }: Path): void {
    if (node.type === 'MemberExpression') {
      const isRead = this.hasIn && key !== 'left' && node.object.type !== 'CallExpression';
      if (isRead || ASKS_COLLECTION.test(propertyName(node) ?? ''))
        this.add(shortName(node), scope);
    } else if (node.type === 'UnaryExpression' && node.operator === 'typeof') {
      this.add(`typeof ${dottedName(node.argument)}`, scope);
    }
  }

  /** Whether the file gives a new `Map` or `Set` to a variable or property of that name. */
  isMadeCollection(object: Node): boolean {
    return this.madeCollections.has(dottedName(object)?.replace(/.*[.#]/, '') ?? '');
  }

  /** Whether the function takes values of several kinds, and has `member` ready for a collection. */
  knowsCollection(object: Node, member: string, scope: Scope): boolean {
    return this.has(`${dottedName(object)}.${member}`, scope) && !this.isMadeCollection(object);
  }

  /** Whether `key in object` goes with a read of that property. */
  readsProperty(object: Node, key: Node, scope: Scope): boolean {
    const name = key.type === 'Literal' ? String(key.value) : `[${dottedName(key)}]`;
    return this.has(`${dottedName(object)}.${name}`, scope) && !this.isMadeCollection(object);
  }

  isTypeTested(node: Node, scope: Scope): boolean {
    return this.has(`typeof ${dottedName(node)}`, scope);
  }

  private has(fact: string, scope: Scope): boolean {
    return this.facts.get(scope)?.has(fact) ?? false;
  }

  private add(fact: string | undefined, scope: Scope): void {
    if (fact && !this.facts.get(scope)?.add(fact)) this.facts.set(scope, new Set([fact]));
  }
}

/** A long chain is named once for each of its links, so only short ones are. */
function shortName(node: Node): string | undefined {
  return node.end - node.start < 80 ? dottedName(node) : undefined;
}
