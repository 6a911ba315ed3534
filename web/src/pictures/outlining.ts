/** Keeps the outline of each picture's row true to its picture, its size and its contour. */
import { type Outline, textColumn } from "snugpack/unstable";
import { turnedBox } from "../geometry/placing.ts";
import { cellAt, type Draft, textsOf, withBlock } from "../job/draft.ts";
import { finishingOf } from "../job/finishing.ts";
import { amend, draft } from "../open-job/open-job.ts";
import { withProgress } from "../tasks/Progress.tsx";
import { runTask, type Watch } from "../tasks/run.ts";
import type { Wanted } from "./outlines/task.ts";
import type { Trace } from "./outlines/trace.ts";
import type { Picture } from "./picture.ts";
import { isNested, type PictureRow, pictureRows, withBorders } from "./rows.ts";
import { inchesIn } from "./units.ts";

/** The outlines are the texts of cells, by `keyOf`. */
const known = new WeakMap<Picture, { trace: Trace; outlines: Map<string, string> }>();

function wantedFor(of: Draft, { row, picture, crop, size }: PictureRow): Wanted {
  const fitting = { ...size, cut: Number(finishingOf(of).cut) || 0, inches: inchesIn(of.unit) ?? 1 };
  const use = { name: cellAt(of.cells, row, "picture"), picture, crop };
  return { use, fitting: { ...fitting, cut: Math.max(0, fitting.cut) }, trace: known.get(picture)?.trace };
}

const keyOf = ({ fitting }: Wanted) => Object.values(fitting).join();
const knownOutline = (wanted: Wanted) => known.get(wanted.use.picture)?.outlines.get(keyOf(wanted));

/** One that was made for another size has notches and holes that suit that size. */
function isOfSize(text: string, { size }: PictureRow): boolean {
  const { w, h } = turnedBox(JSON.parse(text) as Outline, 0);
  return Math.max(Math.abs(w / size.width - 1), Math.abs(h / size.height - 1)) < 1e-6;
}

/** An outline that came with the job is kept, and so is its plan. */
export function staleRows(of: Draft): PictureRow[] {
  return (isNested(of) ? pictureRows(of) : []).filter((found) => {
    const text = cellAt(of.cells, found.row, "outline");
    return text !== knownOutline(wantedFor(of, found)) && !(text && isOfSize(text, found));
  });
}

async function learn(all: Wanted[], watch?: Watch): Promise<true> {
  const made = all.length > 0 ? await runTask("outlineAll", all, watch) : [];
  made.forEach(({ trace, outline }, index) => {
    const wanted = all[index] as Wanted;
    const { outlines = new Map() } = known.get(wanted.use.picture) ?? {};
    outlines.set(keyOf(wanted), outline ? JSON.stringify(outline) : "");
    known.set(wanted.use.picture, { trace, outlines });
  });
  return true;
}

/** False if the user cancelled. */
export async function catchUp(): Promise<boolean> {
  for (let of = draft.value; staleRows(of).length > 0; of = draft.value) {
    const trimmed = withBorders(of, false);
    const rows = staleRows(trimmed).map((found) => [found.row, wantedFor(trimmed, found)] as const);
    const unknown = rows.map(([, wanted]) => wanted).filter((wanted) => knownOutline(wanted) === undefined);
    // A dialog would take the keys from whoever is typing a size.
    const isQuick = unknown.every(({ trace }) => trace);
    if (!(await (isQuick ? learn(unknown) : withProgress("Tracing", (watch) => learn(unknown, watch)))))
      return false;
    if (draft.value !== of) continue;
    const texts = textsOf(of.cells.outline);
    for (const [row, wanted] of rows) texts[row] = knownOutline(wanted) ?? "";
    amend({
      ...withBlock(trimmed, 0, { outline: textColumn(texts) }),
      finishing: { ...of.finishing, nests: true },
    });
  }
  return true;
}
