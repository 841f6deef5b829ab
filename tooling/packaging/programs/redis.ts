import { of } from '@millrace/core';
import { ackAfter } from '@millrace/redis';

// The rest needs a server, and has trials of its own.
const say = (text: string) => (): Promise<void> => Promise.resolve(console.log(text));
of({ total: 21, ack: say('ack'), nack: say('nack') })
  .pipe(ackAfter(({ total }) => total * 2))
  .subscribe((result) => console.log(result));
// Output:
// ack
// 42
