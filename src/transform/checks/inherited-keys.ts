import type { MemberExpression, Node } from 'oxc-parser';
import { notesByScope, type Check } from '../check.js';
import { accessOf } from '../support/indexing.js';
import {
  canWatchValue,
  isReturned,
  lastNameOf,
  remember,
  userOf,
  watchValue,
} from '../support/values.js';
import { asMember, dottedName, nameOf, unwrap, type Path, type Scope } from '../syntax.js';
import { valueOf } from '../variables.js';

const ASKS_FOR_OWN = /hasOwn|^_?(has|hop|own)\w*$/i;
const ASKS_FOR_KIND = /^is[A-Z]/;
/** What an entry starts as, when it counts or collects. */
const ENTRY = /^((Array|Object|New|Binary)Expression|Literal)$/;

const isText = (node: Node): boolean => node.type === 'Literal' && typeof node.value === 'string';
const isNothing = (node: Node): boolean =>
  nameOf(node) === 'undefined' ||
  (node.type === 'Literal' && node.value === null) ||
  (node.type === 'UnaryExpression' && node.operator === 'void');

/** Whether the value decides between an entry and none. */
function isPresenceTest(path: Path): boolean {
  const {
    user: { node },
    key,
  } = userOf(path);
  if (node.type === 'BinaryExpression')
    return /^[=!]=/.test(node.operator) && [node.left, node.right].some(isNothing);
  if (node.type === 'UnaryExpression') return node.operator === '!';
  return key === 'test' || (node.type === 'LogicalExpression' && key === 'left');
}

export const inheritedKeys: Check = (context) => {
  const { out, variables } = context;
  /** The properties that the file sets to `{}`. */
  const tableFields = new Set<string>();
  const notesIn = notesByScope(() => ({
    /** The keys and entries that the function tests more closely. */
    vetted: new Set<string | undefined>(),
    /** The tables that it starts entries in. */
    filled: new Set<string | undefined>(),
  }));

  function isDeclaredTable(object: Node, scope: Scope): boolean {
    const member = asMember(object);
    if (member)
      return member.object.type === 'ThisExpression' && tableFields.has(lastNameOf(member));
    const writes = variables.find(object, scope)?.writes ?? [];
    return (
      writes.length > 0 &&
      writes.every((write) => unwrap(valueOf(write) ?? write.node).type === 'ObjectExpression')
    );
  }

  function watchEntry(path: Path, { object, property }: MemberExpression, isTest: boolean): void {
    const { scope } = path;
    const { user } = userOf(path);
    const variable = user.node.type === 'VariableDeclarator' ? nameOf(user.node.id) : undefined;
    if (!isTest && !variable && !isReturned(path)) return;
    scope.deferred.push(() => {
      const { vetted, filled } = notesIn(scope);
      if (
        [variable, dottedName(path.node), dottedName(property)].some(
          (name) => name && vetted.has(name),
        )
      )
        return;
      const isTable =
        isDeclaredTable(object, scope) ||
        ((isTest || variable) && filled.has(dottedName(object) ?? ''));
      const site = isTable && canWatchValue(path) && out.site(path.node);
      if (!site) return;
      const member =
        path.node.type === 'MemberExpression' ? path : { ...path, depth: path.depth + 1 };
      const key = remember(property, member, site, context);
      watchValue(path, 'checkEntry', [key.value, key.site], context);
    });
  }

  function noteField(name: Node, value: Node | null): void {
    if (value?.type === 'ObjectExpression' && value.properties.length === 0)
      tableFields.add(name.type === 'PrivateIdentifier' ? name.name : lastNameOf(name));
  }

  return {
    MemberExpression(path) {
      const { node } = path;
      if (node.computed && node.property.type !== 'Literal' && accessOf(path) === 'read')
        watchEntry(path, node, isPresenceTest(path));
    },
    AssignmentExpression(path) {
      const { left, operator, right } = path.node;
      const member = asMember(left);
      if (member && !member.computed) noteField(member, right);
      if (!member?.computed || member.property.type === 'Literal') return;
      if (ENTRY.test(unwrap(right).type)) notesIn(path.scope).filled.add(dottedName(member.object));
      if (operator === '??=' || operator === '||=') watchEntry(path, member, true);
    },
    PropertyDefinition: ({ node }) => noteField(node.key, node.value),
    UnaryExpression({ node, scope }) {
      if (node.operator === 'typeof') notesIn(scope).vetted.add(dottedName(node.argument));
    },
    CallExpression({ node: { callee, arguments: args }, scope }) {
      const name = lastNameOf(
        /^(call|apply)$/.test(lastNameOf(callee)) ? (asMember(callee)?.object ?? callee) : callee,
      );
      if (ASKS_FOR_OWN.test(name) || ASKS_FOR_KIND.test(name))
        for (const argument of args) notesIn(scope).vetted.add(dottedName(argument));
    },
    BinaryExpression(path) {
      const { node, scope } = path;
      const { left, operator, right } = node;
      const { vetted, filled } = notesIn(scope);
      if (
        operator === 'instanceof' ||
        (isText(right) && /^(constructor|__proto__)$/.test(`${'value' in right && right.value}`))
      )
        vetted.add(dottedName(left));
      if (operator !== 'in' || /^(Literal|PrivateIdentifier)$/.test(left.type)) return;
      scope.deferred.push(() => {
        const isTable = isDeclaredTable(right, scope) || filled.has(dottedName(right) ?? '');
        const site =
          isTable && !vetted.has(dottedName(left) ?? '') && canWatchValue(path) && out.site(node);
        if (!site) return;
        const key = remember(left, path, site, context);
        const table = remember(right, path, key.site, context);
        watchValue(path, 'checkEntryTest', [key.value, table.value, table.site], context);
      });
    },
  };
};
