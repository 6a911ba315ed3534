/** The rack's file, which later releases must go on reading, and how it joins the rack in this browser. */
import type { CutEvent, Defect, Offcut, Rack } from "../storage/rack-records.ts";
import { cutOf, withOffcuts, without, withoutCut } from "./changes.ts";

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

/** A sheet that was marked again later stays marked. */
const withoutUndone = (rack: Rack, { undoneCuts = [] }: Rack) =>
  rack.cuts
    .filter((cut) => undoneCuts.some(({ id, at }) => id === cut.id && at >= cut.at))
    .reduceRight((left, { id }) => withoutCut(left, id), rack);

/** The offcuts of both, but for those that either knows to be cut up. Where both have one, `own`'s counts. */
export function merged(own: Rack, saved: Rack): Rack {
  const [rack, other] = [withoutUndone(own, saved), withoutUndone(saved, own)];
  const cuts = [...rack.cuts, ...other.cuts.filter(({ id }) => !cutOf(rack, id))];
  const left = without(
    rack.offcuts,
    cuts.map(({ takenId }) => takenId),
  );
  return withOffcuts({ ...rack, offcuts: left, cuts }, [...other.offcuts, ...left]);
}
