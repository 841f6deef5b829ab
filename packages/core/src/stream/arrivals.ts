// A pause decides when a source is read, and not what has arrived: a settled promise, `of(x)`, a final result,
// or a value that a stage is done with. Those wait out a pause too, so that a loop over them stays paced. But
// they are listed, and whatever would cancel or overtake them flushes them first, into the queue of whoever
// holds the pause.
import { bindContext } from '../runtime/context';
import type { Flow } from './flow';
import { Arrivals, notify, type Pace } from './pace';

/** Whether a result that has arrived may be sent now: the flow is open, or it is being flushed. */
export function takesResults(flow: Flow): boolean {
  return flow.open || (!flow.closed && isFlushing(flow.pace));
}

/** Calls `send` once, as soon as the flow {@link takesResults}, unless it closes first. */
export function whenTakingResults(flow: Flow, send: () => void): void {
  if (takesResults(flow)) send();
  else listResult(flow, send);
}

function listResult(flow: Flow, send: () => void): void {
  // Here, since a flush comes from another context as well.
  send = bindContext(send);
  const wait = flow.branch();
  const lists: Arrivals[] = [];
  const fire = (): void => {
    wait.unsubscribe();
    for (const arrivals of lists) arrivals.sending++;
    try {
      send();
    } finally {
      for (const arrivals of lists) arrivals.sending--;
    }
  };
  for (let pace: Pace | undefined = flow.pace; pace; pace = relayedFrom(pace)) {
    wait.add((pace.arrivals ??= new Arrivals()).results.add(fire));
    lists.push(pace.arrivals);
  }
  wait.when(false, fire);
}

/** Sends on the results that wait for the pause of `flow`, in the order in which they arrived. */
export function flushResults(flow: Flow): void {
  const { pace } = flow;
  const { arrivals } = pace;
  // In a resume or a flush, the caller is handling a value that is older than all of them.
  if (!arrivals || arrivals.sending > 0 || pace.waking || isFlushing(pace)) return;
  arrivals.flushing = true;
  while (arrivals.results.first) notify(arrivals.results.first);
  arrivals.flushing = false;
}

/**
 * Call it for a value that has come in spite of the pause of `flow`, and so is newer than all that waits. It flushes
 * the results, and returns whether the value may follow them.
 *
 * @param failing - whether an error waits too. The value would then have come after the end.
 */
export function admitOverrun(flow: Flow, failing: boolean): boolean {
  if (failing && !takesResults(flow)) return false;
  flushResults(flow);
  return true;
}

/** Call it before cancelling the source of a relaying fork: it sends on the results and the error that wait. */
export function flushBeforeCancel(fork: Flow): void {
  flushResults(fork);
  for (let link; (link = fork.pace.arrivals?.errors.first);) notify(link);
}

function isFlushing(pace: Pace | undefined): boolean {
  return pace !== undefined && (pace.arrivals?.flushing === true || isFlushing(relayedFrom(pace)));
}

function relayedFrom(pace: Pace): Pace | undefined {
  return pace.role === 'relays' ? pace.downstream : undefined;
}
