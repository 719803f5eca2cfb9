// A packet handler that forgets to free the packets it drops. Try:
//   SAFE_CONTAINERS_MODE=debug SAFE_CONTAINERS_LEAKS=1   names the line that allocated them
//   SAFE_CONTAINERS_FORCE_NEW=1                          shows what they really weigh
import { DebugAllocator, PoolAllocator } from 'safe-containers';

const packets = new DebugAllocator(new PoolAllocator(), { name: 'packets' });
const dropped: Uint8Array[] = [];

function receive(sequenceNumber: number): void {
  const packet = packets.allocate(Uint8Array, 1500);
  packet[0] = sequenceNumber % 100;
  if (packet[0] === 0) return void dropped.push(packet);
  packets.deallocate(packet, packet.length);
}

for (let sequenceNumber = 1; sequenceNumber <= 300; sequenceNumber++) receive(sequenceNumber);

// A heap snapshot charges a whole chunk to whoever holds one block of it. Under force new, each
// block has a buffer of its own, and so each owner is charged for just what it holds.
const buffers = new Set(dropped.map((packet) => packet.buffer));
const retained = [...buffers].reduce((sum, buffer) => sum + buffer.byteLength, 0);
console.log(`${dropped.length} dropped packets retain ${retained} bytes`);
