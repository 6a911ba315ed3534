/** Links to the plan on screen. */

import { type JobColumns, textAt } from "snugpack/unstable";
import { announcement, dismiss, notify } from "../notices/notices.ts";
import { downloadAs } from "../open-job/downloads.ts";
import { addressWith } from "../open-job/link.ts";
import { currentResult, draft } from "../open-job/open-job.ts";
import { downloadBundle } from "../pictures/BundleItem.tsx";
import { isExampleArtwork } from "../pictures/kinds.ts";
import { linkOf } from "../pictures/links.ts";
import { count } from "../shared/words.ts";

/** Some chats take no longer message. */
const SAFE_LINK_LENGTH = 2000;

function hasOwnPictures({ parts: { picture, quantity } }: JobColumns): boolean {
  const isOwn = (name: string) => name !== "" && !isExampleArtwork(name);
  return picture !== undefined && quantity.some((_, part) => isOwn(textAt(picture, part)));
}

const hasDrawings = () => draft.value.cells.drawing.text !== "";

const NO_DRAWINGS = "A link has the outlines, but not the curves, marks and layers of the drawings.";

function offerFile(title: string, text: string): void {
  const [run, held] = hasDrawings()
    ? [downloadBundle, "job, layout and drawings"]
    : [() => downloadAs("layout"), "job and layout"];
  const action = { label: "Download the file", run };
  const file = `Send a file instead: it holds ${held}, and opens here the same way.`;
  notify({ topic: "sharing", tone: "warning", title, text: `${text} ${file}`, action });
}

/** Tells whether the link is on the clipboard. */
export async function copyLink(): Promise<boolean> {
  const shared = currentResult.value;
  if (!shared) return false;
  dismiss("sharing");
  const fragment = await linkOf(shared);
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
      `It has ${count(address.length, "character")}.${hasDrawings() ? ` ${NO_DRAWINGS}` : ""}`,
    );
  } else if (hasDrawings()) offerFile("Copied, without the drawings", NO_DRAWINGS);
  else if (hasOwnPictures(shared.job)) {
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
