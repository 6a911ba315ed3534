/** Walks an SVG's tree for what it draws. Scripts, links and images are never followed. */
import { type Document, type Element, parseXmlDocument } from "slimdom";
import { transformedCurve } from "../../geometry/curves.ts";
import { CAPITAL_HEIGHT, type DrawnText, transformedText } from "../../geometry/part-drawing.ts";
import { determinant, inTurn, type Matrix, type Point, scale, shift } from "../../geometry/plane.ts";
import { Refusal } from "../../tasks/refusal.ts";
import { checkExpansion, type Paint, type Scale, Source } from "../source.ts";
import { encodingOf, INKSCAPE, makerOf } from "./file.ts";
import { closed, curvesOf } from "./shapes.ts";
import { cascade, INITIAL, type Style } from "./styles.ts";
import { linesOf } from "./text.ts";
import { colour, intoViewport, length, numbersIn, share, transform, unitOf, viewBoxOf } from "./values.ts";

const XLINK = "http://www.w3.org/1999/xlink";
const GROUPS = new Set(["svg", "g", "a", "switch", "symbol"]);
const SKIPPED = new Map(Object.entries({ image: "picture", flowRoot: "flowed text" }));
/** Ids that programs make up. */
const NO_NAME =
  /^(svg|g|path|rect|circle|ellipse|polygon|polyline|line|use|layer|surface|page|group|shape|vector|xmlid|svgGroup)?[\d\s_-]*$/i;

interface Context {
  matrix: Matrix;
  viewport: Point;
  style: Style;
  layer: string;
  name?: string;
  /** Of the `use` that refers to the element. */
  size?: [width?: number, height?: number];
}

function parsed(bytes: Uint8Array): Document {
  try {
    return parseXmlDocument(new TextDecoder(encodingOf(bytes)).decode(bytes).trimStart());
  } catch (error) {
    throw new Refusal(
      `It is damaged or cut short. ${String((error as Error).message)
        .split("\n", 2)
        .join(" ")
        .replace(/:$/, ".")}`,
    );
  }
}

/** In the order of the file, without recursion, since the depth is not yet known to be within its limit. */
function elementsOf(root: Element): Element[] {
  const [found, waiting] = [[] as Element[], [root]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    found.push(next);
    for (let child = next.lastElementChild; child; child = child.previousElementSibling) waiting.push(child);
  }
  return found;
}

/** The source keeps the root's user units, so that the user can say what one of them is. */
function pageOf(document: Document, root: Element): { scale: Scale; matrix: Matrix; viewport: Point } {
  const box = viewBoxOf(root);
  const sides = [root.getAttribute("width"), root.getAttribute("height")];
  const [width, height] = sides.map((side) => length(side) || undefined);
  const fit = box && (width ? width / box.w : (height ?? box.h) / box.h);
  const size: Point =
    box && fit ? [width ?? box.w * fit, height ?? box.h * fit] : [width ?? 300, height ?? 150];
  const [across, , , down] = intoViewport(root, size);
  const unit = sides
    .map((side) => (length(side) ? unitOf(side) : ""))
    .find((found) => found && found !== "px");
  const maker = makerOf(document, root) ?? { name: "a browser", dpi: 96 };
  // Without a viewBox, only the page has the unit: what is drawn on it is in px.
  const isStated = !!unit && !!box;
  const reason = isStated
    ? `The file gives its size in ${unit}.`
    : `The file names no real unit, so ${maker.dpi} px are taken as an inch, as in ${maker.name}.`;
  return {
    scale: { mm: (across * 25.4) / (isStated ? 96 : maker.dpi), reason, isStated },
    matrix: scale(1, -down / across),
    viewport: box ? [box.w, box.h] : size,
  };
}

function paintOf(style: Style): { paint: Paint; colour: string } {
  const seen = (name: "fill" | "stroke") =>
    share(style[`${name}-opacity`]) > 0 &&
    colour(/^currentcolor$/i.test(style[name]) ? style.color : style[name]);
  const [stroke, fill] = [seen("stroke"), seen("fill")];
  const hasGaps = numbersIn(style["stroke-dasharray"]).some(
    (gap, i, all) => gap > 0 && (i % 2 || all.length % 2),
  );
  if (stroke) return { paint: hasGaps ? "dashed" : "line", colour: stroke };
  return fill ? { paint: "fill", colour: fill } : { paint: "none", colour: "#000000" };
}

