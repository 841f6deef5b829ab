import { webSocket, type WebSocketSubject } from 'millrace/webSocket';
import { expectTypeOf } from 'vitest';
import { WebSocket } from 'ws';

expectTypeOf(webSocket<number>({ url: '/', WebSocketCtor: WebSocket })).toEqualTypeOf<
  WebSocketSubject<number>
>();
