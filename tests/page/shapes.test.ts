import assert from "node:assert/strict";
import { test } from "node:test";
import { checkJob, openFile, pack, pinPiece, textAt } from "snugpack/unstable";
import { type Curve, flattened, polyline } from "../../web/src/geometry/curves.ts";
import { offset, union } from "../../web/src/geometry/offsetting.ts";
import {
  boxOfCuts,
  type DrawnPath,
  type PartDrawing,
  partDrawing,
  type Role,
} from "../../web/src/geometry/part-drawing.ts";
import { outlineAt } from "../../web/src/geometry/placing.ts";
import { boxAround, type Point, signedArea } from "../../web/src/geometry/plane.ts";
import { sameProblem, toDraft, toJob, withEdits } from "../../web/src/job/columns.ts";
import { converted } from "../../web/src/job/conversion.ts";
import { BLANK_DRAFT, type Draft, rowAt, textsOf, withCell, withoutRow } from "../../web/src/job/draft.ts";
import { draftOf, GANG_SHEET } from "../../web/src/job/examples.ts";
import { withList } from "../../web/src/job/merging.ts";
import { withShapesInProportion } from "../../web/src/job/outlines.ts";
import { rowChecker } from "../../web/src/job/survey.ts";
import { allowedAngles } from "../../web/src/plan/angles.ts";
import { carriedTo } from "../../web/src/search/carrying.ts";
import {
  shapeOf,
  withAllowances,
  withFoldOpened,
  withMirroredCopy,
  withShapeTurned,
} from "../../web/src/shapes/changes.ts";
import { drawingOf } from "../../web/src/shapes/drawings.ts";
import { drawingsFile, drawingsIn } from "../../web/src/shapes/drawings-file.ts";
import { box, garment } from "../../web/src/shapes/examples.ts";
import { grainLinesOf } from "../../web/src/shapes/grain.ts";
import { drawingsThatSuit } from "../../web/src/shapes/matching.ts";
import { type Fold, foldsOf } from "../../web/src/shapes/mirroring.ts";
import { copiesOfPicture, withoutPictures } from "../../web/src/shapes/picture-rows.ts";
import { withShapes } from "../../web/src/shapes/rows.ts";
import { commonTurning, turningOf, withTurning } from "../../web/src/shapes/turning.ts";
import { readJob, storedForm } from "../../web/src/storage/job-records.ts";

const path = (role: Role, curve: Curve): DrawnPath => ({ ...curve, role, layer: "0", colour: "#ff0000" });
const points = (text: string) => text.split(" ").map((point) => point.split(",").map(Number) as Point);

/** A quarter of a disc of radius 100, with a mark and a word. */
const QUARTER = partDrawing(
  [
    path("outer", {
      start: [0, 0],
      closed: true,
      segments: [
        { kind: "line", to: [100, 0] },
        { kind: "arc", to: [0, 100], centre: [0, 0], sweep: Math.PI / 2 },
        { kind: "line", to: [0, 0] },
      ],
    }),
    path("mark", polyline(points("10,20 30,20"), false)),
  ],
  [{ text: "Yoke", at: [10, 40], anchor: "start", height: 5, angle: 0, layer: "0", colour: "#000000" }],
);

const withQuarter = (unit = "mm") =>
  withShapes({ ...BLANK_DRAFT, unit, width: "900" }, [{ label: "Yoke", quantity: 2, drawing: QUARTER }]);
const drawn = (draft: Draft, row = 0) => drawingOf(toJob(draft), row, draft.drawings) as PartDrawing;
const sidesOf = (draft: Draft, row = 0) => [rowAt(draft.cells, row).w, rowAt(draft.cells, row).h];
const marksOf = ({ paths }: PartDrawing) =>
  paths
    .filter(({ role }) => role === "mark")
    .map((mark) =>
      flattened(mark, 1)
        .map((at) => at.map((value) => +value.toFixed(3)))
        .join(" "),
    );
const areaOf = (rings: Point[][]) => rings.reduce((sum, ring) => sum + signedArea(ring), 0);
const leftFold = (draft: Draft) =>
  foldsOf(shapeOf(draft, rowAt(draft.cells, 0)).plain).find(
    ({ from, to }) => from[0] === 0 && to[0] === 0,
  ) as Fold;

async function opened(job: object): Promise<Draft> {
  const file = JSON.stringify({ format: "snugpack-job", version: 3, width: 100, ...job });
  return toDraft((await openFile(new TextEncoder().encode(file))).job);
}

