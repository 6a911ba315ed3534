import assert from "node:assert/strict";
import { test } from "node:test";
import { flattened } from "../../web/src/geometry/curves.ts";
import { distance } from "../../web/src/geometry/plane.ts";
import { present } from "../present.ts";
import { dxf, dxfBox, read, rounded, rows, rowsOf } from "./support/drawings.ts";

const first = async (content: string | Uint8Array) => present((await read(content)).shapes[0]);
const line = (x: number, y: number, toX: number, toY: number) => `0=LINE 10=${x} 20=${y} 11=${toX} 21=${toY}`;

test("each kind of entity has its size", async () => {
  const vertex = (x: number, y: number, more = "") => `0=VERTEX 10=${x} 20=${y} ${more}`;
  const cases = {
    "0=CIRCLE 10=5 20=5 40=7,5": "15x15",
    "0=LWPOLYLINE 70=1 10=0 20=0 10=20 20=0 42=1 10=20 20=10 10=0 20=10 42=-0.5": "25x10",
    [`0=POLYLINE 70=1 ${vertex(0, 0, "42=1")} ${vertex(20, 0)} ${vertex(99, 99, "70=16")} 0=SEQEND`]: "20x10",
    "0=ELLIPSE 10=0 20=0 11=0 21=20 40=0.5 41=0 42=6.283185307": "20x40",
    [`0=ARC 10=0 20=0 40=10 50=270 51=90 ${line(0, 10, -5, 0)} ${line(0, -10, -5, 0)}`]: "15x20",
    [`0=ARC 10=-30 20=0 40=10 50=270 51=90 230=-1 ${line(30, 10, 35, 0)} ${line(30, -10, 35, 0)}`]: "15x20",
    [`0=ELLIPSE 11=20 21=0 40=0.5 41=0 42=3.14159265359 230=-1 ${line(20, 0, 0, 5)} ${line(-20, 0, 0, 5)}`]:
      "40x15",
    [`0=SPLINE 71=3 40=0 40=0 40=0 40=0 40=1 40=1 40=1 40=1 10=0 20=0 10=0 20=20 10=30 20=20 10=30 20=0 ${line(0, 0, 30, 0)}`]:
      "30x15",
    [`0=SPLINE 71=3 11=0 21=0 11=15 21=12 11=30 21=0 ${line(0, 0, 30, 0)}`]: "30x12",
    "0=SPLINE 70=1 11=10 21=0 11=0 21=10 11=-10 21=0 11=0 21=-10": "20x20",
    "0=HATCH 10=0 20=0 70=1 91=1 92=1 93=2 72=1 10=10 20=0 11=-10 21=0 72=2 10=0 20=0 40=10 50=180 51=360 73=0 97=0 75=0 98=1 10=1 20=1":
      "20x10",
  };
  for (const [entities, size] of Object.entries(cases))
    assert.deepEqual(await rows(dxf(entities)), [`1 of ${size}`], entities);
});

test("a rational spline that is a quarter circle stays on it", async () => {
  const spline = `0=SPLINE 71=2 40=0 40=0 40=0 40=1 40=1 40=1 41=1 41=${Math.SQRT1_2} 41=1 10=100 20=0 10=100 20=100 10=0 20=100`;
  const { drawing } = await first(dxf(`${spline} ${line(0, 0, 100, 0)} ${line(0, 0, 0, 100)}`));
  const radii = flattened(present(drawing.paths[0]), 0.01).map((point) => distance(point, [0, 0]));
  assert.ok(radii.length > 20 && radii.every((radius) => radius < 1e-9 || Math.abs(radius - 100) < 0.001));
});

test("blocks are placed, scaled, turned and repeated, and take their insert's layer and colour", async () => {
  const blocks = `0=BLOCK 2=Tab 10=5 20=5 ${dxfBox(5, 5, 20, 10, "8=0 62=0")} 0=ENDBLK 0=BLOCK 2=*U1 0=INSERT 2=TAB 41=2 50=90 0=ENDBLK`;
  const { label, quantity, drawing } = await first(
    dxf("0=INSERT 2=Tab 8=Ply 62=1 70=3 71=2 44=30 45=15", { blocks }),
  );
  const { layer, colour, aci } = present(drawing.paths[0]);
  assert.deepEqual([label, quantity, layer, colour, aci], ["Tab", 6, "Ply", "#ff0000", 1]);
  const mirrored = `0=INSERT 2=*U1 10=100 230=-1 ${dxfBox(-98, 2, 6, 6)}`;
  assert.deepEqual(await rows(dxf(mirrored, { blocks })), ["1 of 10x40 holes:1"]);
});

test("layers give colours and meanings, and what is frozen, off or on paper is left out", async () => {
  const tables = "0=LAYER 2=Engrave 62=30 0=LAYER 2=Ice 70=1 0=LAYER 2=Off 62=-1 0=LAYER 2=Bends 6=DASHED";
  const inner = ["8=ENGRAVE", "8=Ice", "8=Off", "67=1", "6=HIDDEN2 420=1193046", "8=Holes"].map((more, i) =>
    dxfBox(2 + 8 * i, 2, 5, 5, more),
  );
  const { drawing } = await first(dxf(`${dxfBox(0, 0, 90, 30)} ${inner.join(" ")}`, { tables }));
  assert.deepEqual(
    drawing.paths.map(({ role, colour }) => `${role} ${colour}`),
    ["outer #000000", "inner #000000", "mark #ff7f00", "mark #123456"],
  );
});

