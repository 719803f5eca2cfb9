import { builtin, readIfPresent } from './builtins.js';

export interface Manifest {
  readonly type?: string;
  readonly workspaces?: unknown;
  readonly safeContainers?: unknown;
}

const manifests = new Map<string, Manifest | undefined>();

/** The folder's own package.json. One that is broken counts as empty. */
export function manifestIn(folder: string): Manifest | undefined {
  if (!manifests.has(folder)) {
    const json = readIfPresent(builtin('path').join(folder, 'package.json'));
    try {
      manifests.set(folder, json === undefined ? undefined : { ...JSON.parse(json.trim()) });
    } catch {
      manifests.set(folder, {});
    }
  }
  return manifests.get(folder);
}

/** `path` and then each folder above it. */
export function upwardsFrom(path: string): string[] {
  const parent = builtin('path').dirname(path);
  return parent === path ? [path] : [path, ...upwardsFrom(parent)];
}

export function packageTypeOf(file: string): string | undefined {
  const folder = upwardsFrom(builtin('path').dirname(file)).find(manifestIn);
  return folder && manifestIn(folder)!.type;
}
