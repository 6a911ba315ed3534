/** Users' words in a DXF. */
import { printable } from "./text.ts";

/** In bytes. */
const LONGEST_TEXT = 2049;
const LONGEST_NAME = 240;

/** %%d and the like, ^J and \U+00B0 stand for other characters. The rules are those of core/write/dxf.cpp. */
export function textValue(text: string): string {
  const hasCodes = text.includes("%%");
  const letters = [...printable(text)];
  let [value, bytes] = ["", 0];
  for (const [index, letter] of letters.entries()) {
    const code = letter.codePointAt(0) as number;
    const isCoded = (letter === "\\" && letters[index + 2] === "+") || (code > 0x7f && code <= 0xffff);
    let written = letter;
    if (letter === "%" && hasCodes) written = "%%%";
    else if (letter === "^") written = "^ ";
    else if (isCoded) written = `\\U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    bytes += code > 0xffff ? 4 : written.length;
    if (bytes > LONGEST_TEXT) break;
    value += written;
  }
  return value;
}

/** Layers stay apart, though DXF forbids some signs in a name and ignores its case. */
export function layerNames(layers: string[]): Map<string, string> {
  const allowed = (layer: string) =>
    [
      ...printable(layer)
        .replace(/[<>/\\":;?*|=`,]/g, "_")
        .trim(),
    ]
      .slice(0, LONGEST_NAME)
      .join("") || "_";
  const names = new Map<string, string>();
  const taken = new Set<string>();
  // A name that is good as it is has the first claim.
  const isGood = (layer: string) => Number(allowed(layer) === layer);
  for (const layer of [...new Set(layers)].sort((a, b) => isGood(b) - isGood(a))) {
    let name = allowed(layer);
    for (let copy = 2; taken.has(name.toUpperCase()); copy++) name = `${allowed(layer)} ${copy}`;
    taken.add(name.toUpperCase());
    names.set(layer, name);
  }
  return names;
}
