export type { SubscriptionLog, TestMessage } from './marbles/messages';
export type { ColdObservable, HotObservable } from './marbles/sources';
export type * from './marbles/types';
export { countingSource, type CountingSource } from './recording/counting-source';
export { record, type RecordedEvent, type Recording, type RecordOptions } from './recording/record';
export { TestScheduler } from './test-scheduler';
export { VirtualAction, VirtualTimeScheduler } from './time/virtual-time-scheduler';

export { type MarbleTextOptions, renderMarbles } from './diagrams/render-marbles';
export { type MarbleSvgOptions, renderSvg } from './diagrams/render-svg';
export type { Diagram, DiagramRow } from './diagrams/rows';
