import { isDependency } from '../../reports/dependencies.js';
import { host } from '../../reports/host.js';
import { currentMode } from '../../reports/settings.js';
import type { SiteLabel } from '../../reports/trace.js';

/** The stricter rules are for the project's own files, unless they are asked for everywhere. */
export function isPedanticAt(site: SiteLabel): boolean {
  if (currentMode() !== 'pedantic') return false;
  return host.isPedanticEverywhere?.() || !host.shielded(() => isDependency(site));
}
