import * as m from 'millrace';

/** What a form builds on, so that a test sees, and can disturb, all that the operator touches. */
export interface Parts {
  /** Wraps a callback whose exceptions are to become the stream's error. */
  readonly fn: <A extends unknown[], R>(callback: (...args: A) => R) => (...args: A) => R;
  /** Wraps a notifier, an inner or another source. */
  readonly side: <T>(stream: m.Observable<T>) => m.Observable<T>;
}

/**
 * How a form departs from the strictest contract: the same values in the same order however its consumer
 * pauses, none of them sent during a pause, and few held. Each text says why its definition demands that.
 */
export interface Traits {
  /** It never pauses its source, and what it emits depends on when values come. */
  lossy?: true;
  /** What it emits depends on when values come, which a pause changes. */
  timed?: string;
  /** The values are the same, but their order depends on time. */
  unordered?: string;
  /** It emits arrays whose bounds depend on time. Joined, they are the same. */
  batched?: true;
  /** It loses nothing to a pause, but it does to a value that is fed back. */
  cancels?: string;
  /** It may emit during a pause. */
  pushy?: string;
  /** It may read its source far ahead of what it emits. */
  eager?: string;
  /** Its source goes on when the consumer has left. */
  lasting?: string;
  /** It has a queue, which a source that cannot wait fills. The error names the operator, or else this. */
  queue?: true | string;
}

/** One way to call an operator, on a stream of numbers. */
export interface Form extends Traits {
  /** It starts with the name of the export. */
  readonly label: string;
  readonly name: string;
  readonly make: (parts: Parts) => m.OperatorFunction<number, unknown>;
}

type Numbers = m.Observable<number>;

function form(label: string, make: Form['make'], traits: Traits = {}): Form {
  return { label, name: /^\w+/.exec(label)![0], make, ...traits };
}

const isEven = (n: number): boolean => n % 2 === 0;
const isLate = (n: number): boolean => n >= 200;
const isThird = (_: number, index: number): boolean => index === 2;
const add = (total: number, n: number): number => (total + n) % 1009;
const same = (a: number, b: number): boolean => a >> 1 === b >> 1;
const half = (n: number): number => n >> 1;

/** Two values at once. */
const pair = (p: Parts, n: number): Numbers => p.side(m.of(n, n + 1));
/** A value after one to three milliseconds. It waits for a paused consumer. */
const slow = (p: Parts, n: number): Numbers => p.side(m.of(n).pipe(m.delay(1 + (n % 3))));
const after = (p: Parts, ms: number): Numbers => p.side(m.timer(ms));
const ticks = (p: Parts, ms: number): Numbers => p.side(m.interval(ms));
const count = (p: Parts, length: number): Numbers => p.side(m.range(0, length));

type Inner = (p: Parts, n: number) => Numbers;
const project = (p: Parts, inner: Inner): ((n: number) => Numbers) => p.fn((n: number) => inner(p, n));
const inners = (p: Parts, inner: Inner): m.OperatorFunction<number, Numbers> => m.map((n) => inner(p, n));
/** Watches each window or group, as an inner. */
const watched = (p: Parts): m.MonoTypeOperatorFunction<Numbers> => m.map(p.side);

const lossy = { lossy: true } as const;
const queue = { queue: true } as const;
const oneInner = { ...lossy, ...queue };
const shortInners = { ...queue, cancels: 'a value that is fed back comes while an inner runs' };
const byClock = { timed: 'it goes by the clock' };
const byArrival = { unordered: 'its inputs run side by side' };
const unlimited = { eager: 'with no concurrency, every value starts an inner at once' };
const delaying = { eager: 'to pause the source would make values later than was asked' };
const tail = { eager: 'the tail is known only at the end' };
const collecting = { eager: 'it starts when the source has completed' };
const hot = { pushy: 'a shared stream cannot wait', eager: 'a shared stream passes no pause on' };
const batches = { batched: true, queue: true, eager: 'a batch holds all that came in its time' } as const;
const byGroup = {
  unordered: 'during a pause, each group or window has a queue of its own',
  queue: true,
} as const;

