import { concatMap, interval, label, type Observable, range, type ReadonlyReflex, timer } from 'millrace';

/** How many items a second each stage can handle. */
export type Speeds = Record<'download' | 'resize' | 'upload', ReadonlyReflex<number>>;

/** Small, so that a change of speed shows within seconds. */
const QUEUE = { highWaterMark: 16 };

/** Puts endless work through three stages, one item at a time in each. */
export function startJob({ download, resize, upload }: Speeds): void {
  const photos = range(1, Infinity);
  const downloaded = photos.pipe(concatMap(() => work(download), QUEUE));
  const resized = downloaded.pipe(concatMap(() => work(resize), QUEUE));
  const uploaded = resized.pipe(concatMap(() => work(upload), QUEUE));
  label(downloaded, 'download');
  label(resized, 'resize');
  label(uploaded, 'upload');
  uploaded.subscribe();
}

/** Subscribes, as a component might that never unsubscribes. */
export function leak(): { unsubscribe(): void } {
  return interval(1000).subscribe();
}

function work(speed: ReadonlyReflex<number>): Observable<unknown> {
  return timer(1000 / speed.value);
}
