import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import { helpFiles } from "../../web/help/pages.ts";

const ROOT = new URL("../../", import.meta.url);
const SITE = "https://example.org/tools/packer/";

/** The links and pictures of a page that lead nowhere. `read` gives the HTML at an address, if it is there. */
function deadEnds(page: URL, read: (file: URL) => string | undefined): string[] {
  const addresses = [...(read(page) ?? "").matchAll(/<(?:a|img|link)\b[^>]*? (?:href|src)="([^"]*)"/g)];
  return addresses.flatMap(([, address = ""]) => {
    if (/^https?:/.test(address)) return [];
    const [path = "", anchor] = address.split("#");
    const target = read(new URL(path, page));
    const isThere = target !== undefined && (!anchor || target.includes(` id="${anchor}"`));
    return isThere ? [] : [`${page.pathname}: ${address}`];
  });
}

test("every link and picture of the help resolves, under a sub-path", () => {
  const site = new Map([...helpFiles()].map(([name, content]) => [`${SITE}help/${name}`, String(content)]));
  const pages = [...site.keys()].filter((address) => address.endsWith(".html"));
  for (const name of ["", ...readdirSync(new URL("web/public", ROOT))]) site.set(SITE + name, "");
  assert.ok(pages.includes(`${SITE}help/index.html`));
  assert.deepEqual(
    pages.flatMap((page) => deadEnds(new URL(page), (file) => site.get(file.href))),
    [],
  );
});

test("every link and picture of the repository's Markdown resolves", () => {
  const markdown = new Marked(gfmHeadingId());
  function read(file: URL) {
    if (!existsSync(file)) return undefined;
    return file.href.endsWith(".md") ? markdown.parse(readFileSync(file, "utf8"), { async: false }) : "";
  }
  const pages = ["./", "docs/", "models/"].flatMap((folder) =>
    readdirSync(new URL(folder, ROOT))
      .filter((name) => name.endsWith(".md"))
      .map((name) => new URL(folder + name, ROOT)),
  );
  assert.ok(pages.length > 0);
  assert.deepEqual(
    pages.flatMap((page) => deadEnds(page, read)),
    [],
  );
});
