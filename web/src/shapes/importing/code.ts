/** Which files are drawings, and the way in for them. All else here is fetched on demand. */
import { runOpening } from "../../opening/opening.ts";
import { onDemand } from "../../shared/on-demand.ts";
import type { Importing } from "./importing.tsx";

type Named = Pick<File, "name" | "type">;

/** DWG cannot be read, and its owner is told what to save in its place. */
export const isCad = ({ name }: Named) => /\.(dxf|dwg)$/i.test(name);
export const isSvg = ({ name, type }: Named) => /\.svgz?$/i.test(name) || type === "image/svg+xml";

const importCode = onDemand(() => import("./importing.tsx"));

/** Tells whether shapes were added. It takes a turn in the queue, and so cannot be awaited within one. */
export const importShapes = (files: File[], how?: Importing) =>
  runOpening(`Could not read ${files.length === 1 ? files[0]?.name : "the drawings"}`, async () =>
    (await importCode.load()).importDrawings(files, how),
  );
