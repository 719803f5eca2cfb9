import type { Host } from '../../debug/host.js';

export const browserHost: Host = {
  locate: ({ file, line, column }) => ({ file, line, column }),
  shorten: (file) => file,
  isLibraryFile: () => false,
  sourceLine: () => undefined,
  print: (report) => console.error(report),
  printBeforeExit: (report) => console.error(report),
  abort: () => {},
  onExit: () => {},
  createAsyncContext: () => undefined,
};
