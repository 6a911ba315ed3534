/** Counts a draft's parts and finds what is wrong with them, cell by cell. */

import { textAt } from "snugpack/unstable";
import { pause } from "../shared/pause.ts";
import { sides, sizeWithUnit } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { cutSizeOf } from "./banding.ts";
import { barWidthsOf } from "./bars.ts";
import {
  anglesOf,
  type Draft,
  FIELDS,
  type Field,
  isBlank,
  mayTurn,
  QUARTERS,
  type Row,
  rowAt,
  rowCount,
  textsOf,
} from "./draft.ts";
import { formFaults, LIMITS, quantityFault, roomOf, sizeFault } from "./faults.ts";
import { defaultMaterial } from "./materials.ts";
import { runIn, runsOf } from "./runs.ts";
import { servingIn } from "./serving.ts";
import { materialsOf, stockOf } from "./stock.ts";

type Room = ReturnType<typeof roomOf>;
export type RowFaults = Partial<Record<Field, string>>;

/** Doubles only approach the decimals, so a part within this share of fitting is left to the core. */
const FIT_TOLERANCE = 1e-12;

/** Stock with a fault of its own is not held against the part. */
const exceeds = (side: number, room: number) => room > 0 && side > room * (1 + FIT_TOLERANCE);
const holds = (rooms: Room[], w: number, h: number) =>
  rooms.some((room) => !exceeds(w, room.w) && !exceeds(h, room.h));

const BOX_ANGLES = ["0", "0,180", QUARTERS];

function fitFault(draft: Draft, row: Row, rooms: Room[]): string | undefined {
  const [room] = rooms;
  const { w, h } = cutSizeOf(draft, row);
  if (row.edges && Number(row.h) > 0 && Math.min(w, h) <= 0) return "Its banding leaves nothing to cut.";
  // Whether it fits at a slant, or may only lie on its side, is for the core to say.
  if (!BOX_ANGLES.includes(anglesOf(draft, row))) return undefined;
  if (!room || holds(rooms, w, h)) return undefined;
  const fitsTurned = holds(rooms, h, w);
  if (fitsTurned && mayTurn(draft, row)) return undefined;
  const remedy = fitsTurned ? " It fits if it may turn." : "";
  if (rooms.length > 1) return `Larger than all of its ${count(rooms.length, "sheet")}.${remedy}`;
  if (Number.isFinite(room.h)) return `Larger than the usable ${sides(room.w, room.h, draft)}.${remedy}`;
  const width = `the usable width of ${sizeWithUnit(room.w, draft)}`;
  return fitsTurned ? `Wider than ${width}.${remedy}` : `Both sides exceed ${width}.`;
}

const NOT_WITH_SHAPES =
  "A material with shapes has no banding or grain runs. Take them off under Edges, grain.";

/** Gives the function that finds the faults of a row of this draft. */
export function rowChecker(draft: Draft): (row: Row) => RowFaults {
  const stock = stockOf(draft);
  const serving = servingIn(stock);
  const usual = defaultMaterial(draft);
  const roomsByMaterial = new Map<string, Room[]>();
  const barWidths = barWidthsOf(draft);
  const { outline, material: materials } = draft.cells;
  const nested = new Set(
    outline.text && textsOf(outline).flatMap((rings, row) => (rings ? textAt(materials, row) || usual : [])),
  );
  const firstOfRun = new Map(
    runsOf(draft.cells.run).map(({ parts: [first = 0] }) => [
      runIn(textAt(draft.cells.run, first)).number,
      first,
    ]),
  );
  return (typed) => {
    if (isBlank(typed)) return {};
    const material = typed.material || usual;
    const row = typed.w ? typed : { ...typed, w: barWidths.get(material) ?? "", rotate: "no" };
    const first = row.run ? rowAt(draft.cells, firstOfRun.get(runIn(row.run).number) ?? 0) : row;
    const rooms = roomsByMaterial.get(material) ?? serving(material).map((of) => roomOf(draft, of));
    roomsByMaterial.set(material, rooms);
    return {
      w:
        sizeFault(row.w) ??
        (nested.has(material) && (row.edges || row.run) ? NOT_WITH_SHAPES : undefined) ??
        fitFault(draft, row, rooms),
      h: sizeFault(row.h),
      quantity:
        quantityFault(row.quantity) ??
        (Number(row.quantity || 1) === Number(first.quantity || 1)
          ? undefined
          : "The parts of a grain run need equal quantities."),
      material:
        stock.length > 0 && rooms.length === 0
          ? `There is no sheet of “${material}”.`
          : material === (first.material || usual)
            ? undefined
            : "The parts of a grain run need one material.",
    };
  };
}

export interface Survey {
  parts: number;
  pieces: number;
  blankRows: Set<number>;
  /** Of cells. */
  faults: number;
  firstFault?: { row: number; field: Field; message: string };
  /** Says which limit the job is past. */
  excess?: string;
  /** Why the job cannot be packed, whatever its cells hold. */
  jobFault?: string;
}

function excessOf(draft: Draft, pieces: number): string | undefined {
  const past = (found: number, limit: number, noun: string) =>
    found > limit
      ? `The job has ${count(found, noun)}, and the limit is ${count(limit, noun)}. Split it into smaller jobs.`
      : undefined;
  return (
    past(pieces, LIMITS.pieces, "piece") ?? past(materialsOf(draft).length, LIMITS.materials, "material")
  );
}

const ROWS_PER_TASK = 5000;
/** The first slice shares its task with the drawing of a job that has just been opened. */
const ROWS_AT_ONCE = 500;

/** Goes through all rows, a slice at a time. Gives up, with no result, once `wanted` says no. */
export async function surveyRows(draft: Draft, wanted: () => boolean): Promise<Survey | undefined> {
  const survey: Survey = { parts: 0, pieces: 0, blankRows: new Set(), faults: 0 };
  const faultsOf = rowChecker(draft);
  for (let index = 0; index < rowCount(draft.cells); index++) {
    if (index % ROWS_PER_TASK === ROWS_AT_ONCE) {
      await pause();
      if (!wanted()) return undefined;
    }
    const row = rowAt(draft.cells, index);
    if (isBlank(row)) {
      survey.blankRows.add(index);
      continue;
    }
    const faults = faultsOf(row);
    survey.parts++;
    if (!faults.quantity) survey.pieces += Number(row.quantity || 1);
    for (const field of FIELDS) {
      const message = faults[field];
      if (!message) continue;
      survey.faults++;
      survey.firstFault ??= { row: index, field, message };
    }
  }
  const excess = excessOf(draft, survey.pieces);
  return { ...survey, excess, jobFault: excess ?? [...formFaults(draft).values()][0] };
}
