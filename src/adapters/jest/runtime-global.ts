/** In a sandbox, a function that gives the runtime. `jest.resetModules` and `automock` do not reach it. */
export const RUNTIME_GLOBAL = '__safeContainersRuntime__';
