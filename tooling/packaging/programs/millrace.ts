import 'millrace/debug';
import * as millrace from 'millrace';
import { fromFetch } from 'millrace/fetch';
import { serveInspector } from 'millrace/inspector';
import { map, observeOn, toArray } from 'millrace/operators';
import { TestScheduler } from 'millrace/testing';
import { WebSocketSubject } from 'millrace/webSocket';

declare const process: { argv: string[] };

const { asapScheduler, filter, fuse, lastValueFrom, Observable, parallelMap, range, reflex, task } = millrace;

async function main(): Promise<void> {
  const imported = await import('millrace');
  console.log(
    'one core:',
    fromFetch('data:,') instanceof Observable,
    WebSocketSubject.prototype instanceof Observable,
  );
  console.log('one copy:', map === millrace.map, TestScheduler === imported.TestScheduler);

  const squares = range(1, 3).pipe(
    parallelMap(task<number, number>(process.argv[2], 'square')),
    observeOn(asapScheduler),
    toArray(),
  );
  console.log('threads:', await lastValueFrom(squares));

  const evens = range(1, 100_000).pipe(
    fuse(
      filter((n) => n % 2 === 0),
      millrace.count(),
    ),
  );
  console.log('fused:', await lastValueFrom(evens));

  const name = reflex({ initialValue: 'mill' });
  const length = map(name, (text) => text.length);
  name.setValue('millrace');
  // @ts-expect-error The types are exact: this is a number.
  const wrong: string = length.value;
  console.log('values:', wrong);

  millrace.NEVER.pipe(map(String)).subscribe();
  const [, stage] = millrace.snapshot().subscriptions[0].stages;
  console.log('debugging:', stage.name, /millrace\.[cm]js:/.test(stage.site ?? ''));
  console.log('inspector:', (await serveInspector()).url.startsWith('http://127.0.0.1:'));
}

void main();
// Output:
// one core: true true
// one copy: true true
// threads: [ 1, 4, 9 ]
// fused: 50000
// values: 8
// debugging: map true
// inspector: true
