import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';

/** So many deaths are no accident. */
const MAX_REPLACEMENTS = 20;
/** How long a worker may take to stop, in milliseconds. */
const GRACE = 3000;

/** Worker processes. One that is killed is replaced, and one that fails ends the job. */
export class Workers {
  private readonly exits = new Map<ChildProcess, Promise<void>>();
  private replacements = 0;
  private isStopping = false;

  /** @param env - what a worker needs to know. Unlike arguments, it is hidden from the machine's other users. */
  constructor(
    private readonly env: Record<string, string>,
    private readonly fail: (error: Error) => void,
  ) {}

  add(): void {
    const child = fork(path.join(import.meta.dirname, 'words-worker.js'), {
      env: { ...process.env, ...this.env },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (problem: string) => this.fail(new Error(problem)));
    const exit = new Promise<void>((resolve) => {
      child.on('error', (error) => resolve(this.fail(error)));
      child.on('exit', (code, signal) => resolve(this.replace(child, signal ?? `code ${code}`)));
    });
    this.exits.set(child, exit);
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    const children = [...this.exits.keys()];
    for (const child of children) if (child.connected) child.disconnect();
    const deadline = setTimeout(() => children.forEach((child) => child.kill('SIGKILL')), GRACE);
    await Promise.all(this.exits.values());
    clearTimeout(deadline);
  }

  private replace(child: ChildProcess, end: string): void {
    this.exits.delete(child);
    if (this.isStopping) return;
    if (++this.replacements > MAX_REPLACEMENTS)
      this.fail(new Error(`workers keep ending, the last with ${end}`));
    else this.add();
  }
}
