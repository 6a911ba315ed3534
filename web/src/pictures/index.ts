/** What is loaded once pictures are brought in or taken out. Showing them needs none of it. */
export { openFiles } from "./adding.ts";
export { atlasFile, bundleFile, contoursFile, printFile } from "./exporting.ts";
