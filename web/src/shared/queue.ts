/** Changes to the job that take a while happen in the order asked for, and a search waits for them. */
import { signal } from "@preact/signals";

/** How many jobs are on their way to the screen. */
export const pendingOpenings = signal(0);

let last: Promise<boolean> | undefined;

/** A task resolves with whether it succeeded, and reports its own failures. */
export function enqueue(task: () => Promise<boolean>): Promise<boolean> {
  const turn = (last ?? Promise.resolve(true)).then(task, task).finally(() => {
    if (last === turn) last = undefined;
  });
  last = turn;
  return turn;
}

export function enqueueOpening(task: () => Promise<boolean>): Promise<boolean> {
  pendingOpenings.value++;
  return enqueue(() => task().finally(() => pendingOpenings.value--));
}

/** Waits for the tasks under way and those that they add, and tells whether the last of them succeeded. */
export async function queueDrained(): Promise<boolean> {
  let succeeded = true;
  while (last) succeeded = await last;
  return succeeded;
}
