/** The manual in docs/ as static pages, which the build puts under help/. */
import { readdirSync, readFileSync } from "node:fs";
import { Marked, Renderer } from "marked";
import { getHeadingList, gfmHeadingId } from "marked-gfm-heading-id";

const DOCS = new URL("../../docs/", import.meta.url);
const POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'";

/** Where a file of docs/, or a link to one, is in the help. Other addresses stay as they are. */
const inHelp = (address: string) =>
  address.replace(/^([\w-]+)\.md\b/, (_, name) => `${name === "README" ? "index" : name}.html`);

const markdown = new Marked(gfmHeadingId(), {
  renderer: {
    link(link) {
      // The rest of the repository is not on the site.
      if (link.href.startsWith("../")) return this.parser.parseInline(link.tokens);
      return Renderer.prototype.link.call(this, { ...link, href: inHelp(link.href) });
    },
    // What is wider than a phone scrolls by itself, and so must be within the keyboard's reach.
    table(table) {
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, table)}</div>\n`;
    },
    code(code) {
      return Renderer.prototype.code.call(this, code).replace("<pre>", '<pre tabindex="0">');
    },
  },
});

function page(source: string): string {
  const body = markdown.parse(source, { async: false });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<title>${getHeadingList()[0]?.text} · snugpack</title>
<link rel="icon" href="../icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="help.css">
<nav><a href="index.html">Contents</a><a href="../">Open snugpack</a></nav>
<main>
${body}</main>
</html>
`;
}

/** Every file of the help, by its name. */
export function helpFiles(): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  files.set("help.css", readFileSync(new URL("help.css", import.meta.url)));
  for (const name of readdirSync(DOCS).filter((name) => /\.(md|png|svg)$/.test(name))) {
    const content = readFileSync(new URL(name, DOCS));
    files.set(inHelp(name), name.endsWith(".md") ? page(content.toString()) : content);
  }
  return files;
}