function nameOf(element: Element): string | undefined {
  const id = element
    .getAttribute("id")
    ?.replace(/_x([\dA-F]{2,4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  const name = element.getAttributeNS(INKSCAPE, "label") ?? element.getAttribute("data-name") ?? id;
  return name && !NO_NAME.test(name) ? name : undefined;
}

function ownMatrix(style: Style, [width, height]: Point): Matrix {
  const origin = style["transform-origin"].replace(/center/g, "50%").split(/\s+/);
  const [x, y] = [length(origin[0], width) ?? 0, length(origin[1] ?? (origin[0] && "50%"), height) ?? 0];
  return inTurn(shift(-x, -y), transform(style.transform), shift(x, y));
}

export function readSvg(bytes: Uint8Array): Source {
  const document = parsed(bytes);
  const root = document.documentElement as Element;
  if (root.localName !== "svg") throw new Refusal("It is XML, but no SVG drawing.");
  const elements = elementsOf(root);
  const byId = new Map(elements.toReversed().map((element) => [`#${element.getAttribute("id")}`, element]));
  const targetOf = (use: Element) =>
    byId.get((use.getAttribute("href") ?? use.getAttributeNS(XLINK, "href") ?? "").trim());
  checkExpansion(root, (element) =>
    (element.localName === "use" ? [targetOf(element)] : element.children).flatMap((inner) =>
      inner ? [[inner, 1]] : [],
    ),
  );

  const source = new Source();
  const styleOf = cascade(elements.filter(({ localName }) => localName === "style"));
  const isShown = (style: Style) => style.visibility === "visible";

  function draw(element: Element, { matrix, viewport, style, layer, name }: Context): void {
    const { paint, colour } = paintOf(style);
    const group = source.strokes.length;
    for (const curve of curvesOf(element, viewport, () => source.skip("damaged path"))) {
      const whole = paint === "fill" && curve.segments.length > 1 ? closed(curve) : curve;
      const seen = paint === "fill" && !whole.closed ? "none" : paint;
      source.add({ ...transformedCurve(whole, matrix), pen: { layer, colour }, paint: seen, group, name });
    }
  }

  function write(element: Element, { matrix, viewport, style: own, layer }: Context): void {
    if (element.children.some(({ localName }) => localName === "textPath")) source.skip("curved text");
    for (const { text, at, style } of linesOf(element, own, viewport, styleOf)) {
      const { paint, colour } = paintOf(style);
      if (paint === "none" || !isShown(style)) continue;
      const anchor = (["middle", "end"] as const).find((found) => found === style["text-anchor"]) ?? "start";
      const height = CAPITAL_HEIGHT * Number(style["font-size"]);
      const font = style["font-family"].slice(0, 200);
      // SVG's y runs down, so upright letters are mirrored until the page is turned over.
      const line: DrawnText = {
        text,
        at,
        anchor,
        height,
        angle: 0,
        mirrored: true,
        layer,
        colour,
        ...(font && { font }),
      };
      source.write(transformedText(line, matrix));
    }
  }

  function visit(element: Element, outer: Context): void {
    const kind = element.localName;
    if (element.namespaceURI !== root.namespaceURI || (kind === "symbol" && !outer.size)) return;
    const style = styleOf(element, outer.style);
    if (style.display === "none" || share(style.opacity) <= 0) return;
    const matrix = inTurn(ownMatrix(style, outer.viewport), outer.matrix);
    if (determinant(matrix) === 0) return;
    if (style["clip-path"] !== "none" || style.mask !== "none")
      source.notes.add("Clipping is not applied: shapes are read whole.");
    const context: Context = {
      ...outer,
      matrix,
      style,
      size: undefined,
      name: nameOf(element) ?? outer.name,
    };
    const read = (name: string, axis: 0 | 1) => length(element.getAttribute(name), outer.viewport[axis]);
    const placed = () => inTurn(shift(read("x", 0) ?? 0, read("y", 1) ?? 0), matrix);

    if (kind === "use") {
      const target = targetOf(element);
      if (target)
        visit(target, { ...context, matrix: placed(), size: [read("width", 0), read("height", 1)] });
      else source.skip("linked shape");
    } else if (kind === "text") write(element, context);
    else if (SKIPPED.has(kind)) source.skip(SKIPPED.get(kind) as string);
    else if (GROUPS.has(kind)) {
      if (kind === "svg" || kind === "symbol") {
        const [
          width = read("width", 0) ?? outer.viewport[0],
          height = read("height", 1) ?? outer.viewport[1],
        ] = outer.size ?? [];
        const box = viewBoxOf(element);
        context.matrix = inTurn(intoViewport(element, [width, height]), placed());
        context.viewport = box ? [box.w, box.h] : [width, height];
      }
      if (element.getAttributeNS(INKSCAPE, "groupmode") === "layer")
        Object.assign(context, { layer: element.getAttributeNS(INKSCAPE, "label") ?? "", name: undefined });
      // Illustrator, CorelDRAW and Affinity write each layer as a named group at the top.
      else if (element.parentNode === root && kind === "g" && !root.hasAttributeNS(INKSCAPE, "version"))
        Object.assign(context, { layer: nameOf(element) ?? "", name: undefined });
      const children = element.children;
      const drawn =
        kind === "switch"
          ? children.filter((child) => !child.hasAttribute("requiredExtensions")).slice(0, 1)
          : children;
      for (const child of drawn) visit(child, context);
    } else if (isShown(style)) draw(element, context);
  }

  const page = pageOf(document, root);
  source.scale = page.scale;
  const style = styleOf(root, INITIAL);
  const matrix = inTurn(transform(style.transform), page.matrix);
  for (const child of root.children) visit(child, { matrix, viewport: page.viewport, style, layer: "" });
  return source;
}
