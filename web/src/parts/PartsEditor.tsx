import { useEffect } from "preact/hooks";
import { survey, typingIn } from "../editing/editing.ts";
import { hasOutlines, rowCount } from "../job/draft.ts";
import { showsMaterials } from "../job/stock.ts";
import { notifyFailure } from "../notices/notices.ts";
import { wantedCell } from "../open-job/cursor.ts";
import { canRedo, canUndo, draft, redo, undo } from "../open-job/open-job.ts";
import { PicturesBar } from "../pictures/PicturesBar.tsx";
import { shapeCode } from "../shapes/code.ts";
import { Icon, IconButton } from "../shared/Icon.tsx";
import { onDemand } from "../shared/on-demand.ts";
import { count } from "../shared/words.ts";
import { hasEdges, isEditingEdges, wantsEdges } from "./edges.ts";
import { PartsTable } from "./PartsTable.tsx";
import "./edges.css";

function FaultSummary() {
  const first = survey.value?.firstFault;
  if (!survey.value || !first || typingIn.value?.startsWith(`part-${first.row}-`)) return null;
  const others = survey.value.faults - 1;
  return (
    <button type="button" class="fault fault-summary" onClick={() => (wantedCell.value = { ...first })}>
      Row {first.row + 1}: {first.message} {others > 0 && `And ${count(others, "other cell")} to mend.`}
    </button>
  );
}

const Excess = () => (survey.value?.excess ? <p class="fault fault-summary">{survey.value.excess}</p> : null);

const addPart = () => (wantedCell.value = { row: rowCount(draft.value.cells), field: "label" });

const Totals = () => (
  <h2 class="totals">
    {count(survey.value?.parts ?? 0, "part")} <span>· {count(survey.value?.pieces ?? 0, "piece")}</span>
  </h2>
);

/** A plain strip does without, and so do shapes. */
function EdgesButton() {
  const { cutFrom, cuts, banding } = draft.value;
  const isOpen = isEditingEdges.value;
  const isAllNested = hasOutlines(draft.value) && !showsMaterials(draft.value);
  const maySaw = (cutFrom === "sheets" || cuts === "guillotine") && !isAllNested;
  if (!(isOpen || maySaw || banding?.length || hasEdges(draft.value))) return null;
  return (
    <button type="button" class="fold" aria-expanded={isOpen} onClick={() => (wantsEdges.value = !isOpen)}>
      Edges, grain <Icon name="chevron" />
    </button>
  );
}

const panelCode = onDemand(() => import("./EdgesPanel.tsx"));

function Edges() {
  useEffect(() => {
    panelCode.load().catch((error) => notifyFailure("opening", "Edges and grain cannot be shown", error));
  }, []);
  const EdgesPanel = panelCode.code.value?.EdgesPanel;
  return EdgesPanel ? <EdgesPanel /> : null;
}

function Shapes() {
  const ShapesBar = shapeCode.code.value?.ShapesBar;
  return ShapesBar ? <ShapesBar /> : null;
}

export const PartsEditor = () => (
  <>
    <div class="parts-bar">
      <Totals />
      <EdgesButton />
      <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
      <IconButton icon="plus" label="Add a part" onClick={addPart} />
    </div>
    <PicturesBar />
    <Shapes />
    <PartsTable />
    <FaultSummary />
    <Excess />
    {isEditingEdges.value && <Edges />}
  </>
);
