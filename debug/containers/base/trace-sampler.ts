import { captureTrace, type Entry, type Trace } from '../../reports/trace.js';

/** A prime, so that calls which take turns are all sampled. */
const ONE_IN = 2053;

/** Stands in for the stack captures of a container that has had many, at a small part of their cost. */
export class TraceSampler {
  /** By the member that was called, so that a sample is at least of the right kind of call. */
  private readonly samples = new Map<string, Trace>();
  private sample: Trace | undefined;
  private countdown = ONE_IN;

  /** It starts from the last exact capture. */
  constructor(
    private operation: string,
    trace: Trace,
  ) {
    this.samples.set(operation, (this.sample = { sampled: trace }));
  }

  /** Nothing, if it is time for a real capture. */
  reuse(operation: string): Trace | undefined {
    if (operation !== this.operation) this.sample = this.samples.get((this.operation = operation));
    return --this.countdown > 0 ? this.sample : undefined;
  }

  capture(operation: string, entry: Entry): Trace {
    const trace = captureTrace(entry);
    this.samples.set(operation, (this.sample = { sampled: trace }));
    if (this.countdown <= 0) this.countdown = ONE_IN;
    return trace;
  }
}