const filtering = [
  form('filter', (p) => m.filter(p.fn(isEven))),
  form('filter, then map', (p) => m.pipe(m.filter(p.fn(isEven)), m.map(p.fn(half)))),
  form('ofType', () => m.ofType(Number)),
  form('ignoreElements', () => m.ignoreElements()),
  form('take(1)', () => m.take(1)),
  form('take(200)', () => m.take(200)),
  form('takeWhile', (p) => m.takeWhile(p.fn((n: number) => !isLate(n)))),
  form('takeWhile, inclusive', (p) =>
    m.takeWhile(
      p.fn((n: number) => n < 2),
      true,
    ),
  ),
  form('takeUntil(notifier)', (p) => m.takeUntil(after(p, 9)), byClock),
  form('takeUntil(silent notifier)', (p) => m.takeUntil(p.side(m.NEVER))),
  form(
    'takeUntil, onComplete',
    (p) => m.takeUntil(after(p, 9).pipe(m.ignoreElements()), { onComplete: true }),
    byClock,
  ),
  form('takeUntil(date)', () => m.takeUntil(new Date(9)), byClock),
  form('takeUntil(predicate)', (p) => m.takeUntil(p.fn(isLate))),
  form('takeUntil(predicate), inclusive', (p) => m.takeUntil(p.fn(isThird), { inclusive: true })),
  form('takeFor', () => m.takeFor(9), byClock),
  form('takeLast', () => m.takeLast(5), tail),
  form('takeLastFor', () => m.takeLastFor(5000), { ...byClock, ...tail, ...queue }),
  form('takeLastFor, count', () => m.takeLastFor(5, { count: 3 }), { ...byClock, ...tail }),
  form('skip', () => m.skip(2)),
  form('skipWhile', (p) => m.skipWhile(p.fn((n: number) => n < 2))),
  form('skipUntil(notifier)', (p) => m.skipUntil(after(p, 3)), byClock),
  form('skipUntil(date)', () => m.skipUntil(new Date(3)), byClock),
  form('skipUntil(predicate)', (p) => m.skipUntil(p.fn(isThird))),
  form('skipFor', () => m.skipFor(3), byClock),
  form('skipLast', () => m.skipLast(2)),
  form('skipLastFor', () => m.skipLastFor(3), { ...byClock, ...tail, ...queue }),
  form('first', (p) => m.first(p.fn(isThird))),
  form('firstElement', (p) => m.firstElement(p.fn(isThird))),
  form('firstOrDefault', (p) => m.firstOrDefault(7, p.fn(isLate))),
  form('last', (p) => m.last(p.fn(isEven))),
  form('lastElement', (p) => m.lastElement(p.fn(isEven))),
  form('lastOrDefault', (p) => m.lastOrDefault(7, p.fn(isLate))),
  form('single', (p) => m.single(p.fn(isThird))),
  form('singleElement', (p) => m.singleElement(p.fn(isThird))),
  form('singleOrDefault', (p) => m.singleOrDefault(7, p.fn(isThird))),
  form('elementAt', () => m.elementAt(3, 7)),
  form('find', (p) => m.find(p.fn(isThird))),
  form('findIndex', (p) => m.findIndex(p.fn(isLate))),
  form('every', (p) => m.every(p.fn((n: number) => n >= 0))),
  form('isEmpty', () => m.isEmpty()),
  form('defaultIfEmpty', () => m.defaultIfEmpty(7)),
  form('defaultIfEmpty, when empty', () => m.pipe(m.ignoreElements(), m.defaultIfEmpty(7))),
  form('throwIfEmpty', (p) => m.throwIfEmpty(p.fn(() => new Error('empty')))),
  form('distinct', (p) => m.distinct(p.fn(half))),
  form('distinct, flushes', (p) => m.distinct(p.fn(half), ticks(p, 5)), byClock),
  form('distinct, equals and maxKeys', (p) => m.distinct({ equals: p.fn(same), maxKeys: 2 })),
  form('distinctUntilChanged', (p) => m.distinctUntilChanged(p.fn(same))),
  form('distinctUntilChanged, key', (p) => m.distinctUntilChanged({ key: p.fn(half) })),
  form('distinctUntilKeyChanged', (p) =>
    m.pipe(
      m.map((n: number) => ({ n })),
      m.distinctUntilKeyChanged('n', p.fn(same)),
    ),
  ),
  form('debounce(ms)', () => m.debounce(2), lossy),
  form('debounce(selector)', (p) => m.debounce(p.fn(() => after(p, 2))), lossy),
  form('debounce(synchronous selector)', (p) => m.debounce(project(p, pair)), lossy),
  form('debounceTime', () => m.debounceTime(2), lossy),
  form('throttleWithTimeout', () => m.throttleWithTimeout(2), lossy),
];

