export { fromWorker, type FromWorkerOptions, type WorkerValueOf } from './from-worker';
export type { ThreadExecutor } from './hosts/executor';
export { parallelMap, type ParallelMapOptions } from './parallel-map';
export type { ThreadPool } from './pools/pool';
export { poolFrom } from './pools/pool-from';
export { computationPool, ioPool, newThreadPool, singlePool } from './pools/ready-pools';
export { threadPool, type ThreadPoolOptions } from './pools/thread-pool';
export { task, type Task } from './task';
