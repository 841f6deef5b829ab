export { formatSnapshot } from './format-snapshot';
export { label } from './label';
export type { Stop } from './mechanisms/stop';
export { type PipelineSnapshot, snapshot, type Snapshot, type StageSnapshot } from './snapshot';
export { type DebuggingOptions, startDebugging } from './start-debugging';
export { traceOf } from './trace-of';
