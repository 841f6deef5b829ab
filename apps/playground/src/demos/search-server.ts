import { firstValueFrom, reflex, timer, untracked } from 'millrace';
import { type Example, examples, TOUR } from '../explorer/examples';

const LOG_LENGTH = 6;

export interface LoggedRequest {
  readonly query: string;
  state: 'waiting' | 'answered' | 'cancelled' | 'failed';
}

/** Stands in for a slow, unreliable server that searches the operators. */
export class SearchServer {
  readonly latency = reflex({ initialValue: 600 });
  readonly down = reflex({ initialValue: false });
  /** The latest requests, newest first. */
  readonly log = reflex<readonly LoggedRequest[]>({ initialValue: [] });

  async search(query: string, signal: AbortSignal): Promise<Example[]> {
    const request: LoggedRequest = { query, state: 'waiting' };
    this.log.update((log) => [request, ...log].slice(0, LOG_LENGTH));
    try {
      // The delay is the server's own affair: a change of it is no reason for the caller to search again.
      const latency = untracked(() => this.latency.value);
      await firstValueFrom(timer(latency), { signal });
      if (this.down.value) throw new Error('503 Service Unavailable');
      request.state = 'answered';
      return find(query.toLowerCase());
    } catch (error) {
      request.state = signal.aborted ? 'cancelled' : 'failed';
      throw error;
    } finally {
      this.log.update((log) => [...log]);
    }
  }
}

/** Matches by name come before matches by summary. */
function find(query: string): Example[] {
  const operators = examples.filter((example) => example !== TOUR);
  const by = (key: 'name' | 'summary') => operators.filter((one) => one[key].toLowerCase().includes(query));
  return [...new Set([...by('name'), ...by('summary')])];
}
