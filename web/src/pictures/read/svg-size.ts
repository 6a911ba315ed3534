/** How large an SVG is, and how many of its px make an inch. */
import { Comment, type Document, type Element } from "slimdom";
import type { Size } from "../../drawing/view.ts";
import { Refusal } from "../../tasks/refusal.ts";
import { CSS_DPI, type Maker } from "../picture.ts";

const CSS_PIXELS = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);

function lengthOf(text: string | null) {
  const [, number, unit = ""] =
    /^\+?([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)$/.exec(text?.trim().toLowerCase() ?? "") ?? [];
  const pixels = Number(number) * (CSS_PIXELS.get(unit) ?? Number.NaN);
  return pixels > 0 && Number.isFinite(pixels) ? { pixels, isReal: unit !== "" && unit !== "px" } : undefined;
}

function viewBoxOf(text: string | null): Size | undefined {
  const [, , width = 0, height = 0] = (text ?? "")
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

const INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

function makerOf(document: Document, root: Element): Maker | undefined {
  // It keeps the comments of a file's first maker, and so is asked first.
  const inkscape = Number.parseFloat(root.getAttributeNS(INKSCAPE, "version") ?? "");
  if (inkscape > 0)
    return inkscape < 0.92 ? { name: "Inkscape before 0.92", dpi: 90 } : { name: "Inkscape", dpi: 96 };
  const comments = [...document.childNodes, ...root.childNodes].filter((node) => node instanceof Comment);
  const signs = [...comments.map(({ data }) => data), ...root.attributes.map(({ value }) => value)];
  // Its "Export As" may leave no comment, but gives the root the name of the layer.
  const isIllustrator =
    signs.some((sign) => /Adobe ?Illustrator/.test(sign)) ||
    (root.hasAttribute("id") && root.hasAttribute("data-name"));
  return isIllustrator ? { name: "Illustrator", dpi: 72 } : undefined;
}

/** `size` is in CSS pixels. `countedAs` is absent where the file has a real unit, or no size but its `viewBox`. */
export function measure(document: Document, root: Element) {
  const [width, height] = [lengthOf(root.getAttribute("width")), lengthOf(root.getAttribute("height"))];
  const viewBox = viewBoxOf(root.getAttribute("viewBox"));
  const isReal = width?.isReal || height?.isReal;
  const usual = width || height ? { name: "a browser", dpi: CSS_DPI } : undefined;
  const countedAs = isReal ? undefined : (makerOf(document, root) ?? usual);
  const dpi = isReal ? CSS_DPI : countedAs?.dpi;
  return { size: sizeOf(width?.pixels, height?.pixels, viewBox), viewBox, dpi, countedAs };
}
