import type { Request } from '../protocol';
import type { RunningStream, Runtime } from './runtime';

/** A thread's main function: answers its pool's requests. */
export function serve(runtime: Runtime): void {
  const streams = new Map<number, RunningStream>();
  const inbox = {
    // A stream that polls calls this in the middle of its source, so no case starts or resumes one at once.
    handle(request: Request): void {
      if ('nodeBuffers' in request) runtime.restoreBuffers(request.nodeBuffers);
      switch (request.kind) {
        case 'call':
          return runtime.runCalls(runtime, request);
        case 'open':
          return void streams.set(request.id, runtime.runStream(runtime, request, inbox));
        case 'credit':
          return streams.get(request.id)?.grant(request.count);
        case 'cancel':
          return streams.get(request.id)?.cancel();
      }
    },
    poll(): void {
      for (let request; (request = runtime.poll?.());) inbox.handle(request as Request);
    },
    forget(id: number): void {
      streams.delete(id);
    },
  };
  runtime.port.addEventListener('message', (event) => inbox.handle(event.data as Request));
  // Nothing tells whose request it was. The thread's death is what reaches that job.
  runtime.port.addEventListener('messageerror', (event) => {
    throw new Error('it was sent a message that cannot be read', { cause: event.data });
  });
}
