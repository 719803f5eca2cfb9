// What instrumented code imports. It changes with the transform, and is no public API.
import { startChecks } from '../host/start-checks.js';

startChecks();

export { runtime } from '../../debug/native/runtime.js';
