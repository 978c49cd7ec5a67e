import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../runtime/refusal';
import type { Outcome, TaskRequest } from './protocol';

export interface PoolOptions {
  script: string;
  threads: number;
  mostWaiting: number;
  /** Running or waiting, so that one person cannot take the whole queue. */
  mostForOneOwner: number;
  longestWaitMs: number;
  heapMegabytes: number;
}

export interface TaskOptions {
  /** Counted from when the task starts, not from when it joins the queue. */
  deadlineMs: number;
  /** Who asked: a user's id, or an address. */
  owner?: string;
}

export interface PoolLoad {
  running: number;
  waiting: number;
}

const busy = () =>
  new Refusal(503, 'The server is busy with other large jobs. Try again shortly.', { retryAfterSeconds: 5 });

/** Worker threads, started when first needed. A task that overruns is stopped by ending its thread. */
export class WorkerPool {
  private readonly workers = new Set<Worker>();
  private readonly idle = new Set<Worker>();
  private readonly waiting = new Set<() => void>();
  private readonly owners: (string | undefined)[] = [];
  private running = 0;
  private closed = false;

  constructor(private readonly options: PoolOptions) {}

  async run(request: TaskRequest, { deadlineMs, owner }: TaskOptions): Promise<Outcome> {
    if (owner && this.owners.filter((other) => other === owner).length >= this.options.mostForOneOwner) {
      throw new Refusal(
        429,
        'Your earlier requests are still being worked on. Wait for them, then try again.',
        {
          retryAfterSeconds: 5,
        },
      );
    }
    this.owners.push(owner);
    try {
      await this.takeTurn();
      return await this.runOnWorker(request, deadlineMs).finally(() => this.passTurn());
    } finally {
      this.owners.splice(this.owners.indexOf(owner), 1);
    }
  }

  get load(): PoolLoad {
    return { running: this.running, waiting: this.waiting.size };
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  private async takeTurn(): Promise<void> {
    if (this.running < this.options.threads) return void this.running++;
    if (this.waiting.size >= this.options.mostWaiting) throw busy();
    await new Promise<void>((resolve, reject) => {
      const begin = () => {
        clearTimeout(patience);
        resolve();
      };
      const patience = setTimeout(() => {
        this.waiting.delete(begin);
        reject(busy());
      }, this.options.longestWaitMs);
      this.waiting.add(begin);
    });
  }

  private passTurn(): void {
    const [begin] = this.waiting;
    if (this.waiting.delete(begin)) begin();
    else this.running--;
  }

  private startWorker(): Worker {
    const worker = new Worker(this.options.script, {
      resourceLimits: { maxOldGenerationSizeMb: this.options.heapMegabytes },
    });
    const forget = () => [this.workers, this.idle].forEach((set) => set.delete(worker));
    this.workers.add(worker.on('error', forget).on('exit', forget));
    return worker;
  }

  private async runOnWorker(request: TaskRequest, deadlineMs: number): Promise<Outcome> {
    if (this.closed) throw busy();
    const [worker = this.startWorker()] = this.idle;
    this.idle.delete(worker);
    const stop = new AbortController();
    const deadline = setTimeout(() => {
      const message = `This was stopped after ${deadlineMs / 1000} seconds. Try something smaller, or use the leeway command, which has no time limit.`;
      stop.abort(new Refusal(422, message));
    }, deadlineMs);
    const onExit = () => stop.abort(busy());
    try {
      worker.once('exit', onExit).postMessage(request);
      const [outcome] = await once(worker, 'message', { signal: stop.signal });
      this.idle.add(worker);
      return outcome;
    } catch (error) {
      const cause: unknown = stop.signal.reason ?? error;
      await worker.terminate();
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw cause;
      throw new Refusal(
        422,
        'This needs more memory than the site allows. Try something smaller, or use the leeway command.',
      );
    } finally {
      clearTimeout(deadline);
      worker.off('exit', onExit);
    }
  }
}
