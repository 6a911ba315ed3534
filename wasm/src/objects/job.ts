import { type JobColumns, type TextColumn, textAt, textColumn } from "../columns.js";
import { demand, isArrayOfObjects, isObject, SnugpackError } from "../error.js";
import type { AnyJob, AnyPart, Edges, GivenJob } from "../types.js";
import { decimalOf, demandFormat, withNumbers } from "./fields.js";
import { anglesFromText, anglesGiven, anglesToText, outlineFromText, outlineToText } from "./outline.js";
import {
  demandSides,
  marginsToColumns,
  minOffcutFromColumns,
  preferencesToColumns,
  SIDES,
  stockFromColumns,
  stockToColumns,
} from "./stock.js";

function rotateOf(owner: { rotate?: boolean }): number {
  demand(typeof (owner.rotate ?? true) === "boolean", "rotate must be true or false.");
  return Number(owner.rotate ?? -1);
}

function edgesToColumn({ parts, banding = [] }: GivenJob): Uint8Array | undefined {
  if (!parts.some((part) => isObject(part.edges))) return undefined;
  const column = new Uint8Array(parts.length * SIDES.length);
  parts.forEach(({ edges }, part) => {
    if (!isObject(edges)) return;
    demandSides(edges, `The "edges" of part ${part + 1}`);
    SIDES.forEach((side, place) => {
      const number = banding.findIndex(({ name }) => name === edges[side]) + 1;
      const message = `Part ${part + 1} has the banding "${edges[side]}", which the job's "banding" does not list.`;
      if (edges[side] && !number) throw new SnugpackError({ code: "invalid", message, part });
      column[part * SIDES.length + place] = number;
    });
  });
  return column;
}

export function jobToColumns(job: GivenJob): JobColumns {
  demand(Array.isArray(job?.parts), 'A job needs "parts", an array.');
  demandFormat(job, "snugpack-job", 3);
  const { parts, stock = [], margin, cuts, stages, firstCut, banding = [], runs = [] } = job;
  demand(Array.isArray(stock), '"stock" must be an array.');
  demand(isArrayOfObjects(banding), '"banding" must be an array of objects.');
  demand(
    isArrayOfObjects(runs) && runs.every((run) => Array.isArray(run.parts)),
    '"runs" must be an array of objects, each with an array of "parts".',
  );
  demand(
    job.width !== undefined || stock.length > 0,
    'The job needs the strip\'s width, or "stock".',
    "needs-width",
  );
  const outlines = parts.map((part, row) => outlineToText(part?.outline, row, job.version));
  const part = parts.findIndex(
    (part, row) => !isObject(part) || (!outlines[row] && (part.w === undefined || part.h === undefined)),
  );
  if (part >= 0)
    throw new SnugpackError({ code: "invalid", message: `Part ${part + 1} needs "w" and "h".`, part });

  const texts = (key: "label" | "material" | "picture") =>
    textColumn(parts.map((part) => String(part[key] ?? "")));
  const textsIfAny = (key: "material" | "picture") =>
    parts.some((part) => part[key]) ? texts(key) : undefined;
  const columnIfAny = (cells: string[]) => (cells.some(Boolean) ? textColumn(cells) : undefined);
  const sizes = (key: "w" | "h") =>
    textColumn(parts.map((part) => (part[key] === undefined ? "" : decimalOf(part, key))));
  return {
    name: String(job.name ?? ""),
    unit: String(job.unit ?? ""),
    width: stock.length > 0 ? "" : decimalOf(job, "width"),
    stock: stock.map((entry, index) => stockToColumns(entry, index, job.version)),
    spacing: decimalOf(job, "spacing", 0),
    ...(isObject(margin)
      ? { margin: "0", margins: marginsToColumns(margin) }
      : { margin: decimalOf(job, "margin", 0) }),
    rotate: rotateOf(job) === 1,
    angles: anglesGiven(job.angles, job.version),
    cuts,
    stages,
    firstCut,
    ...preferencesToColumns(job),
    banding: banding.map((band) => ({ name: band.name, thickness: decimalOf(band, "thickness", 0) })),
    runs: runs.map(({ parts, direction }) => ({ parts, direction })),
    parts: {
      w: sizes("w"),
      h: sizes("h"),
      label: texts("label"),
      quantity: new Float64Array(parts.map((part) => part.quantity ?? 1)),
      rotate: new Int8Array(parts.map(rotateOf)),
      material: textsIfAny("material"),
      picture: textsIfAny("picture"),
      edges: edgesToColumn(job),
      outline: columnIfAny(outlines),
      angles: columnIfAny(parts.map((part) => anglesToText(anglesGiven(part.angles, job.version)))),
      drawing: columnIfAny(
        parts.map((part, row) => (outlines[row] || job.version === 3 ? String(part.drawing ?? "") : "")),
      ),
    },
  };
}

