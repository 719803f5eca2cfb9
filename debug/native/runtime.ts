import * as arrayLoops from './checks/array-loops/index.js';
import * as asyncCallbacks from './checks/async-callbacks/index.js';
import * as callArguments from './checks/call-arguments/index.js';
import * as collectionAsObject from './checks/collection-as-object/index.js';
import * as discardedResults from './checks/discarded-results/index.js';
import * as emptyReads from './checks/empty-reads.js';
import * as forOfSubjects from './checks/for-of-subjects.js';
import * as indexRange from './checks/index-range/index.js';
import * as inheritedKeys from './checks/inherited-keys/index.js';
import * as iteratorLoops from './checks/iterator-loops/index.js';
import * as protocolLoops from './checks/iterator-loops/protocol-loops.js';
import * as keptNan from './checks/kept-nan/index.js';
import * as keyLoops from './checks/key-loops/index.js';
import * as liveLists from './checks/live-lists/index.js';
import * as missedSearch from './checks/missed-search/index.js';
import * as sharedFill from './checks/shared-fill/index.js';
import * as sorting from './checks/sorting/index.js';
import * as spentIterators from './checks/spent-iterators/index.js';
import * as views from './checks/views/index.js';
import * as assertions from './support/assertions.js';
import * as consumers from './support/consumers.js';
import * as methodCalls from './support/method-calls.js';

const parts = {
  ...methodCalls.calls,
  ...consumers.calls,
  ...assertions.calls,

  ...arrayLoops.calls,
  ...asyncCallbacks.calls,
  ...callArguments.calls,
  ...collectionAsObject.calls,
  ...discardedResults.calls,
  ...emptyReads.calls,
  ...forOfSubjects.calls,
  ...indexRange.calls,
  ...inheritedKeys.calls,
  ...iteratorLoops.calls,
  ...keptNan.calls,
  ...keyLoops.calls,
  ...liveLists.calls,
  ...missedSearch.calls,
  ...protocolLoops.calls,
  ...sharedFill.calls,
  ...sorting.calls,
  ...spentIterators.calls,
  ...views.calls,
};

/** All that instrumented code calls. It and the transform change together, and are no public API. */
// As a prototype it keeps a layout whose members the engine can inline, however many there are.
export const runtime: Runtime = Object.create(parts);

export type Runtime = typeof parts;
