import 'millrace/debug';
import { concatMap, first, label, map, range, Subject } from 'millrace';
import { mountInspector } from 'millrace/inspector';

const never = new Subject();
range(0, 1000)
  .pipe(
    map(String), // @map
    concatMap(() => never), // @concatMap
    label('<img src=x onerror="throw 1">'),
  )
  .subscribe();

globalThis.leak = (count) => {
  for (let index = 0; index < count; index++) never.pipe(map(String)).subscribe();
};
globalThis.fail = () => {
  range(0, 0).pipe(first()).subscribe(); // @first
};
globalThis.unmount = mountInspector(document.body);
