/** An SVG file, and its pixels as the browser draws them. */
import type { Element } from "slimdom";
import { type Box, type Size, whole } from "../../drawing/view.ts";
import type { SvgPainter } from "../../tasks/protocol.ts";
import type { Bytes } from "../bytes.ts";
import { fromTiles, type Pixels } from "../pixels/pixels.ts";
import { caveatOf, type Vector } from "./source.ts";
import { elementsOf, hasCss, parseSvg, SVG_NAMESPACE, serialized, setLightTheme } from "./svg-document.ts";
import { measure } from "./svg-size.ts";

/** What is measured on the screen, and so would not grow with the rest. */
const BOUND_TO_SCREEN = /non-scaling-stroke|@media[^{]*(width|height)|\dv(w|h|min|max)\b/;

function caveatOn(root: Element): string | undefined {
  const elements = elementsOf(root);
  const isLink = ({ localName, attributes }: Element) =>
    ["image", "use", "feImage"].includes(localName) &&
    attributes.some((attribute) => attribute.localName === "href" && !/^\s*(data:|#)/.test(attribute.value));
  const hasText = elements.some(({ localName, textContent }) => localName === "text" && textContent?.trim());
  return caveatOf([
    [
      elements.some(isLink) || hasCss(root, /@import|url\(\s*["']?https?:/),
      "links to other files, which are not fetched",
    ],
    [
      hasText && !hasCss(root, /@font-face/),
      "has text that is not outlines, and is drawn in this computer’s fonts",
    ],
  ]);
}

/** An image within an image is laid out at its own size, and then magnified as a whole. */
function magnified(svg: string, own: Size, { width, height }: Size): string {
  const stretched = 'preserveAspectRatio="none"';
  const href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const image = `<image width="${own.width}" height="${own.height}" ${stretched} href="${href}"/>`;
  const box = `width="${width}" height="${height}" viewBox="0 0 ${own.width} ${own.height}"`;
  return `<svg xmlns="${SVG_NAMESPACE}" ${box} ${stretched}>${image}</svg>`;
}

/** Nothing if the file is no SVG. */
export function readSvg(bytes: Bytes): Vector | undefined {
  const document = parseSvg(bytes);
  const root = document?.documentElement;
  if (!root) return undefined;
  const { size, viewBox, dpi, countedAs } = measure(document, root);
  const isFilled =
    !viewBox || Math.abs((viewBox.width * size.height) / (viewBox.height * size.width) - 1) < 1e-3;
  const isBoundToScreen = hasCss(root, BOUND_TO_SCREEN);
  setLightTheme(root);

  const scaled = (scale: number) => {
    const pixels = {
      width: Math.max(1, Math.round(size.width * scale)),
      height: Math.max(1, Math.round(size.height * scale)),
    };
    const text = serialized(root, {
      ...(isBoundToScreen ? size : pixels),
      ...(!viewBox && { viewBox: `0 0 ${size.width} ${size.height}` }),
      // Or the rounding above would leave a sliver of two edges bare.
      ...(isFilled && { preserveAspectRatio: "none" }),
    });
    return new Blob([isBoundToScreen ? magnified(text, size, pixels) : text], { type: "image/svg+xml" });
  };
  return {
    format: "SVG",
    ...size,
    dpi: dpi ? { x: dpi, y: dpi } : undefined,
    countedAs,
    unit: viewBox && isFilled ? size.width / viewBox.width : 1,
    caveat: caveatOn(root),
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
