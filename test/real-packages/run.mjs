// node run.mjs PACKAGE...   prints the digest of each package's output
import { digestOf, jobs } from './jobs.mjs';

for (const name of process.argv.slice(2)) console.log(name, digestOf((await jobs[name]())()));