/** The core takes the job, and each drawing has the box of its outline. */
async function assertSound(draft: Draft): Promise<void> {
  const job = toJob(draft);
  await checkJob(job);
  for (const part of job.parts.quantity.keys()) {
    const [cuts, rings] = [boxOfCuts(drawn(draft, part)), boxAround(outlineAt(job, part).flat())];
    for (const side of ["minX", "minY", "maxX", "maxY"] as const)
      assert.ok(Math.abs(cuts[side] - rings[side]) < 1e-4 * rings.maxX, `${side} of part ${part}`);
  }
}

test("an offset grows a frame outwards and shrinks its hole, and a union joins what overlaps", () => {
  const frame = [points("0,0 10,0 10,10 0,10"), points("2,2 8,2 8,8 2,8")];
  assert.equal(areaOf(offset(frame, 1, { corners: "sharp" })), 12 * 12 - 4 * 4);
  assert.ok(Math.abs(areaOf(offset(frame, 1)) - (140 + Math.PI - 16)) < 0.05);
  assert.equal(areaOf(union([frame, [points("5,0 15,0 15,10 5,10")]])), 150 - 3 * 6);
});

test("outlines and angles go from a job to a draft and back, and an edit of them is another problem", async () => {
  const parts = [
    { outline: [points("-1,-1 3,-1 -1,2")], angles: [0, 45], drawing: "d" },
    { w: 1, h: 2 },
  ];
  const draft = await opened({ angles: [0, 180], parts });
  const job = toJob(draft);
  assert.deepEqual(
    [job.angles, outlineAt(job, 0), sidesOf(draft)],
    [[0, 180], parts[0]?.outline, ["4", "3"]],
  );
  assert.deepEqual(
    [0, 1].map((row) => turningOf(draft, rowAt(draft.cells, row))),
    ["0,45", "0,180"],
  );
  assert.equal(withEdits(draft, job), draft);
  assert.ok(sameProblem(draft, withCell(draft, 0, "drawing", "e")));
  assert.ok(!sameProblem(draft, withTurning(draft, [0], "any")));
  assert.ok(!sameProblem(draft, withoutRow(withMirroredCopy(draft, 0), 0)));
});

test("a shape keeps its arcs in another unit and at another size, and comes back to the digit", async () => {
  const draft = withQuarter();
  const inches = converted({ ...draft, unit: "in" }, "mm");
  const smaller = withShapesInProportion(withCell(inches, 0, "w", "3"), 0, "w");
  assert.deepEqual([sidesOf(inches), sidesOf(smaller)], [sidesOf(withQuarter("in")), ["3", "3"]]);
  for (const changed of [inches, smaller]) {
    await assertSound(changed);
    assert.equal(drawn(changed).paths[0]?.segments[1]?.kind, "arc");
  }
  assert.deepEqual(marksOf(drawn(smaller)), ["0.3,0.6 0.9,0.6"]);
  assert.ok(sameProblem(converted({ ...inches, unit: "mm" }, "in"), draft));
});

test("a mirrored copy has mirrored marks and angles, and words that can be read", async () => {
  const draft = withMirroredCopy(withTurning(withQuarter(), [0], "0,30"), 0);
  await assertSound(draft);
  const { label, quantity, angles } = rowAt(draft.cells, 1);
  assert.deepEqual(
    [label, quantity, angles, marksOf(drawn(draft, 1))],
    ["Yoke, mirrored", "2", "0,330", ["90,20 70,20"]],
  );
  const { at, angle, anchor, mirrored } = drawn(draft, 1).texts[0] ?? {};
  assert.deepEqual([at, angle, anchor, mirrored], [[90, 40], 0, "end", undefined]);
  assert.ok(outlineAt(toJob(draft), 1)[0]?.some(([x, y]) => x === 100 && y === 100));
});

test("a half is opened out along a straight edge, with its arcs and both its marks", async () => {
  const half = withQuarter();
  assert.equal(foldsOf(QUARTER).length, 2);
  const whole = withFoldOpened(half, 0, leftFold(half));
  await assertSound(whole);
  assert.deepEqual(
    [sidesOf(whole), marksOf(drawn(whole))],
    [
      ["200", "100"],
      ["110,20 130,20", "90,20 70,20"],
    ],
  );
  assert.deepEqual(
    drawn(whole).paths[0]?.segments.map(({ kind }) => kind),
    ["line", "arc", "arc", "line"],
  );
});

test("a bay in the fold of a bare outline becomes a hole, whichever way the outline runs", async () => {
  const ring = points("0,0 3,0 3,5 0,5 0,3 1,3 1,2 0,2");
  for (const outline of [[ring], [ring.toReversed()]]) {
    const half = await opened({ parts: [{ outline }] });
    const whole = withFoldOpened(half, 0, leftFold(half));
    await assertSound(whole);
    assert.deepEqual(outlineAt(toJob(whole), 0).map(signedArea), [30, -2]);
  }
});

