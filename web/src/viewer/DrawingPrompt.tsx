import { survey } from "../editing/editing.ts";
import { currentResult, result } from "../open-job/open-job.ts";
import { question } from "../reading/reading.ts";
import { isSearching } from "../search/search.ts";
import { pendingOpenings } from "../shared/queue.ts";
import { count } from "../shared/words.ts";

function nextStep(): [title: string, text?: string] {
  const { pieces = 0, parts = 0, faults = 0, jobFault } = survey.value ?? {};
  if (pendingOpenings.value > 0) return ["Opening…"];
  if (isSearching.value) return ["Finding a first layout…"];
  if (parts === 0) {
    return [
      "What do you need to cut?",
      "Type the strip’s width and your parts, paste cells from a spreadsheet, or drop a file here.",
    ];
  }
  if (jobFault) return ["This job cannot be packed yet", jobFault];
  if (faults > 0) return ["Nearly there", "Fill in or mend the marked cells."];
  return [`${count(pieces, "piece")} ready to pack`, "Press Solve, and watch the layout tighten."];
}

/** Says what comes next, whenever the drawing is not the answer. */
export function DrawingPrompt() {
  if (question.value || (currentResult.value && pendingOpenings.value === 0)) return null;
  const [title, text] = nextStep();
  if (result.value) {
    const isBusy = isSearching.value || pendingOpenings.value > 0;
    const remedy =
      survey.value?.jobFault ??
      (survey.value?.faults ? "Mend the marked cells." : "Press Solve for a new layout.");
    return (
      <p class={isBusy ? "drawing-badge busy" : "drawing-badge"} role="status">
        {isBusy ? title : `Out of date: the job has changed. ${remedy}`}
      </p>
    );
  }
  return (
    <div class="drawing-prompt">
      <svg viewBox="0 0 132 84" aria-hidden="true">
        <path class="outline" d="M1 2v81h130V2" />
        <path d="M6 48h44v30H6zM54 58h34v20H54zM92 38h34v40H92z" />
        <path class="falling" d="M54 14h34v26H54z" />
      </svg>
      <h2>{title}</h2>
      <p>{text}</p>
    </div>
  );
}
