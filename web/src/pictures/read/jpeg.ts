/** The segments of a JPEG file (ITU-T T.81, annex B). */
import { damaged, Refusal } from "../../tasks/refusal.ts";
import { type Bytes, joined, textOf, viewOf } from "../bytes.ts";
import { EXIF_PREFIX, readExif } from "./exif.ts";
import { decodeCmykJpeg, decodeJpeg } from "./jpeg-pixels.ts";
import { PER_INCH, type Raster, resolutionOf } from "./source.ts";

const MARKER = { end: 0xd9, scan: 0xda, jfif: 0xe0, exif: 0xe1, profile: 0xe2, adobe: 0xee };
const PROFILE_PREFIX = "ICC_PROFILE\0";
const JFIF_UNITS: Record<number, number> = { 1: PER_INCH.inch, 2: PER_INCH.centimetre };

const isFrame = (marker: number) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
const isBaselineOrProgressive = (frameMarker: number) => frameMarker <= 0xc2;
const isMetadata = (marker: number) => marker > MARKER.jfif && marker !== MARKER.adobe;

interface Segment {
  marker: number;
  data: Bytes;
  /** With its marker, and a scan with its coded data. */
  all: Bytes;
}

/** Passes over coded data with its stuffed zeros and restart markers, and over padding. */
function nextMarker(bytes: Bytes, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd7)) return at;
  }
  throw damaged();
}

function segmentsOf(bytes: Bytes): Segment[] {
  const view = viewOf(bytes);
  const segments: Segment[] = [];
  for (let at = nextMarker(bytes, 2); bytes[at + 1] !== MARKER.end; ) {
    const marker = view.getUint8(at + 1);
    const end = at + 2 + view.getUint16(at + 2);
    const next = nextMarker(bytes, end);
    const all = bytes.subarray(at, marker === MARKER.scan ? next : end);
    segments.push({ marker, data: bytes.subarray(at + 4, end), all });
    at = next;
  }
  return segments;
}

function dpiOf(jfif: Bytes | undefined) {
  const perInch = JFIF_UNITS[jfif?.[2] ?? 0];
  if (!jfif || !perInch) return undefined;
  return resolutionOf(viewOf(jfif).getUint16(3), viewOf(jfif).getUint16(5), perInch);
}

export async function readJpeg(bytes: Bytes): Promise<Raster> {
  const segments = segmentsOf(bytes);
  const dataOf = (wanted: number, prefix: string) =>
    segments
      .filter(({ marker, data }) => marker === wanted && textOf(data, 0, prefix.length) === prefix)
      .map(({ data }) => data.subarray(prefix.length));
  const frame = segments.find(({ marker }) => isFrame(marker));
  if (!frame || dataOf(MARKER.scan, "").length === 0) throw damaged();
  const view = viewOf(frame.data);
  const channels = view.getUint8(5);
  if (!isBaselineOrProgressive(frame.marker) || view.getUint8(0) !== 8 || ![1, 3, 4].includes(channels))
    throw new Refusal("It is a rare kind of JPEG, which browsers do not read. Save it again, or as PNG.");

  const exif = await readExif(dataOf(MARKER.exif, EXIF_PREFIX)[0]);
  // Each piece of a profile begins with its number and the count of all.
  const profile = dataOf(MARKER.profile, PROFILE_PREFIX).sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0));
  // Without EXIF data and profile, no decoder turns the picture or changes its colours.
  const kept = segments.filter(({ marker }) => !isMetadata(marker)).map(({ all }) => all);
  const data = () => joined([bytes.subarray(0, 2), ...kept, Uint8Array.of(0xff, MARKER.end)]);
  return {
    format: "JPEG",
    width: view.getUint16(3),
    height: view.getUint16(1),
    orientation: exif.orientation,
    dpi: dpiOf(dataOf(MARKER.jfif, "JFIF\0")[0]) ?? exif.dpi,
    profile: profile.length > 0 ? joined(profile.map((piece) => piece.subarray(2))) : undefined,
    decode: () => (channels === 4 ? decodeCmykJpeg : decodeJpeg)(data()),
    jpeg: { data, channels, isInverted: channels === 4 && dataOf(MARKER.adobe, "Adobe").length > 0 },
  };
}
