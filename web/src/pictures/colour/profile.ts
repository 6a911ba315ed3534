/** Which profile a picture is printed with. */
import type { Bytes } from "../bytes.ts";
import { curveOf, rgbProfile, spaceOf, tagOf, xyzOf } from "./icc.ts";
import { SRGB_PRIMARIES, srgbCurve } from "./spaces.ts";

const SPACES: Record<number, string> = { 1: "GRAY", 3: "RGB ", 4: "CMYK" };

/** Makers round sRGB differently: by this much in XYZ, and by this many of a channel's 255 steps. */
const ROUNDING = { xyz: 0.003, steps: 1 };

function hasSrgbCurve(tag: Bytes | undefined): boolean {
  const curve = tag && curveOf(tag);
  const light = (step: number) => srgbCurve(step / 255);
  for (let step = 0; curve && step <= 255; step++) {
    const own = curve(step / 255);
    if (!(own >= light(step - ROUNDING.steps) && own <= light(step + ROUNDING.steps))) return false;
  }
  return curve !== undefined;
}

/** By what it does to colours, since a name such as "sRGB EOTF with DCI-P3 Color Gamut" says little. */
function isSrgb(profile: Bytes): boolean {
  // A table takes precedence over curves and primaries.
  if (tagOf(profile, "A2B0")) return false;
  if (spaceOf(profile) === "GRAY") return hasSrgbCurve(tagOf(profile, "kTRC"));
  return SRGB_PRIMARIES.every((primary, index) => {
    const [xyz, curve] = ["XYZ", "TRC"].map((kind) => tagOf(profile, "rgb"[index] + kind));
    const isNear = (value: number, axis: number) => Math.abs(value - (primary[axis] ?? 0)) <= ROUNDING.xyz;
    return xyz !== undefined && xyzOf(xyz).every(isNear) && hasSrgbCurve(curve);
  });
}

/** The file's profile, for pixels of this many channels. sRGB counts as none, being what is assumed anyway. */
export function profileOf({ profile }: { profile?: Bytes }, channels = 3): Bytes | undefined {
  try {
    if (!profile || isSrgb(profile)) return undefined;
    if (spaceOf(profile) === SPACES[channels]) return profile;
    // Grey is decoded to three equal channels, which its curve describes as well.
    const greys = channels === 3 && spaceOf(profile) === "GRAY" && tagOf(profile, "kTRC");
    return greys ? rgbProfile(SRGB_PRIMARIES, curveOf(greys)) : undefined;
  } catch {
    // Viewers, too, pass over a profile that is cut short.
    return undefined;
  }
}
