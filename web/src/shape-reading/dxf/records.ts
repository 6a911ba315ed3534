/** A DXF file, text or binary, as records: runs of tagged values that each start with the code 0. */

import type { Point } from "../../geometry/plane.ts";
import { damaged, Refusal } from "../../tasks/refusal.ts";

export type Tag = [code: number, value: string];

export class DxfRecord {
  readonly tags: Tag[] = [];
  /** The vertices of a polyline, the attributes of an insert, or the entities of a block. */
  readonly members: DxfRecord[] = [];
  readonly type: string;

  constructor(type: string) {
    this.type = type;
  }

  text(code: number): string | undefined {
    return this.tags.find((tag) => tag[0] === code)?.[1];
  }

  number(code: number, otherwise = 0): number {
    const text = this.text(code);
    return text === undefined ? otherwise : numberOf(text);
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  numbers(code: number): number[] {
    return this.tags.filter((tag) => tag[0] === code).map((tag) => numberOf(tag[1]));
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, i) => [x, ys[i] ?? 0]);
  }
}

/** Some programs write the decimal comma of their user's language. */
export function numberOf(text: string): number {
  const value = Number(text.replace(",", "."));
  if (!Number.isFinite(value))
    throw new Refusal(`It is damaged: “${text.slice(0, 20)}” stands where a number belongs.`);
  return value;
}

const BINARY = "AutoCAD Binary DXF\r\n\x1a\0";
const western = new TextDecoder("windows-1252");
const ASIAN = new Map(Object.entries({ 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5" }));

/** UTF-8 from AutoCAD 2007 on. Before that, text is in the header's code page, though many programs write UTF-8 anyway. */
function decoderFor(bytes: Uint8Array): (text: Uint8Array) => string {
  const page = /\$DWGCODEPAGE[^$]{1,12}?ANSI_(\d+)/i.exec(western.decode(bytes.subarray(0, 4096)))?.[1] ?? "";
  const legacy = new TextDecoder(
    ASIAN.get(page) ?? (/^(874|125[0-8])$/.test(page) ? `windows-${page}` : "windows-1252"),
  );
  const utf8 = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8");
  return (text) => {
    const decoded = utf8.decode(text);
    return decoded.includes("\ufffd") ? legacy.decode(text) : decoded;
  };
}

function* tagsOfText(bytes: Uint8Array): Generator<Tag> {
  const lines = decoderFor(bytes)(bytes)
    .trimStart()
    .split(/\r*\n|\r/);
  for (let i = 0; i + 1 < lines.length; i += 2) {
    const code = Number.parseInt(lines[i] as string, 10);
    if (Number.isNaN(code))
      throw new Refusal(
        i === 0 ? "It is neither an SVG nor a DXF drawing." : `It is damaged at line ${i + 1}.`,
      );
    yield [code, code === 1 || code === 3 ? (lines[i + 1] as string) : (lines[i + 1] as string).trim()];
  }
}

type Kind = "Float64" | "Int16" | "Int32" | "BigInt64" | "Uint8" | "chunk";
const BYTES = { Float64: 8, Int16: 2, Int32: 4, BigInt64: 8, Uint8: 1 };

/** The DXF reference, "Group Code Value Types". Any other code has a string. */
const KINDS: [first: number, last: number, kind: Kind][] = [
  [10, 59, "Float64"],
  [60, 79, "Int16"],
  [90, 99, "Int32"],
  [110, 149, "Float64"],
  [160, 169, "BigInt64"],
  [170, 179, "Int16"],
  [210, 239, "Float64"],
  [270, 289, "Int16"],
  [290, 299, "Uint8"],
  [310, 319, "chunk"],
  [370, 389, "Int16"],
  [400, 409, "Int16"],
  [420, 429, "Int32"],
  [440, 459, "Int32"],
  [460, 469, "Float64"],
  [1004, 1004, "chunk"],
  [1010, 1059, "Float64"],
  [1060, 1070, "Int16"],
  [1071, 1071, "Int32"],
];

function* tagsOfBinary(bytes: Uint8Array): Generator<Tag> {
  const [view, decode] = [new DataView(bytes.buffer, bytes.byteOffset, bytes.length), decoderFor(bytes)];
  let at = BINARY.length;
  function take(length: number): number {
    if (length < 0 || at + length > bytes.length) throw damaged();
    at += length;
    return at - length;
  }
  const read = (kind: keyof typeof BYTES) => view[`get${kind}`](take(BYTES[kind]), true);
  // Up to Release 12 a code has one byte, and 255 announces a longer one.
  const hasShortCodes = bytes[at + 1] !== 0;
  while (at < bytes.length) {
    const short = hasShortCodes ? read("Uint8") : 255;
    const code = Number(short === 255 ? read("Int16") : short);
    const kind = KINDS.find(([first, last]) => code >= first && code <= last)?.[2];
    if (kind === "chunk") take(Number(read("Uint8")));
    else if (kind) yield [code, String(read(kind))];
    else yield [code, decode(bytes.subarray(take(bytes.indexOf(0, at) + 1 - at || -1), at - 1))];
  }
}

export interface DxfFile {
  /** The first value of each variable. */
  header: Map<string, string>;
  /** By their names in capitals. */
  layers: Map<string, DxfRecord>;
  blocks: Map<string, DxfRecord>;
  entities: DxfRecord;
}

export const keyOf = (name: string | undefined) => (name ?? "").trim().toUpperCase();

function recordsOf(bytes: Uint8Array): DxfRecord[] {
  const isBinary = western.decode(bytes.subarray(0, BINARY.length)) === BINARY;
  const records: DxfRecord[] = [];
  for (const tag of isBinary ? tagsOfBinary(bytes) : tagsOfText(bytes)) {
    if (tag[0] !== 0) records.at(-1)?.tags.push(tag);
    else if (tag[1] === "EOF") return records;
    else records.push(new DxfRecord(keyOf(tag[1])));
  }
  if (records.length === 0) throw new Refusal("It is neither an SVG nor a DXF drawing.");
  if (records.at(-1)?.type !== "ENDSEC") throw damaged();
  return records;
}

export function parseDxf(bytes: Uint8Array): DxfFile {
  const file: DxfFile = {
    header: new Map(),
    layers: new Map(),
    blocks: new Map(),
    entities: new DxfRecord(""),
  };
  let holder: DxfRecord | undefined = file.entities;
  for (const record of recordsOf(bytes)) {
    const { type, tags } = record;
    if (type === "SECTION") {
      holder = keyOf(record.text(2)) === "ENTITIES" ? file.entities : undefined;
      for (const [i, [code, name]] of tags.entries())
        if (code === 9) file.header.set(name, tags[i + 1]?.[1] ?? "");
    } else if (type === "LAYER") file.layers.set(keyOf(record.text(2)), record);
    else if (type === "BLOCK") {
      holder = record;
      file.blocks.set(keyOf(record.text(2)), record);
    } else if (type === "ENDBLK" || type === "ENDSEC") holder = undefined;
    else if (type === "VERTEX" || type === "ATTRIB") holder?.members.at(-1)?.members.push(record);
    else if (type !== "SEQEND") holder?.members.push(record);
  }
  return file;
}
