/** Walks a DXF's model space, and the blocks that it inserts, for what it draws. */
import { boxOfCurves, type Curve, polyline, transformedCurve } from "../../geometry/curves.ts";
import { type Pen, transformedText } from "../../geometry/part-drawing.ts";
import {
  determinant,
  IDENTITY,
  inTurn,
  type Matrix,
  mappedVector,
  plus,
  scale,
  shift,
  turn,
} from "../../geometry/plane.ts";
import { checkExpansion, hexColour, type Paint, type Scale, Source } from "../source.ts";
import { colourOfIndex } from "./colours.ts";
import { curveOf, planeOf } from "./entities.ts";
import { boundariesOf } from "./hatches.ts";
import { type DxfFile, type DxfRecord, keyOf, parseDxf } from "./records.ts";
import { textsOf, unescaped } from "./text.ts";

/** By $INSUNITS. */
const UNITS: Record<string, [name: string, mm: number]> = {
  1: ["inches", 25.4],
  2: ["feet", 304.8],
  4: ["millimetres", 1],
  5: ["centimetres", 10],
  6: ["metres", 1000],
  8: ["microinches", 25.4e-6],
  9: ["mils", 0.0254],
  10: ["yards", 914.4],
  13: ["microns", 0.001],
  14: ["decimetres", 100],
};
/** A whole drawing of fewer units than this is unlikely to be in millimetres. */
const FEWEST_MILLIMETRES = 12;

const FIT_POINTS =
  "Some splines give only points that they pass through. Between those, programs draw them differently.";
const UNDRAWN = new Set(["POINT", "VIEWPORT", "ATTDEF", "XLINE", "RAY"]);
const DIMENSIONS = /DIMENSION|LEADER|TOLERANCE/;
const [BY_BLOCK, BY_LAYER] = [0, 256];

/** What the entities of a block take from its insert. */
interface Context {
  matrix: Matrix;
  pen: Pen;
  lineType: string;
  name?: string;
}

function scaleOf({ header }: DxfFile, source: Source): Scale {
  const said =
    source.format === "garment"
      ? source.texts.map(({ text }) => /^units:\s*(\w)/i.exec(text)?.[1]).find(Boolean)
      : undefined;
  const [name, mm] = UNITS[said ? (keyOf(said) === "E" ? 1 : 4) : Number(header.get("$INSUNITS"))] ?? [];
  if (mm) return { mm, reason: `The file says that it is in ${name}.`, isStated: true };
  const { minX, minY, maxX, maxY } = boxOfCurves(source.strokes);
  if (Math.max(maxX - minX, maxY - minY) < FEWEST_MILLIMETRES && header.get("$MEASUREMENT") !== "1")
    return {
      mm: 25.4,
      reason: "The file names no unit. Its numbers are small, so inches are assumed.",
      isStated: false,
    };
  return { mm: 1, reason: "The file names no unit, so millimetres are assumed.", isStated: false };
}

/** CAD programs draw on a dark screen, so their white is the ink, and would not show on paper. */
const onPaper = (colour: string) => (colour === "#ffffff" ? "#000000" : colour);

function ownColour(record: DxfRecord | undefined): Omit<Pen, "layer"> {
  const rgb = record?.number(420, -1) ?? -1;
  if (rgb >= 0) return { colour: onPaper(hexColour([16, 8, 0].map((bits) => (rgb >> bits) & 255))) };
  const aci = Math.abs(record?.number(62, 7) ?? 7);
  return { colour: onPaper(colourOfIndex(aci)), ...(aci >= 1 && aci <= 255 && { aci }) };
}

const gridOf = (insert: DxfRecord) =>
  [70, 71].map((code) => Math.max(1, Math.floor(insert.number(code, 1)))) as [number, number];

/** A garment's notch is a point with a depth and a direction. */
const notchOf = (point: DxfRecord): Curve =>
  polyline(
    [point.point(10), plus(point.point(10), mappedVector(turn(point.number(50)), [point.number(30), 0]))],
    false,
  );