test("an allowance leaves the seam line on a layer of its own, and can be changed and taken off", async () => {
  const plain = withQuarter();
  const [wide, narrow] = [
    withAllowances(plain, [0], 15),
    withAllowances(withAllowances(plain, [0], 15), [0], 10),
  ];
  await assertSound(wide);
  assert.deepEqual(
    [wide, narrow].map((draft) => Math.round(Number(sidesOf(draft)[0]))),
    [130, 120],
  );
  const pens = drawn(narrow).paths.map(({ role, layer, colour }) => `${role} ${layer} ${colour}`);
  assert.deepEqual(pens, ["mark Seam line #0000ff", "mark 0 #ff0000", "outer 0 #ff0000"]);
  assert.deepEqual(drawn(withAllowances(narrow, [0], 0)), QUARTER);

  const whole = withFoldOpened(narrow, 0, leftFold(narrow));
  assert.equal(Math.round(Number(sidesOf(whole)[0])), 220, "none is left at the fold");
  const inches = withAllowances(withQuarter("in"), [0], 0.625);
  assert.equal(shapeOf(inches, rowAt(inches.cells, 0)).allowance, 0.625);
});

test("new shapes turn as the others do, and a list keeps its own angles when it joins a job", async () => {
  const cloth = withTurning(withQuarter(), [0], "0,180");
  assert.equal(commonTurning(withShapes(cloth, [{ label: "", quantity: 1, drawing: QUARTER }])), "0,180");
  const list = await opened({ angles: "any", parts: [{ outline: [points("0,0 4,0 0,3")] }] });
  const { draft } = withList(cloth, list, false);
  assert.deepEqual(
    [textsOf(draft.cells.angles), draft.angles, draft.drawings],
    [["0,180", "any"], undefined, cloth.drawings],
  );
});

test("a row is faulty if its shape cannot fit, or if it is banded beside shapes", () => {
  const faultOf = (draft: Draft, row = 0) => rowChecker(draft)(rowAt(draft.cells, row)).w;
  const narrow = { ...withQuarter(), width: "90" };
  assert.match(faultOf(narrow) ?? "", /Both sides exceed/);
  assert.equal(faultOf(withTurning(narrow, [0], "any")), undefined);
  const board = withCell(withCell(withCell(withQuarter(), 1, "w", "5"), 1, "h", "5"), 1, "edges", "1,0,0,0");
  assert.match(faultOf(board, 1) ?? "", /no banding/);
  assert.equal(faultOf(withCell(board, 1, "material", "Oak"), 1), undefined);
});

test("only a job with shapes is stored in the form that earlier pages refuse, with the drawings in use", () => {
  const stored = (draft: Draft) => storedForm({ id: "a", origin: "own", version: 2, draft, traces: [] });
  const edited = withAllowances(withQuarter(), [0], 10);
  assert.deepEqual(
    [stored(edited).version, edited.drawings?.size, stored(edited).draft.drawings?.size],
    [4, 2, 1],
  );
  assert.deepEqual(drawn(readJob(structuredClone(stored(edited))).draft), drawn(edited));
  for (const draft of [draftOf(GANG_SHEET), withoutRow(edited, 0)]) {
    const { version, draft: kept } = stored(draft);
    assert.deepEqual([version, "drawings" in kept, "outline" in kept.cells], [2, false, false]);
  }
});

test("the file of drawings gives back what was written, and refuses what is damaged or newer", async () => {
  const draft = withMirroredCopy(withAllowances(withQuarter(), [0], 10), 0);
  const text = (await drawingsFile(draft)?.text()) ?? "";
  const read = (file: string) => drawingsIn(new Blob([file]));
  assert.deepEqual(await read(text), new Map([...(draft.drawings ?? [])].slice(1)));
  assert.equal(await read('{"format": "other"}'), undefined);
  for (const damaged of [
    text.slice(0, 300),
    text.replace("#ff0000", "red"),
    text.replace('"arc"', '"spiral"'),
  ])
    await assert.rejects(read(damaged), /damaged/);
  await assert.rejects(read(text.replace('"version": 1', '"version": 2')), /newer version/);
});

