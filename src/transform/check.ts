import type { Node } from 'oxc-parser';
import type { Guards } from './messages/guards.js';
import type { Rewriter } from './rewriter.js';
import type { Path, Scope } from './syntax.js';
import type { Usage } from './usage.js';
import type { Variables } from './variables.js';

export interface Context {
  readonly out: Rewriter;
  readonly guards: Guards;
  readonly variables: Variables;
  readonly usage: Usage;
  /** Runs `action` when the whole file has been seen. It may add edits, but no variable. */
  atEnd(action: () => void): void;
  readonly isPedantic: boolean;
  /** The file is in an installed package, whose generic code probes values that it does not know. */
  readonly isDependency: boolean;
  /** Coverage is being counted, so no check may run the user's code or end a block with its own. */
  readonly isCovered: boolean;
}

/** By type of node, what to do on leaving one. Its children have had their turn. */
export type Rules = {
  [Type in Node['type']]?: (path: Path<Node & { type: Type }>) => void;
};

/** The transform's half of a native check. It is called once for each file. */
export type Check = (context: Context) => Rules;

/** A check's notes on each function, made on first use. */
export function notesByScope<Notes>(create: () => Notes): (scope: Scope) => Notes {
  const notes = new Map<Scope, Notes>();
  return (scope) => {
    if (!notes.has(scope)) notes.set(scope, create());
    return notes.get(scope)!;
  };
}
