import type { createWriteStream } from 'node:fs';
import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { from, type Observable, of } from '@millrace/core';
import { expectTypeOf } from 'vitest';
import { fromFetch, lines, pipeTo, toNodeReadable, toReadableStream, webSocket } from './index';

declare const file: ReturnType<typeof createWriteStream>;
declare const response: ServerResponse;
declare const readable: Readable;

expectTypeOf(from(readable).pipe(lines())).toEqualTypeOf<Observable<string>>();
expectTypeOf(from(new Blob([]).stream()).pipe(lines())).toEqualTypeOf<Observable<string>>();
expectTypeOf(from(toReadableStream([1]))).toEqualTypeOf<Observable<number>>();
// @ts-expect-error numbers are not text
of(1).pipe(lines());

expectTypeOf(toNodeReadable(of(1))).toEqualTypeOf<Readable>();
expectTypeOf(toReadableStream([1])).toEqualTypeOf<ReadableStream<number>>();
expectTypeOf(of(1).pipe(toReadableStream)).toEqualTypeOf<ReadableStream<number>>();

expectTypeOf(of('a').pipe(pipeTo(file))).toEqualTypeOf<Promise<void>>();
expectTypeOf(of('a').pipe(pipeTo(response))).toEqualTypeOf<Promise<void>>();
expectTypeOf(of('a').pipe(pipeTo(process.stdout))).toEqualTypeOf<Promise<void>>();
expectTypeOf(of('a').pipe(pipeTo(new WritableStream<string | number>()))).toEqualTypeOf<Promise<void>>();
// @ts-expect-error the stream takes strings
void of(1).pipe(pipeTo(new WritableStream<string>()));

expectTypeOf(fromFetch('/')).toEqualTypeOf<Observable<Response>>();
expectTypeOf(fromFetch('/', { selector: (reply) => reply.text() })).toEqualTypeOf<Observable<string>>();
expectTypeOf(fromFetch('/', { selector: (reply) => reply.body! }).pipe(lines())).toEqualTypeOf<
  Observable<string>
>();

webSocket<string>({
  url: '/',
  WebSocketCtor: WebSocket,
  deserializer: (event: MessageEvent<string>) => event.data,
  closeObserver: { next: (event) => expectTypeOf(event).toEqualTypeOf<CloseEvent>() },
});