const transformation = [
  form('map', (p) => m.map(p.fn(half))),
  form('scan', (p) => m.scan(p.fn(add), 0)),
  form('scan, no seed', (p) => m.scan(p.fn(add))),
  form('reduce', (p) => m.reduce(p.fn(add), 0)),
  form('count', (p) => m.count(p.fn(isEven))),
  form('min', (p) => m.min(p.fn((a: number, b: number) => a - b))),
  form('max', (p) => m.max(p.fn((a: number, b: number) => a - b))),
  form('toArray', () => m.toArray()),
  form('pairwise', () => m.pairwise()),
  form('tap', (p) => m.tap(p.fn(m.noop))),
  form('tap(observer)', (p) =>
    m.tap({
      subscribe: p.fn(m.noop),
      next: p.fn(m.noop),
      error: p.fn(m.noop),
      complete: p.fn(m.noop),
      finalize: m.noop,
    }),
  ),
  form('finalize', () => m.finalize(m.noop)),
  form('materialize', () => m.materialize()),
  form('dematerialize', () => m.pipe(m.materialize<number>(), m.dematerialize())),
  form('timestamp', () => m.timestamp(), byClock),
  form('timeInterval', () => m.timeInterval(), byClock),
  form('timeout', () => m.timeout(1e6)),
  form('timeout, with', (p) => m.timeout({ each: 3, with: p.fn(() => count(p, 3)) }), byClock),
  form('delay', () => m.delay(3), { ...delaying, ...queue }),
  form('delay(date)', () => m.delay(new Date(5)), { ...delaying, ...queue }),
  form('delayWhen', (p) => m.delayWhen(project(p, slow)), { ...delaying, ...byArrival, ...queue }),
  form('delayWhen, synchronous', (p) => m.delayWhen(project(p, pair)), queue),
  form(
    'groupBy',
    (p) => m.pipe(m.groupBy(p.fn(isEven), { element: p.fn(half) }), watched(p), m.mergeAll()),
    byGroup,
  ),
  form(
    'groupBy, duration',
    (p) => m.pipe(m.groupBy(p.fn(isEven), { duration: p.fn(() => after(p, 4)) }), watched(p), m.mergeAll()),
    { ...byGroup, queue: 'mergeAll' },
  ),
  form(
    'groupBy, connector',
    (p) =>
      m.pipe(
        m.groupBy(isEven, { connector: p.fn(() => new m.ReplaySubject<number>(1)) }),
        watched(p),
        m.mergeAll(),
      ),
    byGroup,
  ),
  form(
    'groupBy, into enough slots',
    (p) =>
      m.pipe(
        m.groupBy((n: number) => n % 5),
        watched(p),
        m.mergeAll(5),
      ),
    byGroup,
  ),
  form('groupBy, ordered', (p) => m.pipe(m.groupBy(isEven), m.mergeMap(p.side, { ordered: true })), {
    eager: 'the second group waits for the end of the first',
    queue: true,
  }),
];

