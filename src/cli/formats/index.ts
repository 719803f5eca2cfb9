import type { Result } from '../result.js';
import { formatGithub } from './github.js';
import { formatHtml } from './html.js';
import { formatJson } from './json.js';
import { formatSarif } from './sarif.js';
import { formatText } from './text.js';

export const FORMATS = {
  text: (result) => formatText(result).replace(/\p{Cc}\[[\d;]*m/gu, ''),
  json: formatJson,
  sarif: formatSarif,
  github: formatGithub,
  html: formatHtml,
} satisfies Record<string, (result: Result) => string>;

export type Format = keyof typeof FORMATS;
