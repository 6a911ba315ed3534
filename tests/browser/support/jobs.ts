import { readFileSync } from "node:fs";

export const textFile = (name: string, text: string | Uint8Array) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(text as string),
});

export const jobFile = (job: object, name = "job.json") => textFile(name, JSON.stringify(job));

/** What a release stored. It must open in every later one: add files, and never change one. */
export const golden = (name: string) =>
  JSON.parse(readFileSync(new URL(`../golden/${name}.json`, import.meta.url), "utf8"));

/** Whole numbers below `end`, from Park and Miller's generator. */
export function seeded(seed: number): (end: number) => number {
  let state = seed;
  return (end) => {
    state = (state * 48271) % 2147483647;
    return state % end;
  };
}

/** A door beside two shelves: its first layout has height 8 and no waste. */
export const SMALL_JOB = {
  name: "Cupboard",
  unit: "cm",
  width: 10,
  parts: [
    { label: "Door", w: 6, h: 8 },
    { label: "Shelf", w: 4, h: 4, quantity: 2 },
  ],
};

/** Odd sizes, so that a search has no proof to end on. */
export function oddSizes(pieces: number, longest = 400): [number, number][] {
  const below = seeded(7);
  const side = () => 13 + below(longest);
  return Array.from({ length: pieces }, () => [side(), side()]);
}

export function hardFile(pieces: number, width = 1009) {
  const lines = oddSizes(pieces).map((sides) => sides.join(" "));
  return textFile(`hard-${pieces}.txt`, `${width}\n${pieces}\n${lines.join("\n")}\n`);
}
