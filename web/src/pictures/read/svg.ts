/** The size of an SVG file, and the file as the browser is to draw it. */

import { type Document, type Element, parseXmlDocument, serializeToWellFormedString } from "slimdom";
import { type Box, type Size, whole } from "../../drawing/view.ts";
import type { SvgPainter } from "../../tasks/protocol.ts";
import { damaged, Refusal } from "../../tasks/refusal.ts";
import { type Bytes, textOf } from "../bytes.ts";
import { CSS_DPI, LIMITS, MEGA } from "../picture.ts";
import { fromTiles, type Pixels } from "../pixels/pixels.ts";
import type { Vector } from "./source.ts";

const CSS_PIXELS = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);

const NAMESPACE = "http://www.w3.org/2000/svg";
const DECLARED_ENCODING = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/;
const CSS_LINK_OUTSIDE = /@import|url\(\s*["']?https?:/;

/** Nothing if the file is no SVG. Workers have no `DOMParser`. */
function parsed(bytes: Bytes): Document | undefined {
  const encoding = DECLARED_ENCODING.exec(textOf(bytes, 0, 200))?.[1];
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, LIMITS.svgMegabytes * MEGA));
  if (!text.trimStart().startsWith("<") || !text.includes("svg")) return undefined;
  if (bytes.length > LIMITS.svgMegabytes * MEGA)
    throw new Refusal(`An SVG may have at most ${LIMITS.svgMegabytes} MB.`);
  try {
    const document = parseXmlDocument(text);
    return document.documentElement?.localName === "svg" ? document : undefined;
  } catch {
    throw damaged();
  }
}

function linksOutside(element: Element): boolean {
  const { localName, attributes, textContent } = element;
  if (localName === "style") return CSS_LINK_OUTSIDE.test(textContent ?? "");
  return attributes.some(({ localName: name, value }) =>
    name === "href"
      ? ["image", "use", "feImage"].includes(localName) && !/^\s*(data:|#)/.test(value)
      : CSS_LINK_OUTSIDE.test(value),
  );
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
  const document = parsed(bytes);
  const root = document?.documentElement;
  if (!root) return undefined;
  const attribute = (name: string) => root.getAttribute(name) ?? undefined;
  const [width, height] = [lengthOf(attribute("width")), lengthOf(attribute("height"))];
  const viewBox = viewBoxOf(attribute("viewBox"));
  const size = sizeOf(width, height, viewBox);
  const isFilled =
    !viewBox || Math.abs((viewBox.width * size.height) / (viewBox.height * size.width) - 1) < 1e-3;

  const scaled = (scale: number) => {
    const changed = {
      width: Math.max(1, Math.round(size.width * scale)),
      height: Math.max(1, Math.round(size.height * scale)),
      ...(!viewBox && { viewBox: `0 0 ${size.width} ${size.height}` }),
      // Or the rounding above would leave a sliver of two edges bare.
      ...(isFilled && { preserveAspectRatio: "none" }),
    };
    for (const [name, value] of Object.entries(changed)) root.setAttribute(name, String(value));
    // A page's HTML needs no namespace, so what is copied from one often has none.
    if (!root.namespaceURI) root.removeAttribute("xmlns");
    const text = serializeToWellFormedString(root);
    const declared = root.namespaceURI ? text : text.replace("<svg", `<svg xmlns="${NAMESPACE}"`);
    return new Blob([declared], { type: "image/svg+xml" });
  };

  const hasLinks = document.getElementsByTagName("*").some(linksOutside);
  const caveat = hasLinks ? "links to other files, which are not fetched" : undefined;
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
