/** Waits for real turns of the event loop. By the end of one, every promise that can settle has settled. */
export class HostTurns {
  // Unlike a timer, a message is not delayed by a millisecond, nor held back by a runner's fake timers.
  private readonly channel = typeof MessageChannel === 'function' ? new MessageChannel() : undefined;

  next(): Promise<unknown> {
    const { channel } = this;
    return new Promise((resolve) => {
      if (!channel) return void setTimeout(resolve);
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });
  }

  close(): void {
    this.channel?.port1.close();
  }
}
