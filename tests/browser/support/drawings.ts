/** Two small drawings, as a design program and a CAD program save them. */
import { textFile } from "./jobs.ts";

/** A frame of 120 by 90 with a window, a score line and a name; two leaves; and an oval with a round hole. */
export const FRAME_SVG = textFile(
  "frame.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" width="30cm" height="10cm" viewBox="0 0 300 100">
    <g fill="none" stroke="#ff0000" stroke-width="0.1">
      <rect x="5" y="5" width="120" height="90" rx="10"/>
      <path d="M20 40A20 20 0 0 1 40 20H110V80H20Z"/>
      <path id="leaf" d="M140 30C150 10 170 10 180 30Q160 45 140 30Z"/>
      <use href="#leaf" transform="translate(0 40)"/>
      <g transform="translate(230 50) rotate(30)"><ellipse rx="20" ry="12"/><circle cx="5" r="4"/></g>
    </g>
    <path d="M30 88H100" fill="none" stroke="#0000ff" stroke-dasharray="2 1"/>
    <text x="40" y="15" font-size="6" fill="#0000ff">Tom &amp; Zoë</text>
  </svg>`,
);

const entity = (type: string, layer: string, ...tags: number[]) => [0, type, 8, layer, ...tags];

/** In inches: a link of 4 by 1 of loose lines and arcs, with two holes and an engraved ring; and a sector. */
export const LINK_DXF = textFile(
  "link.dxf",
  [
    [0, "SECTION", 2, "HEADER", 9, "$INSUNITS", 70, 1, 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES"],
    entity("LINE", "Cut", 10, 0, 20, 0.5, 11, 3, 21, 0.5),
    entity("LINE", "Cut", 10, 0, 20, -0.5, 11, 3, 21, -0.5),
    entity("ARC", "Cut", 10, 0, 20, 0, 40, 0.5, 50, 90, 51, 270),
    entity("ARC", "Cut", 10, 3, 20, 0, 40, 0.5, 50, 270, 51, 90),
    entity("CIRCLE", "Holes", 62, 1, 10, 0, 20, 0, 40, 0.25),
    entity("CIRCLE", "Holes", 62, 1, 10, 3, 20, 0, 40, 0.125),
    entity("CIRCLE", "Engrave", 62, 5, 10, 1.5, 20, 0, 40, 0.25),
    entity(
      "LWPOLYLINE",
      "Cut",
      90,
      3,
      70,
      1,
      10,
      0,
      20,
      1,
      10,
      1,
      20,
      1,
      42,
      Math.tan(Math.PI / 8),
      10,
      0,
      20,
      2,
    ),
    [0, "ENDSEC", 0, "EOF", ""],
  ]
    .flat()
    .join("\n"),
);
