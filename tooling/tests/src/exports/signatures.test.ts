// The drop-in's declarations are written by hand. If each has RxJS's overloads, in RxJS's order, then programs
// compile against both alike, with the same inferred types and the same warnings of deprecation.
import { expect, it } from 'vitest';

import { signaturesOf } from './signatures';

/** What lets streams pass between the drop-in and `millrace`. */
const ADDED = /#(attach|__@asyncIterator|__@dispose|__@asyncDispose)$/;
/** Optional here for the same reason. They may be `undefined` in RxJS too. */
const LOOSENED = /#(source|operator)\?$/;
/** How RxJS's own schedulers drive a task. The guide lists these as left out. */
const LEFT_OUT = /VirtualAction#(index|active|id|pending|_?execute|re(quest|cycle)AsyncId)$/;

const theirs = signaturesOf('rxjs');
const ours = signaturesOf('dropIn');

it("declares every export and member with RxJS's type, overloads and deprecations", () => {
  const expected = Object.entries(theirs).filter(([name]) => !LEFT_OUT.test(name));
  const actual = Object.entries(ours)
    .filter(([name]) => !ADDED.test(name))
    .map(([name, type]) => [LOOSENED.test(name) ? name.slice(0, -1) : name, type]);
  expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
});

it('compares each overload with its type parameters, `this` and deprecation', () => {
  expect(theirs['index map.'].split('\n')).toEqual([
    '{ (): <=,=>({ (): <>($0,number) => $1 }) => OperatorFunction<$0,$1>',
    '@deprecated <=,=,=>({ (): <>(this $2,$0,number) => $1 },$2) => OperatorFunction<$0,$1> }',
  ]);
  expect(theirs['index Subject#hasError']).toBe('@deprecated (false|true)');
});
