/** ICC profiles of three primaries and a tone curve (ICC.1:2022, sections 7 and 10, and annex F). */
import { type Bytes, bigEndian, joined, textOf, utf8, viewOf } from "../bytes.ts";
import { type Curve, D50, type Primaries, type Xyz } from "./spaces.ts";

const HEADER = { bytes: 128, versionAt: 8, spaceAt: 16, dateAt: 24, signatureAt: 36, whiteAt: 68 };
const TAG_ENTRY_BYTES = 12;
/** A tag's data follows its type and four reserved bytes. */
const DATA_AT = 8;
const FIXED_ONE = 0x10000;
const CURVE_POINTS = 1024;

/** "GRAY", "RGB " or "CMYK". Nothing if it is no profile. */
export const spaceOf = (profile: Bytes) =>
  textOf(profile, HEADER.signatureAt, 4) === "acsp" ? textOf(profile, HEADER.spaceAt, 4) : undefined;

/** Throws a RangeError where the profile is cut short, as the next two do. */
export function tagOf(profile: Bytes, name: string): Bytes | undefined {
  const view = viewOf(profile);
  for (let tag = 0; tag < view.getUint32(HEADER.bytes); tag++) {
    const at = HEADER.bytes + 4 + tag * TAG_ENTRY_BYTES;
    const [start, length] = [view.getUint32(at + 4), view.getUint32(at + 8)];
    if (textOf(profile, at, 4) === name) return profile.subarray(start, start + length);
  }
  return undefined;
}

const fixedAt = (tag: Bytes, at: number) => viewOf(tag).getInt32(at) / FIXED_ONE;

export const xyzOf = (tag: Bytes) => [0, 4, 8].map((offset) => fixedAt(tag, DATA_AT + offset)) as Xyz;

function parametricCurve(tag: Bytes): Curve {
  const kind = viewOf(tag).getUint16(DATA_AT);
  const length = [1, 3, 4, 5, 7][kind] ?? 0;
  const [g = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from({ length }, (_, index) =>
    fixedAt(tag, DATA_AT + 4 + 4 * index),
  );
  if (kind < 3) return (x) => Math.max(0, a * x + b) ** g + c;
  return (x) => (x >= d ? (a * x + b) ** g + e : c * x + f);
}

export function curveOf(tag: Bytes): Curve {
  if (textOf(tag, 0, 4) === "para") return parametricCurve(tag);
  const points = viewOf(tag).getUint32(DATA_AT);
  const entry = (index: number) => viewOf(tag).getUint16(DATA_AT + 4 + 2 * index);
  if (points < 2) return (x) => x ** (points === 0 ? 1 : entry(0) / 0x100);
  return (x) => {
    const below = Math.min(points - 2, Math.floor(x * (points - 1)));
    const share = x * (points - 1) - below;
    return ((1 - share) * entry(below) + share * entry(below + 1)) / 0xffff;
  };
}

const fixed = (xyz: Xyz) => joined(xyz.map((value) => bigEndian(Math.round(value * FIXED_ONE))));
const typed = (type: string, ...data: Uint8Array[]) => joined([utf8(type), new Uint8Array(4), ...data]);

function curveTag(curve: Curve): Bytes {
  const table = new Uint8Array(2 * CURVE_POINTS);
  for (let point = 0; point < CURVE_POINTS; point++) {
    const light = Math.max(0, Math.min(1, curve(point / (CURVE_POINTS - 1))));
    viewOf(table).setUint16(2 * point, Math.round(light * 0xffff));
  }
  return typed("curv", bigEndian(CURVE_POINTS), table);
}

/** A display's profile of version 2, which every reader of PDF takes. */
export function rgbProfile([red, green, blue]: Primaries, curve: Curve): Bytes {
  const [name, tones] = [utf8("RGB of the picture\0"), curveTag(curve)];
  const tags = Object.entries({
    // Its two translations are empty, and still take this room.
    desc: typed("desc", bigEndian(name.length), name, new Uint8Array(78)),
    cprt: typed("text", utf8("None\0")),
    wtpt: typed("XYZ ", fixed(D50)),
    rXYZ: typed("XYZ ", fixed(red)),
    gXYZ: typed("XYZ ", fixed(green)),
    bXYZ: typed("XYZ ", fixed(blue)),
    rTRC: tones,
    gTRC: tones,
    bTRC: tones,
  });
  const [table, contents] = [[bigEndian(tags.length)], [] as Uint8Array[]];
  let end = HEADER.bytes + 4 + tags.length * TAG_ENTRY_BYTES;
  for (const [tag, data] of tags) {
    const padding = new Uint8Array(-data.length & 3);
    table.push(utf8(tag), bigEndian(end), bigEndian(data.length));
    contents.push(data, padding);
    end += data.length + padding.length;
  }
  const header = new Uint8Array(HEADER.bytes);
  header.set(bigEndian(end));
  header.set(joined([Uint8Array.of(2, 0x10, 0, 0), utf8("mntrRGB XYZ ")]), HEADER.versionAt);
  // 1 January 2000: equal colours must give equal bytes.
  header.set([0x07, 0xd0, 0, 1, 0, 1], HEADER.dateAt);
  header.set(utf8("acsp"), HEADER.signatureAt);
  header.set(fixed(D50), HEADER.whiteAt);
  return joined([header, ...table, ...contents]);
}
