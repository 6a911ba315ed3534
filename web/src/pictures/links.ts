/** Keeps the link of a job with pictures true to which they are, and to whether they are trimmed. */
import { computed, effect } from "@preact/signals";
import { withMarks } from "snugpack/unstable";
import { makeLink } from "../open-job/link.ts";
import { currentResult, draft, type Result, result } from "../open-job/open-job.ts";
import { isExampleArtwork } from "./kinds.ts";
import { awaitedChecksums, namesInUse, pictures } from "./library.ts";

const keepBorders = computed(() => draft.value.keepBorders);

/** Nothing for a job without pictures of its own. */
const marks = computed(() => {
  const checksums = new Map<string, string>();
  for (const name of namesInUse.value.filter((used) => !isExampleArtwork(used))) {
    const checksum = pictures.value.get(name)?.checksum ?? awaitedChecksums.value?.get(name);
    if (checksum) checksums.set(name, checksum);
  }
  return checksums.size > 0 ? { checksums, keepBorders: keepBorders.value } : undefined;
});

/** The link of the result on screen. */
export async function linkOf({ job, plan, link }: Result): Promise<string | null> {
  if (marks.value) return makeLink(withMarks(job, marks.value), plan);
  return link === undefined ? makeLink(job, plan) : link;
}

export function followLinks(): void {
  let last: { link?: string | null; marks?: unknown } = {};
  effect(() => {
    const [shown, wanted] = [currentResult.value, marks.value];
    if (!shown?.link || !wanted || (shown.link === last.link && wanted === last.marks)) return;
    linkOf(shown).then((link) => {
      if (result.value !== shown || marks.value !== wanted) return;
      last = { link, marks: wanted };
      if (link !== shown.link) result.value = { ...shown, link };
    });
  });
}
