// What stays of a site when its file is moved about or reformatted: the names that are written there.
import type jsTokens from 'js-tokens';
import { loadDependency } from '../node/own-files.js';

const LINES_AROUND = 30;
const CHARACTERS_AROUND = 2000;
const LONGEST_ANCHOR = 120;
const NAME = /^(IdentifierName|PrivateIdentifier)$/;
const TRIVIA = /Comment$|^WhiteSpace$|^LineTerminatorSequence$/;
/** A name and the dot after it, with any space and comments, at the end of a text. */
const LINK_BEFORE = /([\p{ID_Continue}$#]+)!?(?:\s|\/\/.*\n|\/\*[^*]*\*\/)*\??\.\s*$/u;

interface Token {
  readonly type: string;
  readonly value: string;
}

function tokensOf(code: string): Token[] {
  const tokenize = loadDependency<typeof jsTokens>('js-tokens');
  return [...tokenize(code)].filter(({ type, value }) => !TRIVIA.test(type) && value !== '!');
}

/** `for const item of this items`, up to the parenthesis that ends a loop's head. */
function loopHead(tokens: Token[]): string {
  let depth = 0;
  const end = tokens.findIndex(({ value }) => {
    depth += Number(value === '(') - Number(value === ')');
    return value === ')' && depth === 0;
  });
  const names = tokens.slice(0, end).filter(({ type }) => NAME.test(type));
  return names
    .map(({ value }) => value)
    .filter((name) => !/^(const|let|var)$/.test(name))
    .join(' ');
}

/** `this.prices.sort`, for a site anywhere in it. */
function dottedName(before: string, tokens: Token[]): string {
  const names: string[] = [];
  for (let link; (link = LINK_BEFORE.exec(before)); before = before.slice(0, link.index))
    names.unshift(link[1]);
  // A site may be at the `[`, `...` or `new` before a name.
  let at = tokens.slice(0, 3).findIndex(({ type, value }) => NAME.test(type) && value !== 'new');
  for (; at >= 0 && NAME.test(tokens[at]?.type); at += 2) {
    names.push(tokens[at].value);
    if (!/^\??\.$/.test(tokens[at + 1]?.value)) break;
  }
  return names.join('.');
}

export function anchorAt(lines: readonly string[], line: number, column: number): string {
  const text = lines[line - 1] ?? '';
  const before = [
    ...lines.slice(Math.max(0, line - LINES_AROUND), line - 1),
    text.slice(0, column - 1),
  ];
  const after = [text.slice(column - 1), ...lines.slice(line, line + LINES_AROUND)];
  const tokens = tokensOf(after.join('\n').slice(0, CHARACTERS_AROUND));
  const anchor = /^(for|while)$/.test(tokens[0]?.value)
    ? loopHead(tokens)
    : dottedName(
        before
          .join('\n')
          .replace(/[ \t]+/g, ' ')
          .slice(-300),
        tokens,
      );
  return anchor.slice(0, LONGEST_ANCHOR);
}
