import { benchmarks } from '../suites/index.js';

const [name, variant] = process.argv.slice(2);
const benchmark = benchmarks.find((candidate) => candidate.name === name)!;
console.log(JSON.stringify(await benchmark.variants[variant].measure()));
