/** The chunks of a WebP file (RFC 9649). Its pixels come from libwebp, which keeps alpha straight. */

import type { Size } from "../../drawing/view.ts";
import { damaged, Refusal } from "../../tasks/refusal.ts";
import { type Bytes, textOf, viewOf } from "../bytes.ts";
import { type Pixels, pixelsOf } from "../pixels/pixels.ts";
import { readExif } from "./exif.ts";
import type { Raster } from "./source.ts";

const HEADER_BYTES = 12;
const SIDE_MASK = 0x3fff;

function chunksOf(bytes: Bytes): Map<string, Bytes> {
  const view = viewOf(bytes);
  const length = 8 + view.getUint32(4, true);
  if (length > bytes.length) throw damaged();
  const chunks = new Map<string, Bytes>();
  for (let at = HEADER_BYTES; at + 8 <= length; ) {
    const [type, size] = [textOf(bytes, at, 4), view.getUint32(at + 4, true)];
    if (at + 8 + size > length) throw damaged();
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(at + 8, at + 8 + size));
    at += 8 + size + (size % 2);
  }
  return chunks;
}

/** From the first bitstream itself, since that is what the decoder makes room for. */
function sizeOf(chunks: Map<string, Bytes>): Size {
  const [type, data] = [...chunks].find(([name]) => name === "VP8 " || name === "VP8L") ?? [];
  if (!data) throw damaged();
  if (type === "VP8L") {
    const bits = viewOf(data).getUint32(1, true);
    return { width: (bits & SIDE_MASK) + 1, height: ((bits >> 14) & SIDE_MASK) + 1 };
  }
  const bits = viewOf(data).getUint32(6, true);
  return { width: bits & SIDE_MASK, height: (bits >> 16) & SIDE_MASK };
}

async function loadWebpDecoder() {
  try {
    const { default: create } = await import("@jsquash/webp/codec/dec/webp_dec.js");
    return await create({ noInitialRun: true });
  } catch {
    throw new Refusal("The WebP decoder could not be fetched. It needs the network once.");
  }
}

/** A wasm instance never gives memory back, so each picture gets one of its own. */
async function decode(bytes: Bytes): Promise<Pixels> {
  const image = (await loadWebpDecoder()).decode(bytes);
  if (!image) throw damaged();
  return pixelsOf(image, image.data.buffer);
}

export async function readWebp(bytes: Bytes): Promise<Raster> {
  const chunks = chunksOf(bytes);
  if (chunks.has("ANIM")) throw new Refusal("It is animated. Save one frame as a picture of its own.");
  return {
    format: "WebP",
    ...sizeOf(chunks),
    ...(await readExif(chunks.get("EXIF"))),
    profile: chunks.get("ICCP"),
    decode: () => decode(bytes),
  };
}
