import { notifyFailure } from "../notices/notices.ts";
import { IconButton } from "../shared/Icon.tsx";
import { Menu, MenuItem } from "../shared/Menu.tsx";
import { count, dateAndTime } from "../shared/words.ts";
import { batches, readBatches } from "../storage/batch-list.ts";
import type { BatchSummary } from "../storage/batch-records.ts";
import { batchCode } from "./code.ts";
import { showBatch } from "./following.ts";
import { batchPlace } from "./place.ts";

function askToRemove(batch: BatchSummary): void {
  if (!confirm(`Delete the batch “${batch.name}” and its results from this browser?`)) return;
  batchCode
    .load()
    .then(({ remove }) => remove(batch.id))
    .catch((error) => notifyFailure("batch", "The batch was not deleted", error));
}

/** Nothing, until there is a batch. */
export function BatchMenu() {
  const place = batchPlace.value;
  if (place?.view === "row") {
    return (
      <button
        // The row's button is gone, and the way back is where the keyboard goes on.
        ref={(button) => void (document.activeElement === document.body && button?.focus())}
        type="button"
        class="button quiet back-to-batch"
        onClick={() => showBatch(place.id)}
      >
        <span aria-hidden="true">←</span> Back to the batch
      </button>
    );
  }
  if (batches.value.length === 0) return null;
  return (
    <Menu label="Batches" quiet onOpen={readBatches}>
      {batches.value.map((batch) => (
        <div key={batch.id} class="menu-row">
          <MenuItem
            title={batch.name}
            about={`${count(batch.instances, "instance")} · ${dateAndTime(batch.createdAt)}`}
            run={() => showBatch(batch.id)}
          />
          <IconButton icon="close" label={`Delete ${batch.name}`} onClick={() => askToRemove(batch)} />
        </div>
      ))}
    </Menu>
  );
}
