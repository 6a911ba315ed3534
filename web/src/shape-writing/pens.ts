/** Cutters tell lines apart by layer or by colour, so what must not be cut shares neither with a cut. */
import type { DrawnPath, PartDrawing, Pen } from "../geometry/part-drawing.ts";
import { isCutLine } from "./cutting-order.ts";

/** The colours of LightBurn's two tool layers, which it does not send to the laser, and then any other. */
const GUIDE_COLOURS = ["#f36926", "#0c96d9", "#808080"];
const MARK_COLOURS = ["#0000ff", "#00e000", "#ff00ff", "#00e0e0", "#d0d000"];

const keyOf = ({ layer, colour }: Pen) => `${colour} ${layer}`;

export function pensFor(drawings: (PartDrawing | undefined)[]) {
  const paths = drawings.flatMap((drawing) => drawing?.paths ?? []);
  const pens: Pen[] = [...paths, ...drawings.flatMap((drawing) => drawing?.texts ?? [])];
  const [layers, colours] = [
    new Set(pens.map(({ layer }) => layer.toUpperCase())),
    new Set(pens.map(({ colour }) => colour)),
  ];
  const cutPens = new Set(paths.filter(isCutLine).map(keyOf));
  const unused = (choices: string[]) =>
    choices.find((colour) => !colours.has(colour)) ?? (choices[0] as string);
  /** A name that none of the drawings has. */
  const ownLayer = (name: string): string => (layers.has(name) ? ownLayer(`${name}_`) : name);

  const marks: Pen = { layer: ownLayer("MARKS"), colour: unused(MARK_COLOURS) };
  const looksCut = (path: DrawnPath) => !isCutLine(path) && !path.fill && cutPens.has(keyOf(path));
  const cutColours = new Set(paths.filter(isCutLine).map(({ colour }) => colour));
  const alike = paths.filter(
    (path) => !isCutLine(path) && !path.fill && !looksCut(path) && cutColours.has(path.colour),
  );
  const guideColour = unused(GUIDE_COLOURS);
  return {
    guide: (name: string): Pen => ({ layer: ownLayer(name), colour: guideColour }),
    /** The pen of marks that were drawn just as cuts are, if there are any. */
    movedMarks: paths.some(looksCut) ? marks : undefined,
    /** The layers of marks that only their layer tells from cuts. */
    layersInCutColour: [...new Set(alike.map(({ layer }) => layer || marks.layer))],
    /** With a layer for every line. */
    sorted: (drawing: PartDrawing): PartDrawing => ({
      ...drawing,
      paths: drawing.paths.map((path) =>
        looksCut(path)
          ? { ...path, ...marks, aci: undefined }
          : { ...path, layer: path.layer || (isCutLine(path) ? ownLayer("OUTLINES") : marks.layer) },
      ),
      texts: drawing.texts.map((text) => ({ ...text, layer: text.layer || marks.layer })),
    }),
  };
}

export type Pens = ReturnType<typeof pensFor>;