/** For a job that goes with a solution. Version 1 knows no materials, so its parts may use the key as they like. */
export function stripJobToColumns(job: GivenJob): JobColumns {
  const columns = jobToColumns(job);
  if ((job.version ?? 1) > 1 || job.stock !== undefined || job.cuts !== undefined) return columns;
  const parts = { ...columns.parts, material: undefined, picture: undefined };
  return { ...columns, stages: undefined, firstCut: undefined, parts };
}

function edgesFromColumn({ parts, banding = [] }: JobColumns, row: number): Edges | undefined {
  const named = SIDES.flatMap((side, place) => {
    const band = banding[(parts.edges?.[row * SIDES.length + place] ?? 0) - 1];
    return band ? [[side, band.name]] : [];
  });
  return named.length > 0 ? Object.fromEntries(named) : undefined;
}

function partsFromColumns(job: JobColumns): AnyPart[] {
  const { parts } = job;
  const textOf = (column: TextColumn | undefined, row: number) => column && textAt(column, row);
  return Array.from(parts.quantity, (quantity, row) => {
    const part: AnyPart = withNumbers({ w: textAt(parts.w, row), h: textAt(parts.h, row) }, {});
    part.quantity = quantity;
    for (const key of ["label", "material", "picture", "drawing"] as const) {
      const text = textOf(parts[key], row);
      if (text) part[key] = text;
    }
    if (parts.rotate[row] !== -1) part.rotate = parts.rotate[row] === 1;
    const edges = parts.edges && edgesFromColumn(job, row);
    if (edges) part.edges = edges;
    const [angles, outline] = [textOf(parts.angles, row), textOf(parts.outline, row)];
    if (angles) part.angles = anglesFromText(angles);
    if (outline) part.outline = outlineFromText(outline);
    return part;
  });
}

/** Takes columns as the engine gives them: with none of the later versions' fields unless the job needs it. */
export function jobFromColumns(columns: JobColumns): AnyJob {
  const {
    name,
    unit,
    width,
    stock,
    spacing,
    margin,
    margins,
    rotate,
    parts,
    minOffcut,
    banding,
    stored,
    ...rules
  } = columns;
  const version =
    stored?.version ?? (stock || margins || rules.cuts || parts.material || parts.picture ? 2 : 1);
  const head = { format: "snugpack-job", version, ...(name && { name }), ...(unit && { unit }) } as const;
  const sizes = { width: stock ? undefined : width, spacing, margin: margins ? undefined : margin };
  const job: AnyJob = Object.assign(withNumbers(sizes, head), {
    rotate,
    ...rules,
    parts: partsFromColumns(columns),
  });
  if (stock) job.stock = (stored?.stock ?? stock).map(stockFromColumns);
  if (margins) job.margin = withNumbers({ ...margins }, {});
  if (minOffcut) job.minOffcut = minOffcutFromColumns(minOffcut);
  if (banding) job.banding = banding.map(({ name, thickness }) => withNumbers({ thickness }, { name }));
  return job;
}
