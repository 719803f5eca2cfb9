// An entry of its own: the hook loads it only when it meets one of these tools.
export { adaptJestRuntime, adaptJestTransform } from './jest/automatic.js';
export { withPlugins } from './vite/plugins.js';
export { adaptNext, adaptWebpack } from './webpack/automatic.js';
