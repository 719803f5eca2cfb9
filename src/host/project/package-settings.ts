// The settings under "safeContainers" in package.json.
import type { Mode } from '../../../containers/options.js';
import { VIOLATION_CODES, type ViolationCode } from '../../../containers/violation-codes.js';
import { CHECKED_MODES } from '../../../debug/reports/choices.js';
import { nearestOf } from '../../../debug/reports/spelling.js';
import { plainText, showValue } from '../../../debug/reports/user-text.js';
import { builtin } from '../node/builtins.js';
import { manifestIn, upwardsFrom } from '../node/packages.js';
import { workspaceOf } from '../node/workspace.js';

export const PACKAGE_KEYS = ['include', 'exclude', 'disable', 'mode', 'baseline'] as const;

export interface GlobList {
  /** The folder that they start from. */
  readonly root: string;
  readonly globs: readonly string[];
}

export interface PackageSettings {
  include?: GlobList;
  exclude?: GlobList;
  disable?: readonly ViolationCode[];
  mode?: Mode;
  /** An absolute path. */
  baseline?: string;
}

function suggestion(typed: unknown, choices: readonly string[]): string {
  const nearest = typeof typed === 'string' && nearestOf(typed, choices);
  return nearest ? `did you mean "${nearest}"?` : `the choices are ${choices.join(', ')}`;
}

function readSection(section: unknown, folder: string): PackageSettings {
  const { join, resolve } = builtin('path');
  const refuse = (complaint: string): never => {
    throw new Error(
      `"safeContainers" in ${plainText(join(folder, 'package.json'), 200)} ${complaint}`,
    );
  };
  const textsOf = (key: string, value: unknown): string[] => {
    const items: unknown[] = [value].flat();
    return items.every((item) => typeof item === 'string')
      ? items
      : refuse(`has ${showValue(value)} for ${key}; it must be a string or an array of strings`);
  };
  const choose = <T extends string>(key: string, value: unknown, choices: readonly T[]): T =>
    choices.find((choice) => typeof value === 'string' && choice === value.trim().toLowerCase()) ??
    refuse(`has ${showValue(value)} for ${key}; ${suggestion(value, choices)}`);

  if (typeof section !== 'object' || section === null || Array.isArray(section))
    return refuse(`is ${showValue(section)}; it must be an object`);
  const settings: PackageSettings = {};
  for (const [key, value] of Object.entries(section)) {
    if (key === 'include' || key === 'exclude') {
      settings[key] = { root: folder, globs: textsOf(key, value) };
    } else if (key === 'disable') {
      const words = textsOf(key, value).flatMap((list) => list.match(/[^,\s]+/g) ?? []);
      settings.disable = words.map((word) => choose(key, word, VIOLATION_CODES));
    } else if (key === 'mode') {
      settings.mode = choose<Mode>(key, value, [...CHECKED_MODES, 'release']);
    } else if (key !== 'baseline') {
      refuse(`has no key ${showValue(key)}; ${suggestion(key, PACKAGE_KEYS)}`);
    } else if (typeof value === 'string' && value.trim()) {
      settings.baseline = resolve(folder, value.trim().replaceAll('\\', '/'));
    } else {
      refuse(`has ${showValue(value)} for baseline; it must be a file's path`);
    }
  }
  return settings;
}

/** From the workspace's root down to `start`. For each key, the nearest file counts. Throws if one is wrong. */
export function readPackageSettings(start: string): PackageSettings {
  const above = upwardsFrom(start);
  if (above.every((folder) => manifestIn(folder)?.safeContainers === undefined)) return {};
  const folders = above.slice(0, above.indexOf(workspaceOf(start)) + 1).reverse();
  const settings: PackageSettings = {};
  for (const folder of folders) {
    const section = manifestIn(folder)?.safeContainers;
    if (section !== undefined) Object.assign(settings, readSection(section, folder));
  }
  return settings;
}
