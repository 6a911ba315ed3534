/** An SVG file as a tree, and the text of one that is drawn the same for every viewer. */
import { type Document, type Element, parseXmlDocument, serializeToWellFormedString } from "slimdom";
import { encodingOf } from "../../shape-reading/svg/file.ts";
import { damaged, Refusal } from "../../tasks/refusal.ts";
import type { Bytes } from "../bytes.ts";
import { LIMITS, MEGA } from "../picture.ts";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** Nothing if the file is no SVG. Workers have no `DOMParser`. */
export function parseSvg(bytes: Bytes): Document | undefined {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, LIMITS.svgMegabytes * MEGA));
  if (!text.trimStart().startsWith("<") || !text.includes("svg")) return undefined;
  if (bytes.length > LIMITS.svgMegabytes * MEGA)
    throw new Refusal(`An SVG may have at most ${LIMITS.svgMegabytes} MB.`);
  try {
    const document = parseXmlDocument(text);
    return document.documentElement?.localName === "svg" ? document : undefined;
  } catch {
    throw damaged();
  }
}

export const elementsOf = (root: Element) => [root, ...root.getElementsByTagName("*")];

/** Whether a style sheet or an attribute matches. Any attribute may hold CSS. */
export const hasCss = (root: Element, pattern: RegExp) =>
  elementsOf(root).some(
    ({ localName, attributes, textContent }) =>
      (localName === "style" && pattern.test(textContent ?? "")) ||
      attributes.some(({ localName: name, value }) => name !== "href" && pattern.test(value)),
  );

const VIEWER_FEATURE = /\(\s*(prefers-[a-z-]+|forced-colors|inverted-colors)\s*(?::\s*([a-z-]+)\s*)?\)/gi;

/** Answers the media queries about a viewer as paper would, with a query that is always true or never. */
function onPaper(css: string): string {
  return css.replace(VIEWER_FEATURE, (_, feature: string, value?: string) => {
    const holds = value ? /^(light|no-preference|none)$/i.test(value) : /scheme/i.test(feature);
    return holds ? "(min-width: 0)" : "(max-width: 0)";
  });
}

export function setLightTheme(root: Element): void {
  for (const style of elementsOf(root).filter(({ localName }) => localName === "style")) {
    style.textContent = onPaper(style.textContent ?? "");
    const media = style.getAttribute("media");
    if (media) style.setAttribute("media", onPaper(media));
  }
  // This one settles `light-dark()` and the colours of the system.
  root.setAttribute("style", `${root.getAttribute("style") ?? ""};color-scheme:only light!important`);
}

export function serialized(root: Element, attributes: object): string {
  for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, String(value));
  if (root.namespaceURI) return serializeToWellFormedString(root);
  // A page's HTML needs no namespace, so what is copied from one often has none.
  root.removeAttribute("xmlns");
  return serializeToWellFormedString(root).replace("<svg", `<svg xmlns="${SVG_NAMESPACE}"`);
}
