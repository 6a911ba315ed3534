/** A browser makes up what is lost of a damaged JPEG, and says nothing. libjpeg, here as MozJPEG, reports it. */
import { painted } from "../../tasks/canvas.ts";
import { Refusal } from "../../tasks/refusal.ts";
import type { Bytes } from "../bytes.ts";
import { fromTiles, type Pixels, pixelsOf } from "../pixels/pixels.ts";

const END_MARKER_BYTES = 2;
/** libjpeg reads up to this far ahead, and leaves those bytes out of its count. */
const READ_AHEAD_BYTES = 16;

/** Some cameras fill up a sound picture with zeros. Zeros that were decoded as well have replaced its end. */
function isPadding(warning: string, data: Bytes): boolean {
  const spare = Number(/(\d+) extraneous bytes before marker 0xd9/.exec(warning)?.[1]);
  const coded = data.subarray(0, -END_MARKER_BYTES);
  const zeros = coded.length - 1 - coded.findLastIndex((byte) => byte !== 0);
  return spare <= zeros && zeros <= spare + READ_AHEAD_BYTES;
}

async function loadDecoder(printErr: (warning: string) => void) {
  try {
    const { default: create } = await import("@jsquash/jpeg/codec/dec/mozjpeg_dec.js");
    const options = { noInitialRun: true, printErr };
    return await create(options);
  } catch {
    throw new Refusal("The JPEG decoder could not be fetched. It needs the network once.");
  }
}

/** A wasm instance never gives memory back, so each picture gets one of its own. */
export async function decodeJpeg(data: Bytes): Promise<Pixels> {
  const warnings: string[] = [];
  const image = (await loadDecoder((warning) => warnings.push(warning))).decode(data, false);
  const isLoss = (warning: string) =>
    /corrupt|premature|progression/i.test(warning) && !isPadding(warning, data);
  if (!image || warnings.some(isLoss))
    throw new Refusal(
      "It is damaged within its pixels. If it looks whole in a viewer, save it again from there.",
    );
  return pixelsOf(image, image.data.buffer);
}

/** That build of libjpeg refuses four channels. */
export async function decodeCmykJpeg(data: Bytes): Promise<Pixels> {
  const image = await createImageBitmap(new Blob([data], { type: "image/jpeg" }));
  const { width, height } = image;
  return fromTiles(image, async (tile) =>
    painted(image, { left: -tile.left, top: -tile.top, width, height }, tile),
  ).finally(() => image.close());
}
