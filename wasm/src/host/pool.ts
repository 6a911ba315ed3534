import type { EngineModule } from "../protocol.js";
import { Thread } from "./thread.js";

/** Long enough to serve a series of searches, short enough to give their memory back. */
const KEEP_IDLE_MS = 10_000;

const idle = new Map<Thread, ReturnType<typeof setTimeout>>();

export function takeThread(module: EngineModule): Thread {
  for (const [thread, timer] of idle) {
    if (thread.module !== module) continue;
    clearTimeout(timer);
    idle.delete(thread);
    if (thread.alive) return thread;
  }
  return new Thread(module);
}

export function returnThread(thread: Thread): void {
  thread.listen(undefined);
  const timer = setTimeout(() => {
    idle.delete(thread);
    thread.end();
  }, KEEP_IDLE_MS);
  timer.unref?.();
  idle.set(thread, timer);
}