const higherOrder = [
  form('mergeMap', (p) => m.mergeMap(project(p, pair)), queue),
  form('mergeMap, to single values', (p) => m.mergeMap(p.fn((n: number) => m.of(n))), queue),
  form('mergeMap, to arrays', (p) => m.mergeMap(p.fn((n: number) => [n, n])), queue),
  form('mergeMap, slow', (p) => m.mergeMap(project(p, slow)), { ...byArrival, ...unlimited, ...queue }),
  form('mergeMap, concurrency', (p) => m.mergeMap(project(p, slow), 3), { ...byArrival, ...queue }),
  form(
    'mergeMap, highWaterMark 0',
    (p) => m.mergeMap(project(p, slow), { concurrency: 2, highWaterMark: 0 }),
    { ...byArrival, ...queue },
  ),
  form('mergeMap, ordered', (p) => m.mergeMap(project(p, slow), { concurrency: 3, ordered: true }), queue),
  form('mergeMap, ordered and synchronous', (p) => m.mergeMap(project(p, pair), { ordered: true }), queue),
  form(
    'mergeMap, ordered with highWaterMark 0',
    (p) => m.mergeMap(project(p, slow), { concurrency: 3, ordered: true, highWaterMark: 0 }),
    queue,
  ),
  form('flatMap', (p) => m.flatMap(project(p, pair)), { queue: 'mergeMap' }),
  form('mergeAll', (p) => m.pipe(inners(p, pair), m.mergeAll()), queue),
  form('mergeAll, concurrency', (p) => m.pipe(inners(p, slow), m.mergeAll(2)), { ...byArrival, ...queue }),
  form(
    'mergeScan',
    (p) =>
      m.mergeScan(
        p.fn((total: number, n: number) => slow(p, add(total, n))),
        0,
        1,
      ),
    queue,
  ),
  form('concatMap', (p) => m.concatMap(project(p, pair)), queue),
  form('concatMap, slow', (p) => m.concatMap(project(p, slow)), queue),
  form('concatMap, highWaterMark 0', (p) => m.concatMap(project(p, slow), { highWaterMark: 0 }), queue),
  form('concatMap, delayError', (p) => m.concatMap(project(p, slow), { delayError: true }), queue),
  form('mergeMap, delayError', (p) => m.mergeMap(project(p, slow), { delayError: true }), {
    ...byArrival,
    ...unlimited,
    ...queue,
  }),
  form(
    'mergeMap, ordered with delayError and a value for concurrency',
    (p) =>
      m.mergeMap(project(p, slow), {
        concurrency: m.reflex({ initialValue: 3 }),
        ordered: true,
        delayError: true,
      }),
    queue,
  ),
  form('concatAll', (p) => m.pipe(inners(p, slow), m.concatAll()), queue),
  form('switchMap', (p) => m.switchMap(project(p, slow)), oneInner),
  form('switchMap, synchronous', (p) => m.switchMap(project(p, pair)), shortInners),
  form('switchAll', (p) => m.pipe(inners(p, slow), m.switchAll()), oneInner),
  form(
    'switchScan',
    (p) =>
      m.switchScan(
        p.fn((total: number, n: number) => slow(p, add(total, n))),
        0,
      ),
    oneInner,
  ),
  form('exhaustMap', (p) => m.exhaustMap(project(p, slow)), oneInner),
  form('exhaustMap, trailing', (p) => m.exhaustMap(project(p, slow), { trailing: true }), oneInner),
  form(
    'exhaustMap, trailing and synchronous',
    (p) => m.exhaustMap(project(p, pair), { trailing: true }),
    shortInners,
  ),
  form('exhaustAll', (p) => m.pipe(inners(p, slow), m.exhaustAll()), oneInner),
  form('expand', (p) => m.expand(p.fn((n: number) => (isEven(n) ? p.side(m.of(n + 1)) : m.EMPTY))), queue),
  form(
    'expand, concurrency',
    (p) =>
      m.expand(
        p.fn((n: number) => (isEven(n) ? slow(p, n + 1) : m.EMPTY)),
        2,
      ),
    { ...byArrival, ...queue },
  ),
  form('catchError', (p) =>
    m.pipe(m.concatWith(m.throwError(() => 'end')), m.catchError(p.fn(() => count(p, 3)))),
  ),
  form('retry', () => m.retry(1)),
  form('retry, delay', (p) => m.retry({ count: 1, delay: p.fn(() => after(p, 2)) })),
  form('retry, resetOnSuccess', () => m.retry({ count: 1, delay: 2, resetOnSuccess: true })),
  form('retryWhen', (p) =>
    m.retryWhen(p.fn((errors: m.Observable<unknown>) => p.side(errors.pipe(m.delay(1), m.take(2))))),
  ),
  form('repeat', () => m.repeat(2)),
  form('repeat, delay', (p) => m.repeat({ count: 2, delay: p.fn(() => after(p, 2)) })),
  form('repeatWhen', (p) =>
    m.repeatWhen(p.fn((ends: m.Observable<void>) => p.side(ends.pipe(m.delay(1), m.take(1))))),
  ),
];

