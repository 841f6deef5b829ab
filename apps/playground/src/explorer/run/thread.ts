// The module that the sandbox's thread loads.
export { noop as load } from 'millrace';
export { runScenario } from './run-scenario';
