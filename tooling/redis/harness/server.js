import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const hasRedisServer = () => spawnSync('redis-server', ['--version']).status === 0;

/** A `redis-server` in a scratch folder. It listens on a Unix socket there, and on loopback if given a port. */
export class Server {
  folder = mkdtempSync(path.join(tmpdir(), 'millrace-redis-'));
  path = path.join(this.folder, 'socket');
  #args;
  #process;

  constructor(settings = {}) {
    const all = {
      dir: this.folder,
      unixsocket: this.path,
      port: 0,
      bind: '127.0.0.1',
      save: '',
      ...settings,
    };
    this.#args = Object.entries(all).flatMap(([name, value]) => [`--${name}`, String(value)]);
  }

  /** Resolves when it has loaded its data. After `kill`, it starts with what the folder holds. */
  start() {
    const child = (this.#process = spawn('redis-server', this.#args, {
      stdio: ['ignore', 'pipe', 'inherit'],
    }));
    let log = '';
    return new Promise((resolve, reject) => {
      child.stdout.on('data', (text) => /ready to accept connections/i.test((log += text)) && resolve(this));
      child.on('error', (cause) =>
        reject(new Error('redis-server 7 or later must be on the PATH', { cause })),
      );
      child.on('close', () => reject(new Error(`redis-server stopped:\n${log}`)));
    });
  }

  async kill() {
    if (this.#process?.pid && this.#process.kill('SIGKILL')) await once(this.#process, 'exit');
  }

  async remove() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
