// What instrumented code imports. It changes with the transform, and is no public API.
import { startRuntime } from '../host/start-runtime.js';

startRuntime();

export { runtime } from '../../debug/native/runtime.js';
export { connect } from '../host/start-runtime.js';
