import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { MtAllocator } from '../../../../src/entries/release.js';

const { buffer, id, threads, rounds, inbox, outbox, owners, arrivals } = workerData;
const allocator = new MtAllocator({ buffer });

function waitForAll(barrier: number) {
  Atomics.add(arrivals, barrier, 1);
  while (Atomics.load(arrivals, barrier) < threads) Atomics.wait(arrivals, 2, 0, 1);
}

/** `owners` has a flag for each 8 bytes of the pool. */
function flag(block, value: number) {
  for (let at = block.byteOffset; at < block.byteOffset + block.byteLength; at += 8) {
    if (Atomics.exchange(owners, at / 8, value) === value) throw new Error(`overlap at ${at}`);
  }
}

function allocate(count: number, stamp: number) {
  const block = allocator.allocate(Int32Array, count).fill(stamp);
  flag(block, 1);
  return block;
}

function free(block, stamp: number) {
  if (block.some((value) => value !== stamp)) throw new Error('a live block was overwritten');
  flag(block, 0);
  allocator.deallocate(block, block.length);
}

function freeReceived() {
  for (let mail; (mail = receiveMessageOnPort(inbox));) {
    const { blocks, stamp } = mail.message;
    for (const block of blocks) free(block, stamp);
    Atomics.add(arrivals, 3, blocks.length);
  }
}

waitForAll(0);
for (let round = 0; round < rounds; round++) {
  const stamp = round * threads + id;
  const blocks = Array.from({ length: 100 }, (_, n) => allocate(1 + ((n + stamp) % 32), stamp));
  outbox.postMessage({ blocks: blocks.splice(0, 10), stamp });
  for (const block of blocks) free(block, stamp);
  freeReceived();
}
waitForAll(1);
freeReceived();
allocator[Symbol.dispose]();
