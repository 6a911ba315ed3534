/** What a part's drawing has besides its cuts: score lines, grain lines, notches and text. */
import { CAPITAL_HEIGHT, type DrawnText, flattened, type PartDrawing } from "../../geometry/part-drawing.ts";
import { inTurn, mapped, type Point, scale as scaling, shift, turn } from "../../geometry/plane.ts";
import { fontOf } from "../pen.ts";
import type { Context } from "../pieces.ts";
import { pathOf, remembered, toleranceAt } from "./figure.ts";

/** In pixels or points: the least longer side of a piece with marks, and the least height of a letter. */
export const LEAST_ENGRAVED = { piece: 40, letter: 4 };

export const markedLines = ({ paths }: PartDrawing, tolerance: number): Point[][] =>
  paths
    .filter(({ role }) => role === "mark")
    .map((path) => [...flattened(path, tolerance), ...(path.closed ? [path.start] : [])]);

/** Browsers refuse very small fonts, so text is set at this size and scaled. */
const SET_SIZE = 100;
/** Of that of lines. A label must stay legible over large letters. */
const TEXT_OPACITY = 0.4;

/** The context has the drawing's coordinates. */
function writeText(context: Context, { text, at, anchor, height, angle, mirrored }: DrawnText): void {
  const scale = height / CAPITAL_HEIGHT / SET_SIZE;
  context.save();
  context.globalAlpha *= TEXT_OPACITY;
  context.translate(...at);
  context.rotate((angle * Math.PI) / 180);
  context.scale(scale, mirrored ? scale : -scale);
  context.font = fontOf({ size: SET_SIZE, colour: "" });
  context.textAlign = anchor === "middle" ? "center" : anchor;
  context.textBaseline = "alphabetic";
  context.fillText(text, 0, 0);
  context.restore();
}

/** Gives the function that paints a drawing's marks at a scale, in the context's colours and the drawing's coordinates. */
export function engraverOf(drawing: PartDrawing) {
  const pathWithin = remembered((tolerance: number) => pathOf(markedLines(drawing, tolerance), false));
  return (context: Context, scale: number): void => {
    context.stroke(pathWithin(toleranceAt(scale)));
    for (const text of drawing.texts)
      if (text.height * scale >= LEAST_ENGRAVED.letter) writeText(context, text);
  };
}

/** Of a capital's height. */
const LETTER = { width: 0.9, below: 0.3, above: 1.2 };

/** A ring round each text, for which the width of its letters is guessed. */
export const ringsRoundTexts = ({ texts }: PartDrawing): Point[][] =>
  texts.map(({ text, at, anchor, height, angle, mirrored }) => {
    const length = LETTER.width * text.length;
    const left = -length * { start: 0, middle: 0.5, end: 1 }[anchor];
    const placing = inTurn(scaling(height, mirrored ? -height : height), turn(angle), shift(...at));
    const corners: Point[] = [
      [left, -LETTER.below],
      [left + length, -LETTER.below],
      [left + length, LETTER.above],
      [left, LETTER.above],
    ];
    return corners.map((corner) => mapped(placing, corner));
  });
