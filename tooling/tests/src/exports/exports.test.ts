import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as millrace from 'millrace';
import * as millraceFetch from 'millrace/fetch';
import * as millraceOperators from 'millrace/operators';
import * as millraceTesting from 'millrace/testing';
import * as millraceWebSocket from 'millrace/webSocket';
import { describe, expect, it } from 'vitest';

import { declarationsOf, ENTRIES } from './declarations';

const require = createRequire(import.meta.url);
const words = (text) => text.trim().split(/\s+/);

const OPERATORS = words(`
  combineAll concatMapTo exhaust mapTo mergeMapTo multicast pluck publish publishBehavior publishLast
  publishReplay refCount switchMapTo timeoutWith`);

/** All that Millrace leaves out. */
const EXCLUDED = {
  index: [
    ...OPERATORS,
    // The class. Millrace has an interface of this name.
    'Scheduler',
    ...words(`
      animationFrame asap async queue ConnectableObservable Notification NotificationKind pairs
      ObservableLike ObservedValuesFromArray Operator SubscribableOrPromise`),
  ],
  operators: [...OPERATORS, ...words('combineLatest concat merge onErrorResumeNext partition race zip')],
  testing: [],
  fetch: [],
  webSocket: [],
};

const modules = {
  index: millrace,
  operators: millraceOperators,
  testing: millraceTesting,
  fetch: millraceFetch,
  webSocket: millraceWebSocket,
};
const theirs = declarationsOf('rxjs');
const ours = declarationsOf('millrace');

describe.each(ENTRIES)('the entry point %s', (entry) => {
  const reference = require(entry === 'index' ? 'rxjs' : `rxjs/${entry}`);
  const leftOut = EXCLUDED[entry];

  it("has each of RxJS's values, except those left out", () => {
    const missing = Object.keys(reference).filter(
      (name) => typeof modules[entry][name] !== typeof reference[name],
    );
    expect(missing.sort()).toEqual(leftOut.filter((name) => name in reference).sort());
  });

  it("declares each of RxJS's values and types, except those left out", () => {
    const covered = ({ name, isValue, isType }) =>
      ours[entry].some((own) => own.name === name && own.isValue >= isValue && own.isType >= isType);
    const missing = theirs[entry].filter((declared) => !covered(declared)).map(({ name }) => name);
    expect(missing.sort()).toEqual(leftOut.toSorted());
  });

  it('leaves out only what RxJS has deprecated', () => {
    const deprecated = theirs[entry].filter((declared) => declared.deprecated).map(({ name }) => name);
    expect(deprecated).toEqual(expect.arrayContaining(leftOut));
  });

  it('has what it leaves out in the migration guide', () => {
    const guide = readFileSync(new URL('../../../../docs/from-rxjs.md', import.meta.url), 'utf8');
    expect(leftOut.filter((name) => !guide.includes(`\`${name}\``))).toEqual([]);
  });
});

it("has each of RxJS's public entry points, except ajax", () => {
  const missing = Object.keys(require('rxjs/package.json').exports).filter(
    (path) => !(path in require('millrace/package.json').exports),
  );
  expect(missing).toEqual(['./ajax', './internal/*']);
});
