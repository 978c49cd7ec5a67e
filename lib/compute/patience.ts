import { hasWorkers } from './off-thread';

/** How long one request waits for its costly work, all told. The work goes on without it. */
export class Patience {
  private leftMs: number;

  constructor(milliseconds: number) {
    // Outside the server the work is done on this thread, so there is no going on without it.
    this.leftMs = hasWorkers() ? milliseconds : Infinity;
  }

  get isSpent(): boolean {
    return this.leftMs <= 0;
  }

  /** The result, or undefined if it does not come in time. */
  async waitFor<Result>(work: Promise<Result>): Promise<Result | undefined> {
    if (this.leftMs === Infinity) return work;
    const start = performance.now();
    let timer: NodeJS.Timeout | undefined;
    const expiry = new Promise<undefined>((resolve) => {
      timer = setTimeout(
        () => {
          this.leftMs = 0;
          resolve(undefined);
        },
        Math.max(0, this.leftMs),
      );
    });
    try {
      return await Promise.race([work, expiry]);
    } finally {
      clearTimeout(timer);
      this.leftMs -= performance.now() - start;
    }
  }
}
