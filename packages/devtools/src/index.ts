export { formatSnapshot } from './format-snapshot';
export { label } from './label';
export { type PipelineSnapshot, snapshot, type Snapshot, type StageSnapshot } from './snapshot';
export { type DebuggingOptions, startDebugging, type Stop } from './start-debugging';
export { traceOf } from './trace-of';
