import { counter, engine } from './counted-engine';

/** About five milliseconds of work. */
export const LONGEST_GAP = 400_000;

export function usedMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** What one input cost. Only the steps are the same on every machine. */
export class Meter {
  steps = 0;
  /** The most steps taken without asking whether to stop, and what was being done. */
  gap = 0;
  gapIn = '';
  milliseconds = 0;
  gapMilliseconds = 0;
  pauseIn = '';

  /** Each piece of work is interrupted after `mostSteps`. */
  constructor(private readonly mostSteps = Infinity) {}

  /** Nothing, when the work refuses its input or is interrupted. */
  run<Result>(name: string, work: () => Result): Result | undefined {
    const start = { steps: counter.steps, used: usedMilliseconds() };
    const last = { ...start, time: performance.now(), timeOfUse: performance.now() };
    const isOver = () => {
      if (counter.steps - last.steps > this.gap) [this.gap, this.gapIn] = [counter.steps - last.steps, name];
      const time = performance.now();
      // A busy machine stretches the clock, but the processor's time is too slow to read at every look.
      if (time - last.timeOfUse > 1) {
        const used = usedMilliseconds();
        const pause = Math.min(time - last.time, used - last.used);
        if (pause > this.gapMilliseconds) [this.gapMilliseconds, this.pauseIn] = [pause, name];
        [last.used, last.timeOfUse] = [used, time];
      }
      last.steps = counter.steps;
      last.time = time;
      return counter.steps - start.steps > this.mostSteps;
    };
    try {
      return engine.interruptible(isOver, work);
    } catch (error) {
      if (error instanceof engine.InputError || error instanceof engine.Interrupted) return undefined;
      throw error;
    } finally {
      isOver();
      this.steps += last.steps - start.steps;
      this.milliseconds += usedMilliseconds() - start.used;
    }
  }
}

export function stepsOf(work: () => unknown): number {
  const before = counter.steps;
  work();
  return counter.steps - before;
}
