/** The document: its pages, their footers, and text that runs down them. */

import { PageSizes, PDFDocument, PrintScaling } from "@cantoo/pdf-lib";
import type { Pen, Type } from "../drawing/pen.ts";
import type { Box, Size } from "../drawing/view.ts";
import { isolated } from "../plan/wording.ts";
import { NAME_AND_VERSION } from "../shared/version.ts";
import { Lettering } from "./lettering.ts";
import { PagePen } from "./page-pen.ts";
import type { PaperName } from "./request.ts";

export const INK = {
  text: "#16211f",
  muted: "#555d5a",
  rule: "#c9cbc6",
  accent: "#11655c",
  danger: "#a32015",
};

export const TYPE = {
  title: { size: 20, colour: INK.text, bold: true },
  heading: { size: 14, colour: INK.text, bold: true },
  subheading: { size: 10.5, colour: INK.text, bold: true },
  body: { size: 9, colour: INK.text },
  note: { size: 9, colour: INK.muted },
  small: { size: 7.5, colour: INK.muted },
} satisfies Record<string, Type>;

export const LINE_SPACING = 1.35;
const MARGIN = { side: 40, top: 40, bottom: 52, toFooter: 30 };

/** The 2 of 2 1/2 must not end a line. */
const startsFraction = (letters: string[], at: number) => /^\d+\//.test(letters.slice(at, at + 3).join(""));

/** Breaks between words where it can. What `mostLines` cannot hold ends in an ellipsis. */
export function wrapped(pen: Pen, text: string, type: Type, width: number, mostLines: number): string[] {
  const lines: string[] = [];
  let rest = [...text];
  while (pen.widthOf(rest.join(""), type) > width && rest.length > 1) {
    const isLast = lines.length === mostLines - 1;
    const head = (length: number) => rest.slice(0, length).join("").trimEnd() + (isLast ? "…" : "");
    let [fitting, tooMany] = [1, rest.length];
    while (tooMany - fitting > 1) {
      const middle = (fitting + tooMany) >> 1;
      if (pen.widthOf(head(middle), type) <= width) fitting = middle;
      else tooMany = middle;
    }
    if (isLast) return [...lines, head(fitting)];
    const space = rest.findLastIndex(
      (letter, at) => at <= fitting && letter === " " && !startsFraction(rest, at + 1),
    );
    const end = space > fitting / 2 ? space + 1 : fitting;
    lines.push(head(end));
    rest = rest.slice(end);
  }
  return [...lines, rest.join("")];
}

export class Booklet {
  readonly paper: Size;
  /** The page within its margins. */
  readonly body: Box;
  /** Draws on the last page. */
  pen!: PagePen;
  /** How far down that page is filled. */
  top = 0;

  readonly #document: PDFDocument;
  readonly #title: string;
  readonly #lettering: Lettering;
  readonly #footed: PagePen[] = [];

  static async open(title: string, paper: PaperName): Promise<Booklet> {
    return new Booklet(await PDFDocument.create({ updateMetadata: false }), title, paper);
  }

  private constructor(document: PDFDocument, title: string, paper: PaperName) {
    const [width, height] = PageSizes[paper];
    this.paper = { width, height };
    this.body = {
      left: MARGIN.side,
      top: MARGIN.top,
      width: width - 2 * MARGIN.side,
      height: height - MARGIN.top - MARGIN.bottom,
    };
    this.#document = document;
    this.#title = title;
    this.#lettering = new Lettering(document);
    document.setTitle(title, { showInWindowTitleBar: true });
    document.setCreator(NAME_AND_VERSION);
    document.setLanguage("en");
    // Labels must meet their sheet.
    document.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  }

  get room(): number {
    return this.body.top + this.body.height - this.top;
  }

  newPage({ footer = true } = {}): void {
    this.pen?.flush();
    this.pen = new PagePen(this.#document.addPage([this.paper.width, this.paper.height]), this.#lettering);
    if (footer) this.#footed.push(this.pen);
    this.top = this.body.top;
  }

  /** Goes on to a new page unless this one has so much room. */
  need(height: number): void {
    if (this.room < height) this.newPage();
  }

  paragraph(text: string, type: Type, spaceAfter = 0, mostLines = 4): void {
    const height = LINE_SPACING * type.size;
    for (const line of wrapped(this.pen, text, type, this.body.width, mostLines)) {
      this.need(height);
      this.pen.write(line, this.body.left, this.top + height / 2, type);
      this.top += height;
    }
    this.top += spaceAfter;
  }

  async close(): Promise<Blob> {
    this.pen.flush();
    const { left, width } = this.body;
    const top = this.paper.height - MARGIN.toFooter;
    const [title = ""] = wrapped(this.pen, isolated(this.#title), TYPE.small, 0.75 * width, 1);
    this.#footed.forEach((pen, page) => {
      pen.write(title, left, top, TYPE.small);
      pen.write(`Page ${page + 1} of ${this.#footed.length}`, left + width, top, {
        ...TYPE.small,
        align: "right",
      });
      pen.flush();
    });
    const bytes = await this.#document.save({ objectsPerTick: Number.POSITIVE_INFINITY });
    return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/pdf" });
  }
}
