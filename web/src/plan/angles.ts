import { type JobColumns, textAt } from "snugpack/unstable";
import { anglesOf, QUARTERS } from "../job/draft.ts";
import { hasOutline } from "./planned.ts";

/** The degrees at which a part may lie. None stands for any. */
export function allowedAngles(job: JobColumns, part: number): number[] | undefined {
  const angles = job.parts.angles ? textAt(job.parts.angles, part) : "";
  const rotate = ["no", "yes"][job.parts.rotate[part] as number] ?? "";
  const listed = anglesOf(job, { angles, rotate, run: "" });
  if (listed === "any") return undefined;
  // A rectangle looks the same end over end.
  return listed === QUARTERS && !hasOutline(job, part) ? [0, 90] : listed.split(",").map(Number);
}
