export * from '@millrace/backpressure';
export * from '@millrace/operators-combination';
export * from '@millrace/operators-filtering';
export * from '@millrace/operators-higher-order';
export * from '@millrace/operators-transformation';
