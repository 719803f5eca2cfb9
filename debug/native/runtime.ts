import * as arrayLoops from './checks/array-loops/index.js';
import * as indexRange from './checks/index-range/index.js';
import * as keyLoops from './checks/key-loops/index.js';
import * as missedSearch from './checks/missed-search/index.js';
import * as sorting from './checks/sorting/index.js';
import * as views from './checks/views/index.js';
import * as assertions from './support/assertions.js';
import * as consumers from './support/consumers.js';
import * as methodCalls from './support/method-calls.js';

const parts = {
  ...methodCalls.calls,
  ...consumers.calls,
  ...assertions.calls,

  ...arrayLoops.calls,
  ...indexRange.calls,
  ...keyLoops.calls,
  ...missedSearch.calls,
  ...sorting.calls,
  ...views.calls,
};

/** All that instrumented code calls. It and the transform change together, and are no public API. */
// As a prototype it keeps a layout whose members the engine can inline, however many there are.
export const runtime: Runtime = Object.create(parts);

export type Runtime = typeof parts;
