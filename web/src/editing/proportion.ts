import type { Draft, Field } from "../job/draft.ts";
import { withShapesInProportion } from "../job/outlines.ts";
import { inProportion } from "../pictures/rows.ts";

/** One side of a picture or a shape takes the other with it, in `rows` rows. */
export const withOtherSides = (draft: Draft, first: number, field: Field, rows = 1) =>
  withShapesInProportion(inProportion(draft, first, field, rows), first, field, rows);
