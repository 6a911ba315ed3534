/** A file that has the name of one of the job's pictures, and other content, may be its new version. */
import { textColumn } from "snugpack/unstable";
import { byField, type Draft, rowAt, textsOf } from "../job/draft.ts";
import { dismiss, notify } from "../notices/notices.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { enumerated } from "../shared/words.ts";
import type { Named } from "./picture.ts";
import { withNewPictures } from "./rows.ts";

/** The rows of each old picture take its new version, whose own rows go. */
function withVersions(before: Draft, successors: ReadonlyMap<string, string>): Draft {
  const names = textsOf(before.cells.picture);
  // Where the old rows have been removed meanwhile, the new one is all that is left.
  const spare = new Set(names.flatMap((name) => successors.get(name) ?? []));
  const cells = byField((field) =>
    textColumn(textsOf(before.cells[field]).filter((_, row) => !spare.has(names[row] ?? ""))),
  );
  return withNewPictures({ ...before, cells }, successors);
}

/** The first row that has this picture, as the table shows it: "#2 logo". */
function rowOf(picture: string): string {
  const { cells } = draft.value;
  const row = textsOf(cells.picture).indexOf(picture);
  return `#${row + 1} ${rowAt(cells, row).label}`.trim();
}

/** `added` have just got rows of their own, beside those of `held`. */
export function offerVersions(added: Named[], held: Named[]): void {
  const checksums = new Set(held.map(([, { checksum }]) => checksum));
  const namesakes = new Map<string, string[]>();
  for (const [name, { fileName = name }] of held)
    namesakes.set(fileName, [...(namesakes.get(fileName) ?? []), name]);
  const [successors, fileNames] = [new Map<string, string>(), new Set<string>()];
  const inDoubt = new Set<string>();
  for (const [name, { fileName = name, checksum }] of added) {
    const olds = namesakes.get(fileName) ?? [];
    const old = olds.includes(fileName) ? fileName : olds[0];
    if (old === undefined || checksums.has(checksum)) continue;
    successors.set(old, name);
    fileNames.add(fileName);
    if (olds.length > 1) inDoubt.add(old);
  }
  if (successors.size === 0) return;
  const [names, isOne] = [enumerated([...fileNames]), fileNames.size === 1];
  const replacing = (label: string, chosen: ReadonlyMap<string, string>) => ({
    label,
    run() {
      dismiss("new-version");
      edit(withVersions(draft.value, chosen));
    },
  });
  const [successor = ""] = successors.values();
  const rivals = isOne ? (namesakes.get([...fileNames][0] ?? "") ?? []) : [];
  const isChoice = rivals.length > 1;
  const which =
    inDoubt.size > 0 && !isChoice
      ? ` Of those with the same name, this replaces ${enumerated([...inDoubt].map(rowOf))}.`
      : "";
  notify({
    topic: "new-version",
    tone: "info",
    title: isOne ? `Is this a new version of ${names}?` : `Are these new versions of ${names}?`,
    text: `Old and new are both in the job now. If you replace the old, its rows keep their widths and quantities.${which}`,
    action: isChoice
      ? rivals.map((old) => replacing(`Replace ${rowOf(old)}`, new Map([[old, successor]])))
      : replacing(isOne ? "Replace the old one" : "Replace the old ones", successors),
  });
}
