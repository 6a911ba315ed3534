import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export type Bounds = [minX: number, minY: number, maxX: number, maxY: number];

/** In millimetres. */
export interface Cuts {
  faults: string[];
  sheet: [w: number, h: number];
  entities: Record<string, number>;
  /** In the file's order. */
  curves: { layer: string; colour: string; box: Bounds; length: number; closed: boolean }[];
  texts: { text: string; layer: string; at: [number, number]; angle: number }[];
  /** The largest first. */
  pieces: Bounds[];
  holes: number;
  piecesInHoles: number;
  /** Cuts that follow one which encloses them. */
  cutTooLate: number;
  /** Between the curves of two pieces. Null if there is only one. */
  leastGap: number | null;
}

const READER = fileURLToPath(new URL("read_cuts.py", import.meta.url));

/** Reads DXF files with ezdxf and Shapely, which share no code with what wrote them. `marks` are layers or colours. */
export const readCuts = (files: { dxf: string; marks: string[] }[]): Cuts[] =>
  JSON.parse(
    execFileSync("/usr/bin/python3", [READER], {
      input: JSON.stringify(files),
      maxBuffer: 1 << 28,
    }).toString(),
  );