test("white lines are black on paper, by their index and as a true colour", async () => {
  for (const white of ["62=7", "62=255", "62=7 420=16777215"]) {
    const { drawing } = await first(dxf(dxfBox(0, 0, 90, 30, white)));
    assert.equal(present(drawing.paths[0]).colour, "#000000", white);
  }
});

test("a DXF's unit is the one it states, and an assumed one is said to be", async () => {
  const cases: [header: string, side: number, mm: number, isStated: boolean][] = [
    ["9=$INSUNITS 70=1", 50, 25.4, true],
    ["9=$INSUNITS 70=5", 5, 10, true],
    ["9=$INSUNITS 70=0", 50, 1, false],
    ["", 5, 25.4, false],
    ["9=$MEASUREMENT 70=1", 5, 1, false],
  ];
  for (const [header, side, mm, isStated] of cases) {
    const { largest, scale } = await read(dxf(dxfBox(0, 0, side, side), { header }));
    assert.deepEqual([largest?.[0], scale.isStated], [side * mm, isStated], header);
  }
});

test("text is decoded by its code page, and loses its formatting", async () => {
  const texts =
    "0=TEXT 10=5 20=5 40=4 1=\xcf\xee\xeb\xea\xe0_%%c5 0=MTEXT 10=5 20=40 40=3 71=1 1={\\fArial|b1;T\\U+00FCr}\\P\\S1/2;";
  const bytes = Buffer.from(
    dxf(`${dxfBox(0, 0, 90, 50)} ${texts}`, { header: "9=$DWGCODEPAGE 3=ANSI_1251" }),
    "latin1",
  );
  const { drawing } = await first(bytes);
  assert.deepEqual(
    drawing.texts.map(({ text, at }) => [text, rounded(at[1])]),
    [
      ["Полка Ø5", 5],
      ["Tür", 37],
      ["1/2", 32],
    ],
  );
});

test("binary DXF is read, with codes of one byte or of two", async () => {
  const tags = [
    [0, "SECTION"],
    [2, "ENTITIES"],
    [0, "CIRCLE"],
    [62, 1],
    [10, 0],
    [20, 0],
    [40, 12.5],
    [0, "ENDSEC"],
    [0, "EOF"],
  ] as const;
  const bytesOf = (code: number, value: string | number) =>
    typeof value === "string"
      ? Buffer.from(`${value}\0`)
      : Buffer.from((code === 62 ? Int16Array : Float64Array).of(value).buffer);
  for (const width of [1, 2]) {
    const body = tags.flatMap(([code, value]) => [
      Buffer.from([code, 0].slice(0, width)),
      bytesOf(code, value),
    ]);
    const bytes = Buffer.concat([Buffer.from("AutoCAD Binary DXF\r\n\x1a\0"), ...body]);
    assert.deepEqual(await rows(bytes), ["1 of 25x25"]);
    await assert.rejects(read(bytes.subarray(0, -25)), /cut short/);
  }
});

test("a garment's pattern has its name, its seam line, its grain line and its notch", async () => {
  const piece = `${dxfBox(0, 0, 20, 30, "8=1")} ${dxfBox(1, 1, 18, 28, "8=14")} ${dxfBox(0, 0, 20, 30, "8=84")} ${line(9, 5, 9, 25)} 8=7
    0=POINT 8=4 10=0 20=15 30=0.25 50=0 0=TEXT 8=1 10=5 20=5 1=Piece_Name:_Back`;
  const reading = await read(
    dxf("0=INSERT 2=B1 8=1 0=TEXT 8=1 1=Units:_ENGLISH", {
      header: "",
      blocks: `0=BLOCK 2=B1 ${piece} 0=ENDBLK`,
    }),
  );
  assert.deepEqual([rowsOf(reading), reading.shapes[0]?.label], [["1 of 508x762 marks:3"], "Back"]);
});

test("a DXF that is damaged or past a limit is refused with the cause", async () => {
  const block = (body: string) => ({ blocks: `0=BLOCK 2=A ${body} 0=ENDBLK` });
  const cases: [string, RegExp][] = [
    ["", /neither an SVG nor a DXF/],
    ["width,height\n1,2\n", /neither an SVG nor a DXF/],
    ["AC1027\0\0", /DWG/],
    [dxf(dxfBox(0, 0, 9, 9)).slice(0, -40), /cut short/],
    [dxf("0=CIRCLE 40=ten"), /“ten” stands where a number belongs/],
    [dxf("0=3DSOLID"), /no lines to cut. Not read: 1 3DSOLID item/],
    [dxf("0=INSERT 2=A", block("0=INSERT 2=A")), /contains itself/],
    [dxf("0=INSERT 2=A 70=30000 71=30000", block("0=CIRCLE 40=1")), /more than 500,000 items/],
  ];
  for (const [text, cause] of cases) await assert.rejects(read(text), cause);
});
