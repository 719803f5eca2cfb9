import type { Mutation } from '../base/mutation.js';

/** What all the lives of a container share, so that one write can end them all. */
export class Home<Ledger> {
  killer: Mutation | undefined = undefined;

  constructor(public ledger: Ledger) {}
}

/**
 * The stamp that a node shares with its iterators. A node has one only while somebody holds its
 * position, and a new node never gets an old one, so a dead iterator stays dead.
 */
export class Life<Ledger> {
  erasure: Mutation | undefined = undefined;
  isHandedOut = false;
  runningLoops = 0;
  /** A loop that was left early stands here. It must learn of an erasure, but is worth no capture. */
  hasPausedLoop = false;

  constructor(public home: Home<Ledger>) {}

  get killer(): Mutation | undefined {
    return this.erasure ?? this.home.killer;
  }
}
