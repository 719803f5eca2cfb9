import type { Mutation } from '../mutation.js';
import type { NodeLedger } from './node-ledger.js';

/** What all the lives of a container share, so that one write can end them all. */
export class Home {
  killer: Mutation | undefined = undefined;

  constructor(public ledger: NodeLedger) {}
}

/**
 * The stamp that a node shares with its iterators. A node has one only while somebody holds its
 * position, and a new node never gets an old one, so a dead iterator stays dead.
 */
export class Life {
  erasure: Mutation | undefined = undefined;
  isHandedOut = false;
  runningLoops = 0;

  constructor(public home: Home) {}

  get killer(): Mutation | undefined {
    return this.erasure ?? this.home.killer;
  }
}
