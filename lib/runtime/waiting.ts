/** What `work` gives, or undefined if it takes longer than this. The work is not stopped. */
export function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    // After a stall, timers run before sockets are read. A reply that came in time must still win.
    const timer = setTimeout(() => setImmediate(resolve, undefined), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Calls made while `work` is running share its result. */
export function oneAtATime<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<Result> | undefined;
  return () => (running ??= work().finally(() => (running = undefined)));
}
