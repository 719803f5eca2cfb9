import { join } from 'node:path';
import { expect } from 'vitest';
import type { Folder, Variables } from './folder.js';
import { installedPackage } from './project.js';

export const bin = join(installedPackage, '../.bin/safe-containers');

export function runForJson(folder: Folder, args: string[], variables?: Variables) {
  const outcome = folder.run(bin, ['run', '--json', ...args], variables);
  const result = JSON.parse(outcome.stdout);
  expect(result.status).toBe(outcome.status);
  return { ...result, stderr: outcome.stderr };
}

export const codesOf = (items: { code: string }[]) => items.map(({ code }) => code);
