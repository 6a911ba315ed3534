import { undoByKey } from "../editing/SlotInput.tsx";
import { cutSizeOf, edgesIn } from "../job/banding.ts";
import { isBlank, type Row, SIDES } from "../job/draft.ts";
import { runIn } from "../job/runs.ts";
import { draft } from "../open-job/open-job.ts";
import { size } from "../shared/sizes.ts";
import { choose, chosenRows, cycleEdge, isEditingEdges } from "./edges.ts";

function wordsFor(row: Row): string {
  const { banding = [] } = draft.value;
  const edges = edgesIn(row.edges);
  const { w, h } = cutSizeOf(draft.value, row);
  const { number, place, direction } = runIn(row.run);
  const kinds = [...new Set(edges)].filter(Boolean).map((kind) => {
    const sides = SIDES.filter((_, side) => edges[side] === kind);
    return `${banding[kind - 1]?.name} ${sides.length === SIDES.length ? "all round" : sides.join(", ")}`;
  });
  const cut = row.edges && w > 0 && h > 0 && `Cut ${size(w, draft.value)} × ${size(h, draft.value)}`;
  return [cut, row.run && `Run ${number} ${direction}, no. ${place}`, ...kinds].filter(Boolean).join(" · ");
}

/** A row's last line: its banded edges, the size at which it is cut, and its place in a grain run. */
export function RowEdges({ index, row, tabIndex }: { index: number; row: Row; tabIndex: number }) {
  const edges = edgesIn(row.edges);
  const words = wordsFor(row);
  function setByKey(event: KeyboardEvent): void {
    undoByKey(event);
    const side = SIDES.find((name) => name[0] === event.key.toLowerCase());
    if (side && !(event.ctrlKey || event.metaKey || event.altKey || isBlank(row))) cycleEdge(index, side);
  }
  return (
    <td data-field="edges" title={words} class={isBlank(row) ? "unused" : undefined}>
      {isEditingEdges.value && (
        <input
          type="checkbox"
          aria-label={`Choose row ${index + 1}`}
          aria-describedby={`edges-${index}`}
          aria-keyshortcuts="L R B T"
          tabIndex={tabIndex}
          checked={chosenRows.value.has(index)}
          onClick={({ currentTarget, shiftKey }) => choose(index, currentTarget.checked, shiftKey)}
          onKeyDown={setByKey}
        />
      )}
      {row.edges && <i class={["edge-marks", ...SIDES.filter((_, side) => edges[side])].join(" ")} />}
      <span id={`edges-${index}`}>{words}</span>
    </td>
  );
}
