/** The forms in which the rack is stored, in the browser and in a file. Later releases must go on reading them. */

export type Defect = Record<"x" | "y" | "w" | "h", string>;

/** One piece of leftover stock. Its sizes are exact decimals. */
export interface Offcut {
  id: string;
  w: string;
  h: string;
  unit: string;
  material: string;
  /** Absent until one has been drawn on it. */
  defects?: Defect[];
}

/** That a sheet was marked as cut. */
export interface CutEvent {
  id: string;
  /** In milliseconds since 1970. */
  at: number;
  /** The offcut that was cut up, if it was one. */
  takenId?: string;
  /** The same, if it lay on this rack. */
  taken?: Offcut;
  leftoverIds: string[];
}

export interface Rack {
  offcuts: Offcut[];
  cuts: CutEvent[];
  thrownAwayIds: string[];
  /** So that an older copy of the rack does not bring them back. */
  undoneCuts?: Pick<CutEvent, "id" | "at">[];
}

export const EMPTY_RACK: Rack = { offcuts: [], cuts: [], thrownAwayIds: [] };

export const cutThatTook = ({ cuts }: Rack, id: string) => cuts.find(({ takenId }) => takenId === id);
export const isGone = (rack: Rack, id: string) =>
  rack.thrownAwayIds.includes(id) || cutThatTook(rack, id) !== undefined;
export const offcutOf = ({ offcuts }: Rack, id?: string) => offcuts.find((offcut) => offcut.id === id);

/** Before offcuts had an identity, the rack was a list of these. */
interface CountedOffcuts {
  w: number;
  h: number;
  unit: string;
  material: string;
  quantity: number;
}

const COUNTED = "kept:";
export const wasCounted = ({ id }: Offcut) => id.startsWith(COUNTED);

/** The identities follow from the list, so taking it over again adds only what an older tab has put there since. */
export function withCounted(rack: Rack, stored: unknown): Rack {
  const added = ((Array.isArray(stored) ? stored : []) as CountedOffcuts[])
    .flatMap(({ w, h, unit, material, quantity }) =>
      Array.from({ length: quantity }, (_, copy) => ({
        id: COUNTED + [w, h, unit, material, copy].join(":"),
        ...{ w: String(w), h: String(h), unit, material },
      })),
    )
    .filter(({ id }) => !offcutOf(rack, id) && !isGone(rack, id));
  return added.length > 0 ? { ...rack, offcuts: [...rack.offcuts, ...added] } : rack;
}

const FILE = { format: "snugpack-rack", version: 1 };

export const rackFile = (rack: Rack) => `${JSON.stringify({ ...FILE, ...rack }, undefined, 2)}\n`;

const isText = (value: unknown) => typeof value === "string";
const isDecimal = (value: unknown) => isText(value) && /^\d+(\.\d+)?$/.test(value);
const isSize = (value: unknown) => isDecimal(value) && Number(value) > 0;
const isDefect = (of?: Partial<Defect>) => [of?.x, of?.y].every(isDecimal) && [of?.w, of?.h].every(isSize);
const hasSoundDefects = ({ defects = [] }: Offcut) => Array.isArray(defects) && defects.every(isDefect);
const isOffcut = (of?: Partial<Offcut>) =>
  [of?.id, of?.unit, of?.material].every(isText) && [of?.w, of?.h].every(isSize);
const isCutEvent = (of?: Partial<CutEvent>) =>
  isText(of?.id) && Array.isArray(of?.leftoverIds) && (!of.taken || isOffcut(of.taken));

export function readRackFile(text: string): Rack {
  let file: Partial<Rack & typeof FILE> | null = null;
  try {
    file = JSON.parse(text);
  } catch {
    // The next line says so.
  }
  if (file?.format !== FILE.format)
    throw new Error("It is not a rack that snugpack has saved, or it is damaged.");
  if (file.version !== FILE.version) throw new Error("It was saved by a newer version of snugpack.");
  const { offcuts, cuts = [], thrownAwayIds = [], undoneCuts = [] } = file;
  if (!Array.isArray(offcuts)) throw new Error("It has no list of offcuts.");
  const faulty = offcuts.findIndex((offcut) => !isOffcut(offcut));
  if (faulty >= 0) throw new Error(`Its offcut ${faulty + 1} lacks an id, a size, a unit or a material.`);
  if (!offcuts.every(hasSoundDefects)) throw new Error("One of its defects lacks a place or a size.");
  const areUndoneSound = Array.isArray(undoneCuts) && undoneCuts.every((cut) => isText(cut?.id));
  if (!areUndoneSound || !Array.isArray(cuts) || !cuts.every(isCutEvent) || !Array.isArray(thrownAwayIds))
    throw new Error("Its record of cut sheets is damaged.");
  return { offcuts, cuts, thrownAwayIds, ...(undoneCuts.length > 0 && { undoneCuts }) };
}
