/** The size of an SVG file, from its root's start tag. Only the browser's image decoder reads the rest. */

import { type Box, type Size, whole } from "../../drawing/view.ts";
import { Refusal } from "../../tasks/refusal.ts";
import { type Bytes, textOf } from "../bytes.ts";
import { CSS_DPI, LIMITS, MEGA } from "../picture.ts";
import { fromTiles, type Pixels } from "../pixels/pixels.ts";
import type { SvgPainter, Vector } from "./source.ts";

const CSS_PIXELS = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);

/** What may stand before the root: a byte order mark, space, instructions, comments and a document type. */
const PROLOGUE = /ï»¿|\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/sy;
const ROOT = /<(?:[\w.-]+:)?svg(?=[\s/>])/y;
const ATTRIBUTE = /\s+([^\s=<>]+)\s*=\s*("[^"]*"|'[^']*')/y;
const LINK_OUTSIDE = /<(?:image|use)\s[^<>]*?href\s*=\s*["'](?!data:|#)|@import|url\(\s*["']?https?:/;

/** The matches that follow each other from `start` on, and where they end. */
function runOf(pattern: RegExp, text: string, start: number) {
  const matches: RegExpExecArray[] = [];
  let end = start;
  pattern.lastIndex = start;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    matches.push(match);
    end = pattern.lastIndex;
  }
  return { matches, end };
}

function lengthOf(text = ""): number | undefined {
  const [, number, unit = ""] =
    /^\+?([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const length = Number(number) * (CSS_PIXELS.get(unit) ?? Number.NaN);
  return length > 0 && Number.isFinite(length) ? length : undefined;
}

function viewBoxOf(text = ""): Size | undefined {
  const [, , width = 0, height = 0] = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return width > 0 && height > 0 && Number.isFinite(width * height) ? { width, height } : undefined;
}

function sizeOf(width?: number, height?: number, viewBox?: Size): Size {
  if (width && height) return { width, height };
  if (!viewBox) throw new Refusal("It has no size: neither a width and a height, nor a viewBox.");
  const scale = width ? width / viewBox.width : (height ?? viewBox.height) / viewBox.height;
  return { width: viewBox.width * scale, height: viewBox.height * scale };
}

/** Nothing if the file is no SVG. */
export function readSvg(bytes: Bytes): Vector | undefined {
  const text = textOf(bytes, 0, LIMITS.svgMegabytes * MEGA);
  const root = runOf(ROOT, text, runOf(PROLOGUE, text, 0).end);
  if (root.matches.length === 0) return undefined;
  if (bytes.length > text.length) throw new Refusal(`An SVG may have at most ${LIMITS.svgMegabytes} MB.`);

  const { matches, end } = runOf(ATTRIBUTE, text, root.end);
  const attribute = (wanted: string) => matches.find(([, name]) => name === wanted)?.[2]?.slice(1, -1);
  const [width, height] = [lengthOf(attribute("width")), lengthOf(attribute("height"))];
  const viewBox = viewBoxOf(attribute("viewBox"));
  const size = sizeOf(width, height, viewBox);
  const isFilled =
    !viewBox || Math.abs((viewBox.width * size.height) / (viewBox.height * size.width) - 1) < 1e-3;

  function scaled(scale: number): Blob {
    const changed = {
      width: Math.max(1, Math.round(size.width * scale)),
      height: Math.max(1, Math.round(size.height * scale)),
      ...(!viewBox && { viewBox: `0 0 ${size.width} ${size.height}` }),
      // Or the rounding above would leave a sliver of two edges bare.
      ...(isFilled && { preserveAspectRatio: "none" }),
      ...(!attribute("xmlns") && { xmlns: "http://www.w3.org/2000/svg" }),
    };
    const kept = matches.filter(([, name = ""]) => !Object.hasOwn(changed, name));
    const parts = [
      bytes.subarray(0, root.end),
      ...Object.entries(changed).map(([name, value]) => ` ${name}="${value}"`),
      ...kept.map((match) => bytes.subarray(match.index, match.index + match[0].length)),
      bytes.subarray(end),
    ];
    return new Blob(parts, { type: "image/svg+xml" });
  }

  const caveat = LINK_OUTSIDE.test(text) ? "links to other files, which are not fetched" : undefined;
  return {
    format: "SVG",
    ...size,
    dpi: width || height ? { x: CSS_DPI, y: CSS_DPI } : undefined,
    unit: viewBox && isFilled ? size.width / viewBox.width : 1,
    caveat,
    scaled,
  };
}

let drawings = 0;

/** Gives the pixels in any box of `crop` drawn at `size`. */
export function drawingOf(vector: Vector, crop: Box, size: Size, paint: SvgPainter) {
  const [across, down] = [size.width / crop.width, size.height / crop.height];
  const drawing = { key: drawings++, svg: vector.scaled(Math.max(across, down)) };
  return (box: Box = whole(size)): Promise<Pixels> =>
    fromTiles(box, (tile) => {
      const left = -crop.left * across - box.left - tile.left;
      const top = -crop.top * down - box.top - tile.top;
      const frame = { left, top, width: vector.width * across, height: vector.height * down };
      return paint({ ...drawing, frame, size: tile });
    });
}
