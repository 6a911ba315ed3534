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
