import { type Signal, signal } from "@preact/signals";
import { render } from "preact";
import { announcement } from "../notices/notices.ts";
import { useModal } from "../shared/modal.ts";
import type { Watch } from "./run.ts";

import "./progress.css";

/** A task that ends sooner shows nothing. */
const QUIET_MILLISECONDS = 400;

const Progress = ({ title, share, cancel }: { title: string; share: Signal<number>; cancel: () => void }) => (
  <dialog ref={useModal()} class="question task-progress" aria-labelledby="progress-title" onClose={cancel}>
    <form method="dialog">
      <h2 id="progress-title">{title}</h2>
      <progress aria-labelledby="progress-title" value={share.value} />
      <div class="dialog-buttons">
        <span aria-hidden="true">{Math.floor(100 * share.value)}%</span>
        <button type="submit" class="button">
          Cancel
        </button>
      </div>
    </form>
  </dialog>
);

/** Shows how far `task` is, with a way to cancel it. Resolves with nothing if that is taken. */
export async function withProgress<T>(
  title: string,
  task: (watch: Watch) => Promise<T>,
): Promise<T | undefined> {
  const [share, cancelling] = [signal(0), new AbortController()];
  const holder = document.body.appendChild(document.createElement("div"));
  const timer = setTimeout(() => {
    render(<Progress title={title} share={share} cancel={() => cancelling.abort()} />, holder);
  }, QUIET_MILLISECONDS);
  try {
    return await task({ signal: cancelling.signal, onProgress: (done) => (share.value = done) });
  } catch (error) {
    if (!cancelling.signal.aborted) throw error;
    announcement.value = "Cancelled.";
    return undefined;
  } finally {
    clearTimeout(timer);

    render(null, holder);
    holder.remove();
  }
}
