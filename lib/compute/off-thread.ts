import { packagePath } from '../runtime/package-path';
import { settings } from '../runtime/settings';
import { shared } from '../runtime/shared';
import { WorkerPool, type PoolLoad, type TaskOptions } from './pool';
import { perform, resultOf } from './protocol';
import { TASKS } from './tasks';

type Tasks = { [Name in keyof typeof TASKS]: Awaited<ReturnType<(typeof TASKS)[Name]>> };

const current = shared('workerPool', (): { pool?: WorkerPool } => ({}));

export function startWorkers(): void {
  current.pool = new WorkerPool({
    script: packagePath('dist', 'program', 'worker.js'),
    threads: settings().workers,
    mostWaiting: 64,
    mostForOneOwner: 4,
    longestWaitMs: 30_000,
    heapMegabytes: 256,
  });
}

export function hasWorkers(): boolean {
  return current.pool !== undefined;
}

export function workerLoad(): PoolLoad {
  return current.pool?.load ?? { running: 0, waiting: 0 };
}

export async function stopWorkers(): Promise<void> {
  await current.pool?.close();
}

/**
 * Runs a task of tasks.ts away from the thread that answers requests. It throws the task's own InputError, or a
 * Refusal when the queue is full or the deadline passes. Outside the server, where nobody else waits, it runs inline.
 */
export async function offThread<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>[0],
  { deadlineMs = 10_000, owner }: Partial<TaskOptions> = {},
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const outcome = current.pool
    ? await current.pool.run({ task, input }, { deadlineMs, owner })
    : structuredClone(await perform(TASKS, structuredClone({ task, input })));
  return resultOf(outcome) as Awaited<ReturnType<Tasks[Name]>>;
}
