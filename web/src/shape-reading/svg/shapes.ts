/** The curves of SVG's paths and basic shapes, in their own user units. */
import type { Element } from "slimdom";
import svgpath from "svgpath";
import { arcOfRadii, type Curve, endOf, polyline, type Segment } from "../../geometry/curves.ts";
import {
  between,
  distance,
  lengthOf,
  mappedVector,
  minus,
  type Point,
  plus,
  turn,
} from "../../geometry/plane.ts";
import { length, numbersIn } from "./values.ts";

/** From its ends to its centre: SVG 2, appendix B.2.4, on the ellipse squeezed to a unit circle. */
function arc(
  from: Point,
  to: Point,
  [rx, ry]: Point,
  degrees: number,
  isLarge: boolean,
  isPositive: boolean,
): Segment {
  const [x, y] = mappedVector(turn(-degrees), minus(from, between(from, to)));
  const reach = lengthOf([x / rx, y / ry]);
  if (!(reach > 0 && reach < Infinity)) return { kind: "line", to };
  const grown = Math.max(1, reach);
  const half: Point = [x / rx / grown, y / ry / grown];
  const aside = Math.sqrt(Math.max(0, 1 / reach ** 2 - 1)) * (isLarge === isPositive ? -1 : 1);
  const centre: Point = [aside * half[1], -aside * half[0]];
  const back = ([u, v]: Point) => mappedVector(turn(degrees), [u * rx * grown, v * ry * grown]);
  const radius = minus(half, centre);
  const small = 2 * Math.asin(Math.min(1, reach));
  const sweep = (isLarge ? 2 * Math.PI - small : small) * (isPositive ? 1 : -1);
  return arcOfRadii(
    plus(between(from, to), back(centre)),
    back(radius),
    back([-radius[1], radius[0]]),
    sweep,
    to,
  );
}

export function closed(curve: Curve): Curve {
  const rest: Segment[] = distance(endOf(curve), curve.start) > 0 ? [{ kind: "line", to: curve.start }] : [];
  return { ...curve, segments: [...curve.segments, ...rest], closed: true };
}

function curvesOfPath(data: string, onFault: () => void): Curve[] {
  const path = svgpath(data);
  if (path.err) onFault();
  const curves: Curve[] = [];
  path
    .abs()
    .unshort()
    .iterate((step, _, x, y) => {
      const from: Point = [x, y];
      const [command, ...values] = step as [string, ...number[]];
      const [a = 0, b = 0, c = 0, d = 0, e = 0] = values;
      const to = (command === "H" ? [a, y] : command === "V" ? [x, a] : values.slice(-2)) as Point;
      if (command === "M") return void curves.push({ start: to, segments: [], closed: false });
      if (curves.at(-1)?.closed) curves.push({ start: from, segments: [], closed: false });
      const curve = curves.at(-1) as Curve;
      if (command === "Z") Object.assign(curve, closed(curve));
      else if (command === "C") curve.segments.push({ kind: "cubic", to, c1: [a, b], c2: [c, d] });
      else if (command === "Q")
        curve.segments.push({
          kind: "cubic",
          to,
          c1: between(from, [a, b], 2 / 3),
          c2: between(to, [a, b], 2 / 3),
        });
      else if (command === "A") curve.segments.push(arc(from, to, [Math.abs(a), Math.abs(b)], c, !!d, !!e));
      else curve.segments.push({ kind: "line", to });
    });
  return curves;
}

function ellipse(centre: Point, rx: number, ry: number): Curve[] {
  if (!(rx > 0 && ry > 0)) return [];
  const start = plus(centre, [rx, 0]);
  return [{ start, segments: [arcOfRadii(centre, [rx, 0], [0, ry], 2 * Math.PI, start)], closed: true }];
}

function rectangle(x: number, y: number, w: number, h: number, rx: number, ry: number): string {
  if (!(w > 0 && h > 0)) return "";
  if (!(rx > 0 && ry > 0)) return `M${x} ${y}H${x + w}V${y + h}H${x}Z`;
  const corner = `A${rx} ${ry} 0 0 1`;
  return `M${x + rx} ${y}H${x + w - rx}${corner} ${x + w} ${y + ry}V${y + h - ry}${corner} ${x + w - rx} ${y + h}
    H${x + rx}${corner} ${x} ${y + h - ry}V${y + ry}${corner} ${x + rx} ${y}Z`;
}

/** None if the element is no shape. Percentages are of the viewport. */
export function curvesOf(element: Element, [width, height]: Point, onFault: () => void): Curve[] {
  const across = (name: string) => length(element.getAttribute(name), width);
  const down = (name: string) => length(element.getAttribute(name), height);
  const point = (x: string, y: string): Point => [across(x) ?? 0, down(y) ?? 0];
  const radii = (): Point => [across("rx") ?? down("ry") ?? 0, down("ry") ?? across("rx") ?? 0];
  switch (element.localName) {
    case "path":
      return curvesOfPath(element.getAttribute("d") ?? "", onFault);
    case "line":
      return [polyline([point("x1", "y1"), point("x2", "y2")], false)];
    case "polyline":
    case "polygon": {
      const numbers = numbersIn(element.getAttribute("points"));
      const points = numbers.flatMap((y, i) => (i % 2 ? [[numbers[i - 1], y] as Point] : []));
      return [polyline(points, element.localName === "polygon")];
    }
    case "circle": {
      const radius = length(element.getAttribute("r"), Math.hypot(width, height) / Math.SQRT2) ?? 0;
      return ellipse(point("cx", "cy"), radius, radius);
    }
    case "ellipse":
      return ellipse(point("cx", "cy"), ...radii());
    case "rect": {
      const [[w, h], [rx, ry]] = [point("width", "height"), radii()];
      return curvesOfPath(
        rectangle(...point("x", "y"), w, h, Math.min(rx, w / 2), Math.min(ry, h / 2)),
        onFault,
      );
    }
    default:
      return [];
  }
}
