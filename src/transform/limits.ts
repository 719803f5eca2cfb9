// The parser recurses in native code, where running out of stack kills the process.
import tokensOf from 'js-tokens';

const MEGABYTE = 2 ** 20;
const LARGEST_FILE = 12 * MEGABYTE;
const DEEPEST_BRACKETS = 500;
const LONGEST_CHAIN = 10_000;

// What each level costs the parser's stack, counted in operators that group to the left, as `+` does.
const BRACKET = LONGEST_CHAIN / DEEPEST_BRACKETS;
const RECURSION = 5;
const GROUPS_TO_THE_RIGHT = /^(\?|=>|\*\*|=|([-+*/%&|^]+|\?\?|<<|>>>?)=)$/;

/** Words that join what follows them to what went before. */
const JOINING_WORDS = new Set(['else', 'in', 'instanceof', 'as', 'satisfies']);
const NESTING_WORDS = new Set(
  'if for while with do new typeof void delete await yield extends keyof'.split(' '),
);
const ENDS_OPERAND = /^([)\]}]|\+\+|--)$/;

/** How deep the syntax tree is at the current token, estimated from the tokens alone. */
class Depth {
  total = 0;
  /** For each open bracket, the total just inside it, and that at its latest `else`. */
  private readonly levels = [{ floor: 0, atElse: 0 }];

  enter(): void {
    this.total += BRACKET;
    this.levels.push({ floor: this.total, atElse: 0 });
  }

  /** What was closed may be one link of a chain, as in `f()()()`. */
  leave(isLink: boolean): void {
    if (this.levels.length > 1) this.total = this.levels.pop()!.floor - BRACKET + Number(isLink);
  }

  startItem(): void {
    this.total = this.levels.at(-1)!.floor;
  }

  startStatement(): void {
    this.startItem();
    this.levels.at(-1)!.atElse = 0;
  }

  /** An `else` takes up a statement that seemed to have ended. */
  resume(): void {
    const level = this.levels.at(-1)!;
    this.total = level.atElse = Math.max(level.atElse, level.floor) + RECURSION;
  }
}

function nestsTooDeep(tokens: Iterable<{ type: string; value: string }>): boolean {
  const depth = new Depth();
  let [previous, isOperandEnd, isOnNewLine] = ['', false, false];
  for (const { type, value } of tokens) {
    if (type === 'LineTerminatorSequence') isOnNewLine = true;
    if (/Comment$|^WhiteSpace$|^LineTerm/.test(type)) continue;
    if (type === 'IdentifierName') {
      const startsStatement = previous === ';' || previous === '}' || (isOperandEnd && isOnNewLine);
      if (value === 'else') depth.resume();
      else if (JOINING_WORDS.has(value)) depth.total++;
      else if (value === 'case') depth.startStatement();
      else if (startsStatement && value === 'if') depth.startStatement();
      else if (startsStatement) depth.startItem();
      if (NESTING_WORDS.has(value)) depth.total += RECURSION;
    } else if (type === 'TemplateHead' || (type === 'Punctuator' && '([{'.includes(value))) {
      depth.enter();
    } else if (type === 'TemplateTail' || (type === 'Punctuator' && ')]}'.includes(value))) {
      depth.leave(value !== '}');
    } else if (value === ',' || value === ';' || type === 'TemplateMiddle') {
      depth.startItem();
    } else if (type === 'Punctuator' || type === 'NoSubstitutionTemplate' || value === '<') {
      depth.total += GROUPS_TO_THE_RIGHT.test(value) ? RECURSION : 1;
    }
    if (depth.total > LONGEST_CHAIN) return true;
    isOperandEnd =
      type === 'Punctuator'
        ? ENDS_OPERAND.test(value)
        : !NESTING_WORDS.has(value) && !JOINING_WORDS.has(value);
    [previous, isOnNewLine] = [value, false];
  }
  return false;
}

/** Throws, in linear time, for a file that would take the parser too long or crash it. */
export function requireWithinLimits(source: string, mayHaveJsx: boolean): void {
  if (source.length > LARGEST_FILE)
    throw new RangeError(`it is larger than ${LARGEST_FILE / MEGABYTE} MB`);
  if (source.length <= DEEPEST_BRACKETS || !nestsTooDeep(tokensOf(source))) return;
  // Read as plain code, the slash of a closing tag may hide brackets in a regular expression.
  if (!mayHaveJsx || nestsTooDeep(tokensOf(source, { jsx: true }))) {
    throw new RangeError(
      `it nests deeper than ${DEEPEST_BRACKETS} brackets or ${LONGEST_CHAIN} operators`,
    );
  }
}
