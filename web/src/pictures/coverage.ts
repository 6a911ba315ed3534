/** How much of the stock is artwork, judged by the previews. */
import { effect } from "@preact/signals";
import type { JobColumns, LayoutColumns, PlanColumns } from "snugpack/unstable";
import { draft } from "../open-job/open-job.ts";
import { artworkShare } from "../plan/artwork-share.ts";
import { layoutsOf, partAt } from "../plan/planned.ts";
import { contextOf } from "../shared/canvas.ts";
import type { Picture } from "./picture.ts";
import { areaOf } from "./pixels/pixels.ts";
import { pictureOfPart, previews } from "./previews.ts";

const shares = new WeakMap<ImageBitmap, number>();

/** Of its pixels, those that are not wholly transparent. */
function inkShare(preview: ImageBitmap): number {
  const kept = shares.get(preview);
  if (kept !== undefined) return kept;
  const context = contextOf(preview);
  context.drawImage(preview, 0, 0);
  const { data } = context.getImageData(0, 0, preview.width, preview.height);
  let inked = 0;
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha]) inked++;
  shares.set(preview, inked / areaOf(preview));
  return inked / areaOf(preview);
}

/** Nothing unless every part has its picture. */
function shareOf(job: JobColumns, plan: PlanColumns, decoded: ReadonlyMap<Picture, ImageBitmap>) {
  const areas: number[] = [];
  for (const part of job.parts.quantity.keys()) {
    const use = pictureOfPart(job, part, draft.peek().keepBorders);
    const preview = use && decoded.get(use.picture);
    if (!preview) return undefined;
    const { w, h } = partAt(job, part);
    areas.push((w * h * inkShare(preview) * areaOf(use.picture.ink)) / areaOf(use.crop));
  }
  const areaOn = ({ placements, repeat }: LayoutColumns) =>
    repeat * placements.part.reduce((sum, part) => sum + (areas[part] as number), 0);
  return (
    layoutsOf(plan).reduce((sum, layout) => sum + areaOn(layout), 0) / plan.summary.stockArea || undefined
  );
}

/** Gives the function that ends it. */
export function followCoverage() {
  return effect(() => {
    const decoded = previews.value;
    artworkShare.value = decoded.size > 0 ? (job, plan) => shareOf(job, plan, decoded) : undefined;
    return () => {
      artworkShare.value = undefined;
    };
  });
}
