import { afterEach, beforeEach, describe } from 'vitest';
import * as debug from '../../src/entries/debug.js';
import * as release from '../../src/entries/release.js';

/** Every entry point has the release entry's types. */
export type Library = typeof release;
export type Mode = release.Mode;
type Suite = (library: Library, mode: Mode) => void;

export const checked = debug as unknown as Library;
export const unchecked: Library = release;

export const TRACKING_MODES: Mode[] = ['debug', 'pedantic'];
export const CHECKED_MODES: Mode[] = ['assertions', ...TRACKING_MODES];
export const ALL_MODES: Mode[] = ['release', ...CHECKED_MODES];

/** Runs `suite` once per mode. Build containers inside its tests, where the mode is in force. */
export function describeInModes(modes: Mode[], title: string, suite: Suite): void {
  describe.each(modes)(`${title} (%s)`, (mode) => {
    if (mode === 'release') return suite(unchecked, mode);
    beforeEach(() => checked.configure({ mode }));
    afterEach(() => checked.configure({ mode: 'debug' }));
    suite(checked, mode);
  });
}
