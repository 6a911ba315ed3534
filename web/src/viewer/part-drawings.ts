/** Hands the drawings of a job's shapes down to what paints their marks. */
import { effect } from "@preact/signals";
import { partDrawings } from "../drawing/shown-artwork.ts";
import { planned } from "../drawing/viewing.ts";

/** Returns the function that stops it. If their code cannot be fetched, the outlines stand without marks. */
export const followDrawings = () =>
  effect(() => {
    if (planned.value?.job.parts.drawing?.text && !partDrawings.value)
      import("../shapes/drawings.ts").then(
        ({ drawingOf }) => (partDrawings.value = drawingOf),
        () => {},
      );
  });
