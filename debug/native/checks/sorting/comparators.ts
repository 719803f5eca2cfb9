import { host } from '../../../reports/host.js';
import { rawTextOf, withoutEdits } from '../../support/function-text.js';
import type { Method } from '../../support/intrinsics.js';

const NOT_OPERATORS = /=>|\?\.|"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[^]*?\*\//g;

/** `text` without the arguments of its calls, and without its other parentheses. */
function withoutArguments(text: string): string {
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replace(/([\w$\]]?)\(([^()]*)\)/g, (_, callee, inside) => callee || ` ${inside} `);
  }
  return text;
}

/** Whether a function's code ends in one comparison and has no other way to answer. */
function endsInComparison(text: string): boolean {
  const code = text.replaceAll(NOT_OPERATORS, ' ');
  const [head, ...returned] = code.split(/\breturn\b/);
  if (returned.length > 1) return false;
  const answer = withoutArguments(returned[0] ?? head);
  return /[<>]|[=!]==?/.test(answer) && !/\?|&&|\|\|/.test(answer);
}

let latest = { text: '', verdict: false };

export function canOnlyAnswerBooleans(compare: Method): boolean {
  const text = rawTextOf(compare);
  if (text !== latest.text)
    latest = { text, verdict: host.shielded(() => endsInComparison(withoutEdits(text))) };
  return latest.verdict;
}
