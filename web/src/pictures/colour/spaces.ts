/** RGB spaces, in the terms of an ICC profile. */

export type Xyz = [number, number, number];
/** Red, green and blue, as seen under D50. */
export type Primaries = [Xyz, Xyz, Xyz];
/** From a channel's value to its light, both from 0 to 1. */
export type Curve = (value: number) => number;

export const D50: Xyz = [0.9642, 1, 0.8249];

/** The x and y of white, red, green and blue. */
export const CHROMATICITIES = {
  srgb: [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06],
  displayP3: [0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06],
  bt2020: [0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
};

export const srgbCurve: Curve = (x) => (x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4);

/** A matrix, by its columns. */
type Columns = [Xyz, Xyz, Xyz];

/** Takes XYZ to the responses of the eye's cones, in which one white is scaled to another (ICC.1, annex E). */
const BRADFORD: Columns = [
  [0.8951, -0.7502, 0.0389],
  [0.2664, 1.7135, -0.0685],
  [-0.1614, 0.0367, 1.0296],
];

const each = (make: (index: 0 | 1 | 2) => number): Xyz => [make(0), make(1), make(2)];
const times = ([a, b, c]: Columns, [x, y, z]: Xyz) => each((row) => a[row] * x + b[row] * y + c[row] * z);
const determinant = ([a, b, c]: Columns) =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) -
  a[1] * (b[0] * c[2] - b[2] * c[0]) +
  a[2] * (b[0] * c[1] - b[1] * c[0]);
/** The reverse of `times`, by Cramer's rule. */
const solved = (matrix: Columns, product: Xyz) =>
  each((column) => determinant(matrix.with(column, product) as Columns) / determinant(matrix));

export function primariesOf(chromaticities: number[]): Primaries {
  const colour = (index: number): Xyz => {
    const [x = 0, y = 0] = chromaticities.slice(2 * index);
    return [x, y, 1 - x - y];
  };
  const white = each((row) => colour(0)[row] / colour(0)[1]);
  const colours: Columns = [colour(1), colour(2), colour(3)];
  const [strengths, from, to] = [solved(colours, white), times(BRADFORD, white), times(BRADFORD, D50)];
  const adapted = (index: 0 | 1 | 2) => {
    const cones = times(BRADFORD, colours[index]);
    return solved(
      BRADFORD,
      each((cone) => (strengths[index] * cones[cone] * to[cone]) / from[cone]),
    );
  };
  return [adapted(0), adapted(1), adapted(2)];
}

export const SRGB_PRIMARIES = primariesOf(CHROMATICITIES.srgb);
