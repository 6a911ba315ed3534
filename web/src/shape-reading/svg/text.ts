/** The lines of a `text` element. A span that names its own place starts a new one. */
import { Element, Text } from "slimdom";
import type { Point } from "../../geometry/plane.ts";
import type { Style } from "./styles.ts";
import { length } from "./values.ts";

export interface TextLine {
  text: string;
  at: Point;
  style: Style;
}

export function linesOf(
  text: Element,
  style: Style,
  [width, height]: Point,
  styleOf: (element: Element, parent: Style) => Style,
): TextLine[] {
  const lines: TextLine[] = [];
  function visit(span: Element, style: Style): void {
    if (style.display === "none") return;
    const last = lines.at(-1);
    const read = (name: string, whole: number) =>
      length(span.getAttribute(name), whole, Number(style["font-size"]));
    const [x, y, dy] = [read("x", width), read("y", height), read("dy", height)];
    const at: Point = [
      (x ?? last?.at[0] ?? 0) + (read("dx", width) ?? 0),
      (y ?? last?.at[1] ?? 0) + (dy ?? 0),
    ];
    // Illustrator places each kerned run of letters, and those belong to one line.
    if (!last?.text.trim() || at[1] !== last.at[1]) lines.push({ text: "", at, style });
    for (const node of span.childNodes) {
      if (node instanceof Text) (lines.at(-1) as TextLine).text += node.data;
      else if (node instanceof Element && ["tspan", "a"].includes(node.localName))
        visit(node, styleOf(node, style));
    }
  }
  visit(text, style);
  return lines.map((line) => ({ ...line, text: line.text.replace(/\s+/g, " ").trim() }));
}
