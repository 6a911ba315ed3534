/** What can happen to a rack. Doing any of it twice is the same as doing it once. */
import { type CutEvent, cutThatTook, type Offcut, offcutOf, type Rack } from "../storage/rack-records.ts";

export const without = (offcuts: Offcut[], ids: (string | undefined)[]) =>
  offcuts.filter(({ id }) => !ids.includes(id));

export const cutOf = ({ cuts }: Rack, id: string) => cuts.find((cut) => cut.id === id);

/** Adds offcuts, or corrects those that it has. One that has been cut up does not come back. */
export function withOffcuts(rack: Rack, put: Offcut[]): Rack {
  const fresh = new Map(put.filter(({ id }) => !cutThatTook(rack, id)).map((offcut) => [offcut.id, offcut]));
  const added = [...fresh.values()].filter(({ id }) => !offcutOf(rack, id));
  return {
    ...rack,
    offcuts: [...rack.offcuts.map((offcut) => fresh.get(offcut.id) ?? offcut), ...added],
    thrownAwayIds: rack.thrownAwayIds.filter((id) => !fresh.has(id)),
  };
}

export function withoutOffcut(rack: Rack, id: string): Rack {
  if (!offcutOf(rack, id)) return rack;
  return { ...rack, offcuts: without(rack.offcuts, [id]), thrownAwayIds: [...rack.thrownAwayIds, id] };
}

/** It stays as it is if the cut is known, or if another cut has taken that offcut. */
export function withCut(rack: Rack, cut: Pick<CutEvent, "id" | "at" | "takenId">, leftovers: Offcut[]): Rack {
  if (cutOf(rack, cut.id) || (cut.takenId && cutThatTook(rack, cut.takenId))) return rack;
  const taken = offcutOf(rack, cut.takenId);
  const event = { ...cut, taken, leftoverIds: leftovers.map(({ id }) => id) };
  // A job need not name its material, but the leftovers of an offcut are of the same.
  const named = leftovers.map((offcut) => ({
    ...offcut,
    material: offcut.material || taken?.material || "",
  }));
  return withOffcuts(withEvent(rack, event), named);
}

function withEvent({ undoneCuts = [], ...rack }: Rack, cut: CutEvent): Rack {
  const others = undoneCuts.filter(({ id }) => id !== cut.id);
  const offcuts = without(rack.offcuts, [cut.takenId]);
  return { ...rack, offcuts, cuts: [...rack.cuts, cut], ...(others.length > 0 && { undoneCuts: others }) };
}

/** With this cut and its leftovers as they were `before`, whether it has been made or undone since. */
export function withCutAsIn(before: Rack, rack: Rack, id: string): Rack {
  const cut = cutOf(before, id);
  if (!cut) return withoutCut(rack, id);
  if (cutOf(rack, id)) return rack;
  return withOffcuts(
    withEvent(rack, cut),
    before.offcuts.filter(({ id }) => cut.leftoverIds.includes(id)),
  );
}

/** It stays as it is if one of the cut's leftovers has been cut up since. */
export function withoutCut(rack: Rack, id: string): Rack {
  const cut = cutOf(rack, id);
  if (!cut || cut.leftoverIds.some((leftover) => cutThatTook(rack, leftover))) return rack;
  return {
    offcuts: [...without(rack.offcuts, cut.leftoverIds), ...(cut.taken ? [cut.taken] : [])],
    cuts: rack.cuts.filter((other) => other !== cut),
    thrownAwayIds: [...new Set([...rack.thrownAwayIds, ...cut.leftoverIds])],
    undoneCuts: [...(rack.undoneCuts ?? []), { id, at: cut.at }],
  };
}
