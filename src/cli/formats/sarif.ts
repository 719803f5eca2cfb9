// SARIF 2.1.0, which code scanning services read.
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Site } from '../../../containers/violation-error.js';
import { plainText } from '../../../debug/reports/user-text.js';
import { linesOfReport } from '../../host/node/report-text.js';
import { pathFrom } from '../../host/project/paths.js';
import type { Violation } from '../findings.js';
import type { Result } from '../result.js';
import { ownVersion } from '../version.js';
import { byCode, caveatsOf, partsOf, placesOf, repositoryRoot } from './parts.js';

const ROOT = '%SRCROOT%';

/** In a message, a brace starts a placeholder and `[text](target)` is a link. */
function message(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function physicalLocation({ file, line, column }: Site, root: string): object {
  const path = pathFrom(root, file);
  const encoded = path
    .replace(/\p{Cs}/gu, '\uFFFD')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
  return {
    artifactLocation: isAbsolute(path)
      ? { uri: pathToFileURL(path).href }
      : { uri: encoded, uriBaseId: ROOT },
    region: line > 0 ? { startLine: line, startColumn: Math.max(1, column) } : undefined,
  };
}

function resultOf(violation: Violation, ruleIndex: number, workspace: string): object {
  const root = repositoryRoot(workspace);
  const { home, others } = placesOf(violation, workspace);
  return {
    ruleId: violation.code,
    ruleIndex,
    level: 'error',
    message: message(linesOfReport(violation.report).join('\n')),
    locations: [{ physicalLocation: physicalLocation(home, root) }],
    relatedLocations: others.map(({ label, site, note }, index) => ({
      id: index + 1,
      physicalLocation: physicalLocation(site, root),
      message: message(note ? `${label}: ${plainText(note, 300)}` : label),
    })),
    occurrenceCount: violation.count,
    properties: violation.test === undefined ? undefined : { test: violation.test },
  };
}

export function formatSarif(result: Result): string {
  const { workspace } = result.sources;
  const groups = byCode(result.violations);
  const rules = groups.map(([code, [first]]) => ({
    id: code,
    shortDescription: { text: code },
    help: message(partsOf(first).fix || code),
  }));
  const run = {
    tool: { driver: { name: 'safe-containers', version: ownVersion(), rules } },
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(repositoryRoot(workspace) + sep).href } },
    columnKind: 'utf16CodeUnits',
    invocations: [
      {
        executionSuccessful: result.complete && result.ending.status === 0,
        toolExecutionNotifications: caveatsOf(result).map((text) => ({
          level: 'warning',
          message: message(text),
        })),
      },
    ],
    results: groups.flatMap(([, all], index) =>
      all.map((violation) => resultOf(violation, index, workspace)),
    ),
  };
  const document = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
