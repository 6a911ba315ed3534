/** Links to the plan on screen. */

import { encodeLink, type JobColumns, type PlanColumns, textAt } from "snugpack/unstable";
import { pause } from "../pause.ts";
import { isExampleArtwork } from "../pictures/kinds.ts";
import { count } from "../words.ts";
import { downloadAs } from "./downloads.ts";
import { announcement, dismiss, notify } from "./notices.ts";
import { currentResult, notation } from "./workspace.ts";

/** Well within what browsers keep in an address. */
const MAX_LINK_LENGTH = 64_000;
/** Some chats take no longer message. */
const SAFE_LINK_LENGTH = 2000;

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

function hasOwnPictures({ parts: { picture, quantity } }: JobColumns): boolean {
  const isOwn = (name: string) => name !== "" && !isExampleArtwork(name);
  return picture !== undefined && quantity.some((_, part) => isOwn(textAt(picture, part)));
}

function offerFile(title: string, text: string): void {
  const action = { label: "Download the file", run: () => downloadAs("layout") };
  const file = "Send a file instead: it holds job and layout, and opens here the same way.";
  notify({ topic: "sharing", tone: "warning", title, text: `${text} ${file}`, action });
}

/** Tells whether the link is on the clipboard. */
export async function copyLink(): Promise<boolean> {
  const shared = currentResult.value;
  if (!shared) return false;
  dismiss("sharing");
  const fragment = shared.link === undefined ? await makeLink(shared.job, shared.plan) : shared.link;
  if (!fragment) {
    offerFile("This layout is too large for a link", "Nothing was copied.");
    return false;
  }
  const address = addressWith(fragment);
  try {
    await navigator.clipboard.writeText(address);
  } catch {
    const text = "The address bar holds the same link: copy it from there.";
    notify({ topic: "sharing", tone: "warning", title: "The browser did not allow copying", text });
    return false;
  }
  announcement.value = "The link is copied.";
  if (address.length > SAFE_LINK_LENGTH) {
    offerFile(
      "Copied, but the link may be too long for chat or mail",
      `It has ${count(address.length, "character")}.`,
    );
  } else if (hasOwnPictures(shared.job)) {
    const text = "Whoever opens it can drop the pictures in. The .zip under Download holds them too.";
    notify({
      topic: "sharing",
      tone: "info",
      title: "Copied. A link carries sizes and names, but no pictures.",
      text,
    });
  }
  return true;
}
