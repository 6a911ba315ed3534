/** Reads PDFs back with Poppler, which shares no code with what wrote them. */
import { spawnSync } from "node:child_process";
import { expect } from "@playwright/test";
import { present } from "../../present.ts";

function poppler(program: string, pdf: Buffer, ...args: string[]): Buffer {
  const { stdout, stderr, status } = spawnSync(program, args, { input: pdf, maxBuffer: 1 << 28 });
  expect({ status, complaints: String(stderr) }).toEqual({ status: 0, complaints: "" });
  return stdout;
}

/** The text of each page, line by line, with runs of spaces as one. */
export const pagesOf = (pdf: Buffer) =>
  poppler("pdftotext", pdf, "-layout", "-", "-").toString().replace(/ +/g, " ").split("\f").slice(0, -1);

export const paperOf = (pdf: Buffer) =>
  /Page size:.*\((\w+)\)/.exec(poppler("pdfinfo", pdf, "-").toString())?.[1];

/** Of the first page, in points. */
export function sizeOf(pdf: Buffer): [width: number, height: number] {
  const [, width, height] = present(
    /Page size: +(\S+) x (\S+)/.exec(poppler("pdfinfo", pdf, "-").toString()),
  );
  return [Number(width), Number(height)];
}

/** Each word of a page with its box, in points from the upper left. */
export function wordsOn(pdf: Buffer, page: number) {
  const html = poppler("pdftotext", pdf, "-bbox", "-f", `${page}`, "-l", `${page}`, "-", "-").toString();
  const words = html.matchAll(/<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g);
  return Array.from(words, ([, ...found]) => {
    const [left = 0, top = 0, right = 0, bottom = 0] = found.map(Number);
    return { text: present(found[4]), left, top, right, bottom };
  });
}

type Area = Record<"left" | "top" | "right" | "bottom", number>;
type Colour = [red: number, green: number, blue: number];

/** The pixels of a page or of an area of it, two to the point. */
export function pixelsOn(pdf: Buffer, page: number, area?: Area): Colour[] {
  const crop = area && { x: area.left, y: area.top, W: area.right - area.left, H: area.bottom - area.top };
  const options = Object.entries(crop ?? {}).flatMap(([name, points]) => [
    `-${name}`,
    `${Math.round(2 * points)}`,
  ]);
  const image = poppler("pdftoppm", pdf, "-r", "144", "-f", `${page}`, "-l", `${page}`, ...options, "-");
  const bytes = image.subarray(image.indexOf("\n255\n") + 5);
  return Array.from(
    { length: bytes.length / 3 },
    (_, pixel) => [bytes[3 * pixel], bytes[3 * pixel + 1], bytes[3 * pixel + 2]] as Colour,
  );
}
