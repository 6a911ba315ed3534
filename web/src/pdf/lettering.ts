/**
 * Sets text in any script. What Helvetica has is set in it. The rest is shaped and drawn by the browser, with
 * the fonts that show it on screen, and embedded as a picture: fonts for all scripts would be many megabytes.
 */
import { type PDFDocument, type PDFFont, type PDFRef, StandardFonts } from "@cantoo/pdf-lib";
import { fontOf, type Type } from "../drawing/pen.ts";
import { RIGHT_TO_LEFT } from "../plan/wording.ts";
import { canvasFault } from "../shared/canvas.ts";

/** Pixels to the em: 640 dpi in type of 9 points. */
const RESOLUTION = 80;
/** In ems: how far a picture reaches above and below the baseline, and past either end. */
export const REACH = { above: 1.2, below: 0.5, beside: 0.1 };

/** A stretch of text that is set in one way. Its width is in ems. */
export interface Run {
  text: string;
  width: number;
  isPicture: boolean;
}

export class Lettering {
  readonly #document: PDFDocument;
  readonly #fonts: [regular: PDFFont, bold: PDFFont];
  readonly #widths: Map<string, number>[];
  readonly #pictures = new Map<string, PDFRef>();
  readonly #context = new OffscreenCanvas(1, 1).getContext("2d", {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;

  constructor(document: PDFDocument) {
    this.#document = document;
    this.#fonts = [
      document.embedStandardFont(StandardFonts.Helvetica),
      document.embedStandardFont(StandardFonts.HelveticaBold),
    ];
    // Letter by letter, because the library's width of a text counts kerning that is not drawn.
    this.#widths = this.#fonts.map((font) => {
      const letters = font.getCharacterSet().map((code) => String.fromCodePoint(code));
      return new Map(letters.map((letter) => [letter, font.widthOfTextAtSize(letter, 1)]));
    });
  }

  font = ({ bold }: Type) => this.#fonts[bold ? 1 : 0];

  /** From left to right. Words at either end that Helvetica has stay text. */
  runsOf(text: string, type: Type): Run[] {
    const widths = this.#widths[type.bold ? 1 : 0] as Map<string, number>;
    const widthOf = (letters: string) =>
      [...letters].reduce((sum, letter) => sum + (widths.get(letter) ?? Number.NaN), 0);
    const asText = (words: string): Run => ({ text: words, width: widthOf(words), isPicture: false });
    const isForeign = (word: string) => Number.isNaN(widthOf(word));
    const stretches = text
      .normalize()
      .replace(/\p{Cc}/gu, " ")
      .split(/[\u2068\u2069]/);
    return stretches
      .flatMap((stretch) => {
        if (!isForeign(stretch)) return [asText(stretch)];
        if (RIGHT_TO_LEFT.test(stretch)) return [this.#asPicture(stretch, type)];
        const words = stretch.split(/( )/);
        const [first, end] = [words.findIndex(isForeign), words.findLastIndex(isForeign) + 1];
        const joined = (from: number, to?: number) => words.slice(from, to).join("");
        return [asText(joined(0, first)), this.#asPicture(joined(first, end), type), asText(joined(end))];
      })
      .filter((run) => run.text !== "");
  }

  /** Embedded once, however often it is drawn. */
  picture({ text, width: ems }: Run, type: Type): PDFRef {
    const key = `${type.bold} ${type.colour} ${text}`;
    const known = this.#pictures.get(key);
    if (known) return known;
    const fault = canvasFault(`the text “${text}”`);
    if (fault) throw new Error(fault);
    const width = Math.ceil((ems + 2 * REACH.beside) * RESOLUTION);
    const height = Math.ceil((REACH.above + REACH.below) * RESOLUTION);
    const context = this.#context;
    Object.assign(context.canvas, { width, height });
    context.font = fontOf({ ...type, size: RESOLUTION });
    context.fillStyle = type.colour;
    context.textAlign = "left";
    context.direction = RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? "") ? "rtl" : "ltr";
    context.fillText(text, REACH.beside * RESOLUTION, REACH.above * RESOLUTION);
    const picture = this.#embed(context.getImageData(0, 0, width, height), type.colour);
    this.#pictures.set(key, picture);
    return picture;
  }

  #asPicture(text: string, type: Type): Run {
    this.#context.font = fontOf({ ...type, size: RESOLUTION });
    return { text, width: this.#context.measureText(text).width / RESOLUTION, isPicture: true };
  }

  #embed({ data, width, height }: ImageData, ink: string): PDFRef {
    const [colours, alphas] = [new Uint8Array(3 * width * height), new Uint8Array(width * height)];
    const ground = channelsOf(ink);
    for (let pixel = 0; pixel < alphas.length; pixel++) {
      alphas[pixel] = data[4 * pixel + 3] as number;
      // Viewers blend the colour of clear pixels into the edges, so those get the ink's.
      for (let channel = 0; channel < 3; channel++)
        colours[3 * pixel + channel] = (
          alphas[pixel] ? data[4 * pixel + channel] : ground[channel]
        ) as number;
    }
    const { context } = this.#document;
    const image = { Type: "XObject", Subtype: "Image", Width: width, Height: height, BitsPerComponent: 8 };
    const mask = context.register(context.flateStream(alphas, { ...image, ColorSpace: "DeviceGray" }));
    return context.register(context.flateStream(colours, { ...image, ColorSpace: "DeviceRGB", SMask: mask }));
  }
}

/** Of a colour such as "#8fcdbd". */
export const channelsOf = (colour: string) =>
  [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
