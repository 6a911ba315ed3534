import { encodeLink, type JobColumns, type PlanColumns } from "snugpack/unstable";
import { pause } from "../shared/pause.ts";
import { notation } from "./open-job.ts";

/** Well within what browsers keep in an address. */
const MAX_LINK_LENGTH = 64_000;

/** Null if the layout does not fit into an address. */
export async function makeLink(job: JobColumns, plan: PlanColumns): Promise<string | null> {
  // Handing a huge layout to a worker takes a while, so it gets a task of its own.
  await pause();
  const fragment = await encodeLink(job, plan).catch(() => null);
  return fragment && fragment.length <= MAX_LINK_LENGTH ? fragment : null;
}

/** A link holds no typed text, so the address tells whether inches were typed as fractions. */
export function addressWith(fragment?: string | null): string {
  const address = new URL(location.href);
  const others = address.search
    .slice(1)
    .split("&")
    .filter((term) => term && term !== "fractions");
  address.search = [...others, ...(fragment && notation.value.fractions ? ["fractions"] : [])].join("&");
  address.hash = fragment ?? "";
  return address.href;
}
