import { host } from '../../../reports/host.js';
import { rawTextOf, withoutEdits } from '../../support/function-text.js';
import type { Method } from '../../support/intrinsics.js';
import { SafeMap } from '../../support/safe-maps.js';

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

/** What a comparator's text says of it. */
export interface Shape {
  readonly answersBooleans: boolean;
  /** Its one answer is 1 or 0. */
  readonly isNeverNegative: boolean;
  /** Its body computes something and has no `return` with a value. */
  readonly lacksReturn: boolean;
  /** It draws a random number, and looks at neither element. */
  readonly isRandom: boolean;
  /** It takes one element, and answers with a property of it, or computes something with no branch. */
  readonly key: 'property' | 'computed' | undefined;
}

const PARTS = /^(?:function\b[^(]*|[\w$]+(?=\())?(?:\(([^()]*)\)|([\w$]+))\s*(?:=>)?\s*([^]*)$/;
const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const RANDOM = /\b(random|rand|rng)\w*\s*\(/i;
const PROPERTY = /^(\{\s*return\s+)?[\w$]+(\??\.[\w$]+|\[[^\]]+\])*[;\s]*\}?$/;
const SHAPES_KEPT = 1000;

function readShape(text: string): Shape {
  const [, listed, single, body = ''] = PARTS.exec(text.replaceAll(COMMENTS, ' ').trim()) ?? [];
  const parameters = listed ?? single ?? '';
  const names: string[] = parameters.match(/[\w$]+/g) ?? [];
  const words = body.split(/[^\w$]+/);
  const seesAll =
    parameters.includes('...') || words.includes('arguments') || body.includes('[native code]');
  const looks = seesAll || names.some((name) => words.includes(name));
  const takesOne = !seesAll && /^\s*([\w$]+|\{[^{}]*\}|\[[^[\]]*\])\s*$/.test(parameters);
  const branches = /\?(?![.?])|\b(if|switch)\b/.test(body.replaceAll('??', ''));
  return {
    answersBooleans: endsInComparison(text),
    isNeverNegative:
      /^(\{\s*return\b)?[^?;&|]*[<>][^?;&|]*\?\s*(1\s*:\s*0|0\s*:\s*1)[\s;)}]*$/.test(body),
    lacksReturn:
      body.startsWith('{') &&
      looks &&
      !/\breturn\b[ \t]*[^\s;}]/.test(body) &&
      /[^-]-[^-=]|[<>]|[cC]ompare/.test(body.replaceAll('=>', '')),
    isRandom: !looks && RANDOM.test(body),
    key:
      !takesOne || !looks || branches ? undefined : PROPERTY.test(body) ? 'property' : 'computed',
  };
}

/** By text, since a comparator is mostly a new closure for each sort. */
const shapes = new SafeMap<string, Shape>();

export function shapeOf(compare: Method): Shape {
  const text = rawTextOf(compare);
  let shape = shapes.get(text);
  if (shape === undefined) {
    if (shapes.size >= SHAPES_KEPT) shapes.clear();
    shapes.set(text, (shape = host.shielded(() => readShape(withoutEdits(text)))));
  }
  return shape;
}