test("a pinned shape stays pinned in another unit, and beside its mirrored copy", async () => {
  const loose = { ...withQuarter(), spacing: "2" };
  const job = toJob(loose);
  const plan = await pack(job, { work: 1, workers: 1 });
  const pinned = await pinPiece({ job, plan }, { layout: 0, piece: 1 }, true);
  const draft = withEdits(loose, pinned.job);
  for (const edited of [converted({ ...draft, unit: "in" }, "mm"), withMirroredCopy(draft, 0)]) {
    const carried = await carriedTo(edited, [{ job: pinned.job, plan: pinned.plan }]);
    assert.deepEqual(
      carried?.job.stock?.[0]?.pinned?.map(({ part }) => part),
      [0],
    );
    assert.ok(carried.plan.placements.part.includes(0));
    await checkJob(carried.job);
  }
});

test("a drawing joins a job from a file only if the outline is still its own", async () => {
  for (const saved of [box(), garment(), converted({ ...withQuarter(), unit: "in" }, "mm")]) {
    const suited = drawingsThatSuit(toDraft(toJob(saved)), saved.drawings ?? new Map());
    assert.deepEqual(
      suited.map(([name]) => name),
      textsOf(saved.cells.drawing),
    );
  }
  const { drawings = new Map(), ...bare } = withQuarter();
  const [ring] = JSON.parse(rowAt(bare.cells, 0).outline);
  for (const edited of [
    [points("0,0 100,0 0,100")],
    [ring, points("20,20 40,20 20,40")],
    [points("0,0 100,0 100,100 0,100")],
  ])
    assert.deepEqual(drawingsThatSuit(withCell(bare, 0, "outline", JSON.stringify(edited)), drawings), []);
});

test("a file of drawings with an arc of endless turns is refused", async () => {
  const text = (await drawingsFile(withQuarter())?.text()) ?? "";
  await assert.rejects(drawingsIn(new Blob([text.replace(/"sweep":[\d.]+/, '"sweep":1e12')])), /damaged/);
});

test("a piece is stood upright by its grain line, with its marks and its allowance", async () => {
  const drawing = partDrawing([
    path("outer", polyline(points("30,0 110,60 80,100 0,40"), true)),
    { ...path("mark", polyline(points("35,35 75,65"), false)), layer: "7" },
    path("mark", polyline(points("10,40 100,60"), false)),
  ]);
  const slanting = withAllowances(
    withShapes({ ...BLANK_DRAFT, width: "900" }, [{ label: "", quantity: 1, drawing }]),
    [0],
    10,
  );
  const [grain] = grainLinesOf(shapeOf(slanting, rowAt(slanting.cells, 0)).plain);
  const upright = withShapeTurned(slanting, 0, grain?.degrees ?? 0);
  assert.deepEqual(
    sidesOf(upright).map((side) => (+side).toFixed(1)),
    ["70.0", "120.0"],
  );
  const { start, segments } = drawn(upright).paths.find(({ layer }) => layer === "7") as DrawnPath;
  assert.deepEqual(
    [start, segments[0]?.to].flat().map((value) => value?.toFixed(1)),
    ["35.0", "35.0", "35.0", "85.0"],
  );
  await assertSound(upright);
});

test("the shapes of a picture take its rows and its quantity, and no other's", () => {
  const rows = [
    ["a.svg", "3"],
    ["b.svg", "5"],
    ["a.svg", ""],
  ] as const;
  const job = rows.reduce(
    (to, [name, quantity], row) => withCell(withCell(to, row, "picture", name), row, "quantity", quantity),
    BLANK_DRAFT,
  );
  assert.deepEqual(
    ["a.svg", "b.svg"].map((name) => copiesOfPicture(job, name)),
    [4, 5],
  );
  assert.deepEqual(textsOf(withoutPictures(job, ["a.svg"]).cells.picture), ["b.svg"]);
});

test("the page allows an outline just the angles that the core does", async () => {
  for (const ofJob of [{ rotate: false }, { rotate: true }, { angles: [0, 180] }, { angles: "any" }]) {
    for (const own of [{}, { rotate: false }, { rotate: true }, { rotate: false, angles: [0, 45] }]) {
      const parts = [{ outline: [points("0,0 9,0 0,5")], ...own }];
      const allowed = allowedAngles(toJob(await opened({ ...ofJob, parts })), 0);
      for (const angle of [45, 90, 180]) {
        const stock = [{ w: 100, pinned: [{ part: 0, x: 0, y: 0, angle }] }];
        const isTaken = await opened({ ...ofJob, parts, width: undefined, stock })
          .then((draft) => checkJob(toJob(draft)))
          .then(
            () => true,
            () => false,
          );
        assert.equal(allowed?.includes(angle) ?? true, isTaken, JSON.stringify([ofJob, own, angle]));
      }
    }
  }
});

test("both examples are jobs that the core takes", async () => {
  for (const example of [box(), garment()]) await assertSound(example);
  assert.equal(textAt(garment().cells.label, 3), "Sleeve, mirrored");
});