export function readDxf(bytes: Uint8Array): Source {
  const file = parseDxf(bytes);
  const blockOf = (insert: DxfRecord) => file.blocks.get(keyOf(insert.text(2)));
  checkExpansion(file.entities, (record) => {
    if (record.type === "POLYLINE") return [];
    const block = record.type === "INSERT" && blockOf(record);
    return block
      ? [[block, gridOf(record)[0] * gridOf(record)[1]]]
      : record.members.map((member) => [member, 1]);
  });
  const source = new Source();
  const pieceName = ({ members }: DxfRecord) =>
    members.map((member) => /^piece name:\s*(.+)/i.exec(member.text(1) ?? "")?.[1]).find(Boolean);
  const isGarment = [...file.blocks.values()].some(pieceName);
  source.format = isGarment ? "garment" : "dxf";

  function insert(entity: DxfRecord, context: Context): void {
    const block = blockOf(entity);
    if (!block || block.number(70) & 4) return void source.skip("linked drawing");
    const [[columns, rows], [x, y]] = [gridOf(entity), block.point(10)];
    const own = unescaped(block.text(2) ?? "");
    const name =
      (isGarment && pieceName(block)) || (/^(\*|A\$C|block[\s_]*\d*$)/i.test(own) ? context.name : own);
    const sized = inTurn(shift(-x, -y), scale(entity.number(41, 1), entity.number(42, 1)));
    const placed = inTurn(
      turn(entity.number(50)),
      shift(...entity.point(10)),
      planeOf(entity),
      context.matrix,
    );
    for (let copy = 0; copy < columns * rows; copy++) {
      const step = shift(
        (copy % columns) * entity.number(44),
        Math.floor(copy / columns) * entity.number(45),
      );
      const matrix = inTurn(sized, step, placed);
      if (determinant(matrix) !== 0)
        for (const member of block.members) visit(member, { ...context, matrix, name });
    }
  }

  function visit(entity: DxfRecord, outer: Context): void {
    const { type } = entity;
    const named = unescaped(entity.text(8) ?? "0");
    const layerName = named === "0" ? outer.pen.layer : named;
    const layer = file.layers.get(keyOf(layerName));
    const isFrozen = ((layer?.number(70) ?? 0) & 1) > 0;
    // A layer that is only switched off hides no block whose entities are on other layers.
    const isOff = (layer?.number(62) ?? 0) < 0 && type !== "INSERT";
    if (entity.number(67) === 1 || entity.number(60) === 1) return;
    if (isFrozen || isOff) return void source.notes.add("Layers that are off or frozen are left out.");

    const index = entity.text(420) === undefined ? entity.number(62, BY_LAYER) : undefined;
    const pen = {
      ...(index === BY_BLOCK ? outer.pen : ownColour(index === BY_LAYER ? layer : entity)),
      layer: layerName,
    };
    const ownType = keyOf(entity.text(6)) || "BYLAYER";
    const lineType =
      ownType === "BYBLOCK" ? outer.lineType : ownType === "BYLAYER" ? keyOf(layer?.text(6)) : ownType;
    const group = source.strokes.length;
    const add = (curve: Curve, paint: Paint) =>
      source.add({ ...transformedCurve(curve, outer.matrix), pen, paint, group, name: outer.name });

    if (type === "INSERT") {
      insert(entity, { ...outer, pen, lineType });
      for (const attribute of entity.members) if (!(attribute.number(70) & 1)) visit(attribute, outer);
    } else if (type === "TEXT" || type === "MTEXT" || type === "ATTRIB")
      for (const text of textsOf(entity, pen)) source.write(transformedText(text, outer.matrix));
    else if (type === "HATCH" && entity.number(70) === 1)
      for (const ring of boundariesOf(entity)) add(ring, "fill");
    else if (type === "POINT" && isGarment && entity.text(50)) add(notchOf(entity), "line");
    else if (DIMENSIONS.test(type)) source.skip("dimension");
    else if (!UNDRAWN.has(type)) {
      const curve = curveOf(entity);
      if (type === "SPLINE" && entity.text(10) === undefined) source.notes.add(FIT_POINTS);
      const isDashed = /DASH|DOT|HIDDEN|CENTER|PHANTOM|DIVIDE|BORDER|ACAD_ISO/.test(lineType);
      if (curve) add(curve, type === "SOLID" || type === "TRACE" ? "fill" : isDashed ? "dashed" : "line");
      else source.skip(`${type.slice(0, 30)} item`);
    }
  }

  const top: Context = { matrix: IDENTITY, pen: { layer: "0", colour: "#000000", aci: 7 }, lineType: "" };
  for (const entity of file.entities.members) visit(entity, top);
  source.scale = scaleOf(file, source);
  return source;
}
