/** The four ways in which a PNG file tells its colours, each as a profile (https://www.w3.org/TR/png-3/, 4.3). */
import { unzlibSync } from "fflate";
import { type Bytes, viewOf } from "../bytes.ts";
import { rgbProfile } from "../colour/icc.ts";
import { CHROMATICITIES, primariesOf, SRGB_PRIMARIES, srgbCurve } from "../colour/spaces.ts";

type ChunkOf = (type: string) => Bytes | undefined;

/** A profile that unpacks from more than this could take a gigabyte, and is passed over. */
const MOST_PROFILE_BYTES = 250_000;
const FIXED_ONE = 100_000;
/** Programs write a gamma of about 1/2.2 where they mean sRGB. */
const SRGB_GAMMA = { exponent: 2.2, within: 0.05 };

/** By their numbers in ITU-T H.273. */
const CODED_PRIMARIES: Record<number, number[]> = {
  1: CHROMATICITIES.srgb,
  9: CHROMATICITIES.bt2020,
  12: CHROMATICITIES.displayP3,
};
const CODED_SRGB_CURVE = 13;

function fromCodes([primaries = 0, curve]: Bytes): Bytes | undefined {
  const chromaticities = curve === CODED_SRGB_CURVE && CODED_PRIMARIES[primaries];
  return chromaticities ? rgbProfile(primariesOf(chromaticities), srgbCurve) : undefined;
}

function embedded(chunk: Bytes): Bytes | undefined {
  if (chunk.length > MOST_PROFILE_BYTES) return undefined;
  try {
    return unzlibSync(chunk.subarray(chunk.indexOf(0) + 2)) as Bytes;
  } catch {
    return undefined;
  }
}

function fromGamma(chunkOf: ChunkOf): Bytes | undefined {
  const numbers = (type: string) => {
    const chunk = chunkOf(type) ?? new Uint8Array();
    return Array.from({ length: chunk.length >> 2 }, (_, at) => viewOf(chunk).getUint32(4 * at) / FIXED_ONE);
  };
  const [[gamma], primaries] = [numbers("gAMA"), primariesOf(numbers("cHRM"))];
  const hasPrimaries = primaries.flat().every(Number.isFinite);
  if (!gamma && !hasPrimaries) return undefined;
  const isUsual = !gamma || Math.abs(gamma * SRGB_GAMMA.exponent - 1) <= SRGB_GAMMA.within;
  return rgbProfile(hasPrimaries ? primaries : SRGB_PRIMARIES, isUsual ? srgbCurve : (x) => x ** (1 / gamma));
}

export function coloursOf(chunkOf: ChunkOf): { profile?: Bytes; isUnread: boolean } {
  const [codes, packed] = [chunkOf("cICP"), chunkOf("iCCP")];
  const named = (codes && fromCodes(codes)) ?? (packed && embedded(packed));
  return {
    profile: named ?? (chunkOf("sRGB") ? undefined : fromGamma(chunkOf)),
    isUnread: !named && (codes ?? packed) !== undefined,
  };
}
