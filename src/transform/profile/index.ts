import type { Check } from '../check.js';
import { constructions } from './constructions.js';
import { copies } from './copies.js';
import { growth } from './growth.js';
import { methodCosts } from './method-costs.js';

/** What the transform adds under `safe-containers profile`, in place of the checks. */
export const COUNTERS: readonly Check[] = [methodCosts, copies, growth, constructions];
