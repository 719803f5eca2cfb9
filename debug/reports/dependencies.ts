import type { ViolationCode } from '../../containers/violation-codes.js';
import { host } from './host.js';
import { plainText } from './user-text.js';

/** Whether a path from the project's folder leads into an installed package. */
export function isInstalled(path: string): boolean {
  return /(^|[\\/])(node_modules|\.yarn)[\\/]/.test(path);
}

/** Whether a file, or a site in one, is in an installed package. */
export function isDependency(file: string): boolean {
  return isInstalled(host.shorten(file));
}

export function packageOf(file: string): string {
  const name = /.*node_modules\/((?:@[^/]+\/)?[^./][^/]*)/.exec(file.replaceAll('\\', '/'))?.[1];
  return name ? plainText(name, 60) : 'the package';
}

const CHANGE_LATER =
  'pass a copy of the list, or let no callback of yours change it until this call has returned';

/** What a caller can change so that the package's fault does no harm. */
const WORKAROUNDS: Partial<Record<ViolationCode, string>> = {
  'loop-skips': CHANGE_LATER,
  'loop-repeats': CHANGE_LATER,
  'splice-not-found': 'make sure that what this call removes is there',
  'numeric-default-sort': 'pass a comparator if it takes one, or sort the result yourself',
  'comparator-invalid': 'check the comparator that you pass, and that every element has its key',
  'index-out-of-range': 'check the sizes and indices that this call passes',
  'view-offset-ignored': 'pass a copy with a buffer of its own: new Uint8Array(bytes)',
  'iterator-spent': 'pass an array, [...iterator], which can be read twice',
  'collection-as-object': 'pass a plain object or an array',
};

/** The fix for a user who cannot edit the guilty lines. */
export function fixForCaller(code: ViolationCode, name: string): string {
  const workaround = WORKAROUNDS[code] ?? 'check what this call passes';
  return `${workaround}; or update ${name}; or accept it with "// safe-containers-ignore ${code}" above your call`;
}
