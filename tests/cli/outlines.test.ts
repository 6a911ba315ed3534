import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { present } from "../present.ts";
import { command, golden, jsonOf, outputOf, read, refused, root, scratch, scratchFile } from "./command.ts";

type Point = [number, number];
type Piece = { part: number; x: number; y: number; angle: number };

const stored = golden("layout-outlines.json");
const written = (format: string) => outputOf(command, ["solve", stored, "--work", "1", "--format", format]);
const { plan, ...job } = JSON.parse(written("layout"));
const pieces: Piece[] = plan.layouts[0].placements;

function ringsOf({ part, x, y, angle }: Piece): Point[][] {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const turned = (job.parts[part].outline as Point[][]).map((ring) =>
    ring.map(([x, y]): Point => [x * cos - y * sin, x * sin + y * cos]),
  );
  const low = (axis: 0 | 1) => Math.min(...turned.flat().map((point) => point[axis]));
  return turned.map((ring) => ring.map((point) => [point[0] - low(0) + x, point[1] - low(1) + y]));
}

function isInside([x, y]: Point, rings: Point[][]): boolean {
  const crossed = rings.flatMap((ring) =>
    ring.filter(([x1, y1], i) => {
      const [x2, y2] = present(ring.at(i - 1));
      return y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
    }),
  );
  return crossed.length % 2 === 1;
}

/** All the plan's rings, and none before one that lies inside it. */
function assertDrawn(rings: Point[][]): void {
  const texts = (all: Point[][]) =>
    all
      .map((ring) =>
        ring
          .flat()
          .map((n) => Math.round(n * 1e5) + 0)
          .join(),
      )
      .sort();
  assert.deepEqual(texts(rings), texts(pieces.flatMap(ringsOf)));
  const around = rings.map((ring) =>
    rings.flatMap((other, at) => (other !== ring && isInside(present(ring[0]), [other]) ? at : [])),
  );
  assert.ok(
    around.some(({ length }) => length === 2),
    "a piece lies in a hole",
  );
  assert.ok(around.every((outer, inner) => outer.every((at) => at > inner)));
}

test("DXF has every ring at true scale, inner ones first, and each label inside its piece", () => {
  const file = scratchFile("outlines.dxf", written("dxf"));
  const drawing = JSON.parse(outputOf("/usr/bin/python3", [join(root, "tests/cli/read_dxf.py"), file]));
  assert.deepEqual([drawing.repairs, drawing.units], [[], "mm"]);
  assertDrawn(drawing.outlines);
  assert.equal(drawing.centres.length, pieces.length);
  assert.ok(pieces.every((piece, at) => isInside(drawing.centres[at], ringsOf(piece))));
});

test("SVG has a path for each piece, and CSV its angle", () => {
  const paths = [...written("svg").matchAll(/<path fill-rule="evenodd" d="(.*?)"/g)];
  assert.equal(paths.length, pieces.length);
  const rings = paths.flatMap(([, path]) => [...present(path).matchAll(/M(.*?)Z/g)]);
  const pointOf = (text: string): Point => [
    Number(text.split(" ")[0]),
    plan.layouts[0].h - Number(text.split(" ")[1]),
  ];
  assertDrawn(rings.map(([, ring]) => present(ring).split("L").map(pointOf)));

  const angles = written("csv")
    .trim()
    .split("\r\n")
    .map((row) => row.split(",").at(-1));
  assert.deepEqual(angles, ["angle", ...pieces.map(({ angle }) => String(angle))]);
});

test("verify holds a plan to the angles that are allowed", () => {
  assert.match(outputOf(command, ["verify", stored, stored]), /^Valid/);
  const unpinned = scratchFile("unpinned.json", { ...job, stock: [{ ...job.stock[0], pinned: [] }] });
  refused(["verify", unpinned, stored, "--angles", "0,180"], /Not valid/, "", 1);
  refused(["read", stored, "--angles", "half"], /--angles: "half" is neither/);
  assert.equal(jsonOf(["read", unpinned, "--angles", "any"]).angles, "any");
});

test("another program's plan may pad its boxes, but not understate them or hide an overlap in them", () => {
  const wedge = { quantity: 2, angles: "any", outline: JSON.parse("[[[0,0],[40,0],[0,30]]]") };
  const wedges = { format: "snugpack-job", version: 3, width: 100, parts: [wedge] };
  const file = scratchFile("wedges.json", wedges);
  const planWith = (padding: number, x = 0, cost = 0) => {
    const [w, h] = [70 * Math.SQRT1_2 + padding, 40 * Math.SQRT1_2 + padding];
    const placements = [
      { part: 0, x, y: 20, w, h, rotated: false, angle: 45 },
      { part: 0, x: 60, y: 0, w: 30, h: 40, angle: 90 },
    ];
    const layouts = [{ stock: 0, w: 100, h: 20 + h, placements }];
    return { format: "snugpack-plan", cost: 100 * (20 + h) + cost, layouts };
  };
  const verifying = (plan: object) => ["verify", file, scratchFile("padded.json", plan)];
  for (const padding of [0, 0.005]) assert.match(outputOf(command, verifying(planWith(padding))), /^Valid/);
  const both = scratchFile("both.json", { ...wedges, plan: planWith(0.005) });
  assert.equal(jsonOf(["solve", file, "--from", both, "--work", "1"]).unplaced.length, 0);
  for (const padding of [-0.005, 0.5]) refused(verifying(planWith(padding)), /should measure/, "", 1);
  refused(verifying(planWith(0.005, 50)), /overlap/, "", 1);
  refused(verifying(planWith(0.005, 0, -1)), /claims a cost/, "", 1);
});

test("a batch of sparrow's files tells the share that is covered", () => {
  const shape = { type: "simple_polygon", data: JSON.parse("[[0,0],[4,0],[0,3]]") };
  const file = scratchFile("wedge.json", {
    strip_height: 3,
    items: [{ demand: 1, allowed_orientations: [0], shape }],
  });
  const table = outputOf(command, ["solve", file, file, "--work", "1"]).trim().split("\n");
  assert.deepEqual(
    table.map((line) => line.split(" ").at(-1)),
    ["covered", "50.00%", "50.00%", "50.00%"],
  );
  outputOf(command, ["solve", file, file, "--work", "1", "-o", join(scratch, "table.csv")]);
  assert.match(read(join(scratch, "table.csv")), /,covered\r\n.*,50\.00\r\n/);
});
