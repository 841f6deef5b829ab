import { availableParallelism } from 'node:os';

/** Who counts, when it is not this process. */
export interface Team {
  readonly url: string;
  readonly size: number;
}

const MAX_WORKERS = 256;

/** Checks `--redis` and `--workers`. */
export function readTeam({ redis: url, workers }: { redis?: string; workers?: string }): Team | undefined {
  if (url === undefined) {
    if (workers !== undefined) throw new Error('--workers needs --redis');
    return undefined;
  }
  // The client would take a default address for anything less. The message leaves out what may hold a password.
  if (!url.startsWith('/') && !(/^rediss?:\/\//.test(url) && URL.canParse(url) && new URL(url).hostname)) {
    throw new Error("--redis must be a URL such as redis://HOST:PORT, or a Unix socket's absolute path");
  }
  const size = Number(workers ?? Math.min(availableParallelism(), MAX_WORKERS));
  if (!Number.isInteger(size) || size < 1 || size > MAX_WORKERS) {
    throw new Error(`--workers must be a whole number from 1 to ${MAX_WORKERS}, but got "${workers}"`);
  }
  return { url, size };
}
