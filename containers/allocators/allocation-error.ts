/** An allocator is out of room. Thrown in every mode. */
export class AllocationError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'AllocationError';
  }
}
