/** Small copies of the pictures, for the table and the drawing. */
import { computed, effect, signal } from "@preact/signals";
import { type JobColumns, textAt } from "snugpack/unstable";
import { artwork } from "../drawing/shown-artwork.ts";
import type { Box } from "../drawing/view.ts";
import { draft, result } from "../open-job/open-job.ts";
import { pictures, picturesInUse } from "./library.ts";
import { MEGA, type Picture, type Use } from "./picture.ts";
import { areaOf } from "./pixels/pixels.ts";
import { cropOf } from "./printed-size.ts";

/** The previews of a job share this many pixels. */
const ALL_PIXELS = 40 * MEGA;

/** Each shows its picture's ink. */
export const previews = signal<ReadonlyMap<Picture, ImageBitmap>>(new Map());

async function decode(picture: Picture, mostPixels: number): Promise<ImageBitmap> {
  const full = await createImageBitmap(picture.preview);
  const scale = Math.sqrt(mostPixels / areaOf(full));
  if (scale >= 1) return full;
  const size = { resizeWidth: Math.ceil(full.width * scale), resizeHeight: Math.ceil(full.height * scale) };
  return createImageBitmap(full, { ...size, resizeQuality: "high" }).finally(() => full.close());
}

let wanted: Picture[] = [];

async function decodeAll(all: Picture[]): Promise<void> {
  wanted = all;
  const decoded = new Map<Picture, ImageBitmap>();
  for (const picture of all) {
    const preview =
      previews.peek().get(picture) ?? (await decode(picture, ALL_PIXELS / all.length).catch(() => undefined));
    if (wanted !== all) return;
    if (preview) decoded.set(picture, preview);
  }
  previews.value = decoded;
}

/** The preview with what `crop` has of borders around it, no larger than it is. */
function framed(preview: ImageBitmap, { ink }: Picture, crop: Box): ImageBitmap {
  if (areaOf(crop) === areaOf(ink)) return preview;
  const scale = Math.max(preview.width, preview.height) / Math.max(crop.width, crop.height);
  const canvas = new OffscreenCanvas(Math.ceil(crop.width * scale), Math.ceil(crop.height * scale));
  const context = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.scale(canvas.width / crop.width, canvas.height / crop.height);
  context.drawImage(preview, ink.left - crop.left, ink.top - crop.top, ink.width, ink.height);
  return canvas.transferToImageBitmap();
}

/** The picture of a part as it is printed, if it has one and that is there. */
export function pictureOfPart(
  { unit, parts }: JobColumns,
  part: number,
  keepBorders?: boolean,
): Use | undefined {
  const name = parts.picture ? textAt(parts.picture, part) : "";
  const picture = pictures.peek().get(name);
  if (!picture) return undefined;
  const size = { width: Number(textAt(parts.w, part)), height: Number(textAt(parts.h, part)) };
  return { name, picture, crop: cropOf(picture, size, { unit, keepBorders }) };
}

export function followArtwork(): void {
  const job = computed(() => result.value?.job);
  const keepBorders = computed(() => draft.value.keepBorders);
  effect(() => void decodeAll(picturesInUse.value.map(([, picture]) => picture)));
  effect(() => {
    const [shown, decoded, borders] = [job.value, previews.value, keepBorders.value];
    const images = new Map<string, ImageBitmap>();
    const imageOf = (part: number) => {
      const use = shown && pictureOfPart(shown, part, borders);
      const preview = use && decoded.get(use.picture);
      if (!preview) return undefined;
      const key = `${areaOf(use.crop)} ${use.name}`;
      if (!images.has(key)) images.set(key, framed(preview, use.picture, use.crop));
      return images.get(key);
    };
    artwork.value = decoded.size > 0 ? imageOf : undefined;
  });
}
