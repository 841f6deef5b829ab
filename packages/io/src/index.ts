export { LineError } from './lines/line-error';
export { lines, type LinesOptions, type TextChunk } from './lines/lines';

export { fromFetch } from './network/from-fetch';
export { webSocket, type WebSocketOptions, WebSocketSubject } from './network/web-socket';
export type * from './network/web-socket-types';

export type * from './streams/node-types';
export { pipeTo, type PipeToOptions } from './streams/pipe-to';
export { toNodeReadable, type NodeReadableOptions } from './streams/to-node-readable';
export { toReadableStream } from './streams/to-readable-stream';
