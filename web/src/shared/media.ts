/** What the page is shown on. */
import { signal } from "@preact/signals";

function matching(query: string) {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => (matches.value = list.matches));
  return matches;
}

export const isDark = matching("(prefers-color-scheme: dark)");
export const isNarrow = matching("(max-width: 460px)");
export const isPrinting = matching("print");
addEventListener("beforeprint", () => (isPrinting.value = true));
addEventListener("afterprint", () => (isPrinting.value = false));
