import { threadId } from 'node:worker_threads';
import { serveTasks } from '../../lib/compute/serve-tasks';
import { InputError } from '../../lib/exact/input-error';
import { checkpoint } from '../../lib/exact/interrupt';

serveTasks({
  thread: async () => () => threadId,
  spin: async () => (milliseconds: number) => {
    for (const until = Date.now() + milliseconds; Date.now() < until;);
    return 'done';
  },
  count: async () => () => {
    for (;;) checkpoint();
  },
  steps: async () =>
    function* (checkpoints: boolean) {
      yield 'verdict';
      yield 'witness';
      for (;;) if (checkpoints) checkpoint();
    },
  hoard: async () => () => {
    for (const kept = []; ;) kept.push(Array.from({ length: 10_000 }, () => ({})));
  },
  complain: async () => () => {
    throw new InputError('No objective.', 3);
  },
});
