import type { MemberExpression, Node } from 'oxc-parser';
import type { Runtime } from '../../../debug/native/runtime.js';
import { notesByScope, type Check } from '../check.js';
import { accessOf, canWatchIndex, secondMention } from '../support/indexing.js';
import {
  asMember,
  isNumberLiteral,
  nameOf,
  propertyName,
  unwrap,
  type Path,
  type Scope,
} from '../syntax.js';
import { fillsAbsentEntry } from '../support/table-entries.js';
import { SEARCHES } from './missed-search.js';

export const indexRange: Check = ({ out, guards, isPedantic }) => {
  /** For a variable, the site of the search that sets it; `null` if anything else may have. */
  const searchesIn = notesByScope(() => new Map<string, string | null>());

  function searchSite(value: Node): string | undefined {
    const outer = unwrap(value);
    const call = outer.type === 'ChainExpression' ? outer.expression : outer;
    const method = call.type === 'CallExpression' ? asMember(call.callee) : undefined;
    return method && SEARCHES.has(propertyName(method) ?? '')
      ? out.site(method.property)
      : undefined;
  }

  function noteAssignment(target: Node, value: Node | undefined, scope: Scope): void {
    const name = nameOf(target);
    if (!name) return;
    const searches = searchesIn(scope);
    searches.set(name, (searches.get(name) !== null && value && searchSite(value)) || null);
  }

  /** The runtime's `IndexOrigin`, as a last argument. */
  function originOf(path: Path<MemberExpression>): string {
    const {
      node: { property: key },
      scope,
    } = path;
    if (isNumberLiteral(key)) return ',false';
    const name = nameOf(key);
    const site = name ? searchesIn(scope).get(name) : searchSite(key);
    return site ? `,${site}` : fillsAbsentEntry(path) ? ',true' : '';
  }

  /** `a[k]` becomes `a[check(a, k, site)]`, and `f()[k]` becomes `pass(t = f())[check(t, k, site)]`. */
  function surroundKey(
    path: Path<MemberExpression>,
    check: keyof Runtime,
    more: () => string,
  ): void {
    const { node, depth, scope } = path;
    const name = secondMention(node);
    const object = name ?? out.temporary(scope);
    if (!name) out.surround(node.object, `${out.call('pass')}${object}=`, ')', depth);
    const opening = `${out.call(check)}${object},(${name ? '' : `${object}=0,`}`;
    // A variable's assignments are all known only at the end of its function.
    scope.deferred.push(() => out.surround(node.property, opening, `),${more()})`, depth));
    guards.noteEdit(path);
  }

  return {
    MemberExpression(path) {
      if (!canWatchIndex(path)) return;
      const access = accessOf(path);
      const site = (access === 'write' || isPedantic) && out.site(path.node);
      if (!site) return;
      if (access !== 'write')
        return surroundKey(
          path,
          access === 'delete' ? 'noteDelete' : 'checkReadStrictly',
          () => site,
        );
      const check = isPedantic ? 'checkWriteStrictly' : 'checkWrite';
      surroundKey(path, check, () => site + originOf(path));
    },
    VariableDeclarator({ node, scope }) {
      if (node.init) noteAssignment(node.id, node.init, scope);
    },
    AssignmentExpression: ({ node, scope }) =>
      noteAssignment(node.left, node.operator === '=' ? node.right : undefined, scope),
    UpdateExpression: ({ node, scope }) => noteAssignment(node.argument, undefined, scope),
  };
};
