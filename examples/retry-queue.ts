// A job queue that retries failed jobs first. It has a bug: run `npm run demo` to see it found.
import { Vector } from 'safe-containers';

interface Job {
  name: string;
  cents: number;
}

const queue = new Vector<Job>(
  [
    { name: 'charge order 17', cents: 1200 },
    { name: 'charge order 18', cents: 4500 },
    { name: 'charge order 19', cents: 800 },
  ],
  { name: 'queue' },
);

let largest = queue.begin();
for (let it = queue.begin(); !it.equals(queue.end()); it = it.next()) {
  if (it.value.cents > largest.value.cents) largest = it;
}

const retry: Job = { name: 'retry order 12', cents: 300 };
queue.insert(queue.begin(), retry);

const job = largest.value;
console.log(`Largest charge: ${job.name}, ${job.cents} cents`);
