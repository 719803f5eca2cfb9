import { host } from './host.js';

/** Whether a file, or a site in one, is in an installed package. */
export function isDependency(file: string): boolean {
  return /(^|[\\/])(node_modules|\.yarn)[\\/]/.test(host.shorten(file));
}