const latest = { timed: 'which value is the latest depends on time' };

const combination = [
  form('merge', (p) => (source) => m.merge(source, slow(p, 1), count(p, 3)), byArrival),
  form('merge, concurrency', (p) => (source) => m.merge(slow(p, 1), source, count(p, 3), 2), byArrival),
  form('mergeWith', (p) => m.mergeWith(count(p, 3)), byArrival),
  form('concat', (p) => (source) => m.concat(source, slow(p, 1), count(p, 3))),
  form('concatWith', (p) => m.concatWith(count(p, 3))),
  form('startWith', () => m.startWith(7, 8, 9), queue),
  form('endWith', () => m.endWith(7, 8, 9)),
  form(
    'onErrorResumeNext',
    (p) => (source) =>
      m.onErrorResumeNext(
        source,
        m.throwError(() => 'skipped'),
        count(p, 3),
      ),
  ),
  form('onErrorResumeNextWith', (p) => m.onErrorResumeNextWith(count(p, 3))),
  form('race', (p) => (source) => m.race(p.side(m.NEVER), source)),
  form('raceWith', (p) => m.raceWith(slow(p, 2)), { timed: 'who wins depends on time' }),
  form('zip', (p) => (source) => m.zip(source, count(p, Infinity), p.fn(add)), queue),
  form(
    'zip, of three with highWaterMark 0',
    (p) => (source) => m.zip([count(p, Infinity), source, count(p, Infinity)], { highWaterMark: 0 }),
    queue,
  ),
  form(
    'zipWith, a slow source',
    (p) => m.zipWith(count(p, Infinity).pipe(m.rateLimit(2, 1, { highWaterMark: 0 }))),
    queue,
  ),
  form('zipAll', (p) => (source) => m.of(source, count(p, Infinity)).pipe(m.zipAll(p.fn(add))), queue),
  form('zipAll, of the values', (p) => m.pipe(inners(p, pair), m.zipAll()), collecting),
  form('combineLatest', (p) => (source) => m.combineLatest([source, slow(p, 1)], p.fn(add)), latest),
  form('combineLatest(record)', (p) => (source) => m.combineLatest({ other: count(p, 2), source }), latest),
  form('combineLatestWith', (p) => m.combineLatestWith(slow(p, 1)), latest),
  form(
    'combineLatestAll',
    (p) => (source) => m.of(count(p, 2), source).pipe(m.combineLatestAll(p.fn(add))),
    latest,
  ),
  form('withLatestFrom', (p) => m.withLatestFrom(count(p, 2), p.fn(add))),
  form('withLatestFrom, a clock', (p) => m.withLatestFrom(ticks(p, 3)), latest),
  form('forkJoin', (p) => (source) => m.forkJoin([source, slow(p, 1)], p.fn(add))),
  form('forkJoin(record)', (p) => (source) => m.forkJoin({ other: count(p, 2), source })),
  form('sequenceEqual', (p) => m.sequenceEqual(count(p, 150), p.fn(same))),
  form('sequenceEqual, a slow source', (p) => m.sequenceEqual(count(p, 3).pipe(m.delay(2000))), queue),
  form('partition', (p) => (source) => m.partition(source, p.fn(isEven))[1]),
  form('connect', (p) =>
    m.connect(
      p.fn((shared: Numbers) => p.side(shared)),
      { connector: p.fn(() => new m.Subject<number>()) },
    ),
  ),
  form('connect, zipped', (p) => m.connect((shared) => m.zip(p.side(shared), shared.pipe(m.skip(1)))), {
    queue: 'zip',
  }),
  form(
    'connectable',
    () => (source) =>
      m.producer((sink) => {
        const shared = m.connectable(source);
        shared.attach(sink);
        sink.flow.add(shared.connect());
      }),
    { ...hot, lasting: 'a synchronous source runs before connect() returns the means to stop it' },
  ),
  form('share', (p) => m.share({ connector: p.fn(() => new m.Subject<number>()) }), hot),
  form('share, paced', () => m.share({ paced: true }), queue),
  form('share, with a late reset', () => m.share({ resetOnRefCountZero: () => m.timer(2) }), {
    ...hot,
    lasting: 'the reset is put off',
  }),
  form('shareReplay', () => m.shareReplay(2), { ...hot, lasting: 'it does not count its subscribers' }),
  form('shareReplay, refCount', () => m.shareReplay({ bufferSize: 2, refCount: true }), hot),
];

