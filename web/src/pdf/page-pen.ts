import { PDFHexString, PDFName, type PDFPage } from "@cantoo/pdf-lib";
import type { Pen, Point, Setting, Type } from "../drawing/pen.ts";
import type { Box } from "../drawing/view.ts";
import { channelsOf, type Lettering, REACH, type Run } from "./lettering.ts";

/** In ems, from the middle of Helvetica's capitals. */
const BASELINE = 0.35;

const numbers = (...values: number[]) => values.map((value) => Number(value.toFixed(3))).join(" ");
const colourOf = (colour: string) => numbers(...channelsOf(colour).map((channel) => channel / 255));

/** Draws on one page, in points. It writes operators as text: the library's objects for them are too heavy for 100,000 pieces. */
export class PagePen implements Pen {
  readonly #page: PDFPage;
  readonly #height: number;
  readonly #lettering: Lettering;
  #operators: string[] = [];

  constructor(page: PDFPage, lettering: Lettering) {
    this.#page = page;
    this.#height = page.getHeight();
    this.#lettering = lettering;
  }

  widthOf(text: string, type: Type): number {
    return type.size * this.#lettering.runsOf(text, type).reduce((sum, run) => sum + run.width, 0);
  }

  write(text: string, left: number, top: number, setting: Setting): void {
    const { size, align, upwards, colour } = setting;
    const runs = this.#lettering.runsOf(text, setting);
    if (runs.length === 0) return;
    const width = runs.reduce((sum, run) => sum + run.width, 0);
    let start = align === "right" ? -width : align === "center" ? -width / 2 : 0;
    const turn = upwards ? [0, size, -size, 0] : [size, 0, 0, size];
    this.#operators.push(`q ${numbers(...turn, left, this.#height - top)} cm ${colourOf(colour)} rg`);
    for (const run of runs) {
      this.#operators.push(
        run.isPicture ? this.#picture(run, start, setting) : this.#text(run.text, start, setting),
      );
      start += run.width;
    }
    this.#operators.push("Q");
  }

  fill(box: Box, colour: string): void {
    this.#operators.push(`${colourOf(colour)} rg ${this.#path(box)} f`);
  }

  /** A filled box with an outline. */
  frame(box: Box, fill: string | undefined, edge: string, width: number): void {
    const inside = fill ? `${colourOf(fill)} rg ` : "";
    this.#operators.push(
      `${inside}${colourOf(edge)} RG ${numbers(width)} w ${this.#path(box)} ${fill ? "B" : "S"}`,
    );
  }

  /** Filled where a point is inside an odd number of the rings. */
  shape(rings: Point[][], fill: string, edge: string, width: number): void {
    const path = rings.map((ring) => `${this.#through(ring)} h`).join(" ");
    this.#operators.push(`q 1 j ${colourOf(fill)} rg ${colourOf(edge)} RG ${numbers(width)} w ${path} B* Q`);
  }

  line(points: Point[], colour: string, width: number): void {
    this.#operators.push(`${colourOf(colour)} RG ${numbers(width)} w ${this.#through(points)} S`);
  }

  /** PDF's own operators, for which y points up. */
  draw(operators: string): void {
    this.#operators.push(operators);
  }

  within(box: Box, draw: () => void): void {
    this.#operators.push(`q ${this.#path(box)} W n`);
    draw();
    this.#operators.push("Q");
  }

  /** Puts what has been drawn on the page, compressed. */
  flush(): void {
    if (this.#operators.length === 0) return;
    const { context } = this.#page.doc;
    this.#page.node.addContentStream(
      context.register(context.flateStream(`${this.#operators.join("\n")}\n`)),
    );
    this.#operators = [];
  }

  #through(points: Point[]): string {
    return points
      .map(([left, top], at) => `${numbers(left, this.#height - top)} ${at ? "l" : "m"}`)
      .join(" ");
  }

  #path({ left, top, width, height }: Box): string {
    return `${numbers(left, this.#height - top - height, width, height)} re`;
  }

  #text(text: string, start: number, type: Type, state = ""): string {
    const [font, name] = [this.#lettering.font(type), type.bold ? "Bold" : "Regular"];
    this.#page.node.setFontDictionary(PDFName.of(name), font.ref);
    return `BT /${name} 1 Tf ${state}${numbers(start, -BASELINE)} Td ${font.encodeText(text)} Tj ET`;
  }

  /** With an unseen letter over it that stands for the text, so that it can be searched, copied and read aloud. */
  #picture(run: Run, start: number, type: Type): string {
    const picture = this.#lettering.picture(run, type);
    const name = PDFName.of(`Text${picture.objectNumber}`);
    this.#page.node.setXObject(name, picture);
    const place = numbers(
      run.width + 2 * REACH.beside,
      0,
      0,
      REACH.above + REACH.below,
      start - REACH.beside,
      -BASELINE - REACH.below,
    );
    const stretch = (100 * run.width) / this.#lettering.font(type).widthOfTextAtSize("x", 1);
    const unseen = this.#text("x", start, type, `3 Tr ${numbers(stretch)} Tz `);
    return `q ${place} cm ${name} Do Q q /Span <</ActualText ${PDFHexString.fromText(run.text)}>> BDC ${unseen} EMC Q`;
  }
}
