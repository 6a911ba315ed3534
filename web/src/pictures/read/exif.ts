/** Orientation and resolution from EXIF data. */
import exifr from "exifr";
import { type Bytes, textOf } from "../bytes.ts";
import { PER_INCH, resolutionOf, type Source } from "./source.ts";

export const EXIF_PREFIX = "Exif\0\0";

const TAGS = ["Orientation", "XResolution", "YResolution", "ResolutionUnit"] as const;
type Tags = Partial<Record<(typeof TAGS)[number], number>>;

const UNITS: Record<number, number> = { 2: PER_INCH.inch, 3: PER_INCH.centimetre };

export async function readExif(data: Bytes | undefined): Promise<Pick<Source, "orientation" | "dpi">> {
  if (!data) return {};
  const tiff = data.slice(textOf(data, 0, EXIF_PREFIX.length) === EXIF_PREFIX ? EXIF_PREFIX.length : 0);
  // Editors often leave EXIF data damaged. The picture itself is sound.
  const tags: Tags | undefined = await exifr
    .parse(tiff, { pick: [...TAGS], translateValues: false })
    .catch(() => undefined);
  const { Orientation = 1, XResolution = 0, YResolution = XResolution, ResolutionUnit = 2 } = tags ?? {};
  const perInch = UNITS[ResolutionUnit];
  return {
    orientation: Orientation >= 1 && Orientation <= 8 ? Orientation : 1,
    dpi: perInch ? resolutionOf(XResolution, YResolution, perInch) : undefined,
  };
}