const closing = (p: Parts, ms: number): (() => Numbers) => p.fn(() => after(p, ms));
const merged = (p: Parts): m.OperatorFunction<Numbers, number> => m.pipe(watched(p), m.mergeAll());
const inTurn = (p: Parts): m.OperatorFunction<Numbers, number> =>
  m.pipe(watched(p), m.concatAll({ highWaterMark: Infinity }));

/** A source that cannot wait leaves a great many short windows waiting. */
const many = { queue: 'mergeAll' };

const backpressure = [
  ...(['lead', 'trail', 'both', 'responsive'] as const).map((mode) =>
    form(`throttle(ms, ${mode})`, () => m.throttle(4, mode), lossy),
  ),
  form('throttle(selector)', (p) => m.throttle(closing(p, 3)), lossy),
  form('throttle(selector), trailing', (p) => m.throttle(closing(p, 3), { trailing: true }), lossy),
  form(
    'throttle(synchronous selector), trailing',
    (p) => m.throttle(project(p, pair), { trailing: true }),
    lossy,
  ),
  form('throttleTime', () => m.throttleTime(3), lossy),
  form('throttleTime, trailing only', () => m.throttleTime(3, { leading: false, trailing: true }), lossy),
  form('throttleFirst', () => m.throttleFirst(3), lossy),
  form('throttleLast', () => m.throttleLast(3), lossy),
  form('audit', (p) => m.audit(closing(p, 3)), lossy),
  form('audit, synchronous', (p) => m.audit(project(p, pair)), lossy),
  form('auditTime', () => m.auditTime(3), lossy),
  form('sample(notifier)', (p) => m.sample(ticks(p, 3)), lossy),
  form('sample(ms)', () => m.sample(3), lossy),
  form('sample(ms), emitLast', () => m.sample(3, { emitLast: true }), lossy),
  form('sampleTime', () => m.sampleTime(3), lossy),
  form('buffer(notifier)', (p) => m.buffer(ticks(p, 3)), batches),
  form('buffer(ms)', () => m.buffer(3), batches),
  form('buffer(ms), maxSize', () => m.buffer(3, { maxSize: 2 }), { batched: true, queue: true }),
  form('bufferCount', () => m.bufferCount(3)),
  form('bufferCount, overlapping', () => m.bufferCount(3, 1), queue),
  form('bufferTime', () => m.bufferTime(3), batches),
  form('bufferTime, maxSize', () => m.bufferTime(3, null, 2), { batched: true, queue: true }),
  form('bufferTime, overlapping', () => m.bufferTime(5, 3), { ...byClock, ...queue }),
  form('bufferToggle', (p) => m.bufferToggle(ticks(p, 3), closing(p, 5)), { ...byClock, ...queue }),
  form('bufferWhen', (p) => m.bufferWhen(closing(p, 3)), batches),
  form('window', (p) => m.pipe(m.window<number>(ticks(p, 3)), merged(p)), many),
  form('windowCount', (p) => m.pipe(m.windowCount<number>(3), merged(p)), many),
  form('windowCount, overlapping', (p) => m.pipe(m.windowCount<number>(3, 2), merged(p)), {
    ...byGroup,
    ...many,
  }),
  form('windowCount, in turn', (p) => m.pipe(m.windowCount<number>(3), inTurn(p)), { queue: 'concatAll' }),
  form('windowCount, one long window in turn', (p) => m.pipe(m.windowCount<number>(5000), inTurn(p)), queue),
  form('windowTime', (p) => m.pipe(m.windowTime<number>(3), merged(p)), many),
  form('windowTime, maxSize', (p) => m.pipe(m.windowTime<number>(3, null, 2), merged(p)), many),
  form('windowTime, in turn', (p) => m.pipe(m.windowTime<number>(3), inTurn(p)), { queue: 'concatAll' }),
  form('windowTime, overlapping', (p) => m.pipe(m.windowTime<number>(5, 3), merged(p)), {
    ...byClock,
    ...many,
  }),
  form('windowToggle', (p) => m.pipe(m.windowToggle<number, number>(ticks(p, 3), closing(p, 5)), merged(p)), {
    ...byClock,
    ...many,
  }),
  form('windowWhen', (p) => m.pipe(m.windowWhen<number>(closing(p, 3)), merged(p)), many),
  form('rateLimit', () => m.rateLimit(2, 1), queue),
  form('rateLimit, highWaterMark 0', () => m.rateLimit(2, 1, { highWaterMark: 0 }), queue),
  form('withBackpressure, buffer', () => m.withBackpressure({ strategy: 'buffer', bufferSize: 250 }), queue),
  form(
    'withBackpressure, buffer with a predicate',
    (p) =>
      m.withBackpressure({
        strategy: 'buffer',
        bufferSize: 250,
        shouldApplyBackpressure: p.fn(() => m.asyncScheduler.now() % 7 < 2),
        recheckInterval: 1,
      }),
    queue,
  ),
  form('withBackpressure, drop', () => m.withBackpressure({ strategy: 'drop', bufferSize: 2 }), lossy),
  form('withBackpressure, sliding', () => m.withBackpressure({ strategy: 'sliding', bufferSize: 2 }), lossy),
  form('withBackpressure, error', () => m.withBackpressure({ strategy: 'error', bufferSize: 2 }), lossy),
];

const others = [
  form('observeOn', () => m.observeOn(m.asyncScheduler), queue),
  form('observeOn, queueScheduler', () => m.observeOn(m.queueScheduler), queue),
  form('observeOn, immediateScheduler', () => m.observeOn(m.immediateScheduler), queue),
  form(
    'observeOn, options',
    () => m.observeOn(m.asyncScheduler, { delay: 1, delayError: false, bufferSize: 2 }),
    queue,
  ),
  form('subscribeOn', () => m.subscribeOn(m.asapScheduler)),
  form(
    'lines',
    () =>
      m.pipe(
        m.map((n: number) => (isEven(n) ? `${n}\n` : `${n}\n${n}\n0`)),
        m.lines(),
      ),
    queue,
  ),
  form('fuse', (p) => m.fuse(m.filter(p.fn(isEven)), m.map(p.fn(half)), m.scan(p.fn(add), 0))),
  form('fuse, around a queue', (p) => m.fuse(m.map(p.fn(half)), m.concatMap(project(p, pair)), m.take(400)), {
    queue: 'concatMap',
  }),
];

/** Every operator and combining function, in each of its distinct forms. */
export const forms: readonly Form[] = [
  ...filtering,
  ...transformation,
  ...higherOrder,
  ...combination,
  ...backpressure,
  ...others,
];

/** Whether the form gives the same values, in some order, whenever they come. */
export function isLossless({ lossy, timed }: Traits): boolean {
  return !lossy && !timed;
}

/** What has to be the same between two runs of a lossless form. */
export function essence({ batched, unordered }: Traits, values: readonly unknown[]): string[] {
  const texts = (batched ? values.flat() : values).map((value) => JSON.stringify(value));
  return unordered ? texts.sort() : texts;
}
