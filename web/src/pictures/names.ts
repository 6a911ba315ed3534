/** The names by which parts know their pictures. */

const ENDING = /(?<=[^/])\.\w+$/;

export const stemOf = (name: string) => name.replace(ENDING, "");
export const baseOf = (name: string) => name.replace(/^.*[/\\]/s, "");

/** `name` itself, or else "name 2.png", "name 3.png" and so on: the first from number `from` that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean, from = 1): string {
  for (let number = from; ; number++) {
    const free = number === 1 ? name : `${stemOf(name)} ${number}${ENDING.exec(name)?.[0] ?? ""}`;
    if (!isTaken(free)) return free;
  }
}

/** The name that `freeName` may have made this one of. */
export const unnumbered = (name: string) => name.replace(/ \d+(?=(\.\w+)?$)/, "");

/** A job may name any path. In an archive it stays inside the folder that it is unpacked to. */
export const pathOf = (name: string) =>
  name
    .split(/[/\\]+/)
    .map((step) => step.replace(/^\.*$|:/g, "_"))
    .join("/");

/** File systems differ in case and in how they compose accents, and a chosen file comes without its folder. */
const looseOf = (name: string) => baseOf(name).normalize().toLowerCase();

function groups(names: Iterable<string>): Map<string, string[]> {
  const byLoose = new Map<string, string[]>();
  for (const name of names) byLoose.set(looseOf(name), [...(byLoose.get(looseOf(name)) ?? []), name]);
  return byLoose;
}

/** For each wanted name, the offered one that is meant by it, where that is beyond doubt. */
export function matchNames(wanted: readonly string[], offered: ReadonlySet<string>): Map<string, string> {
  const [wantedAlike, offeredAlike] = [groups(wanted), groups(offered)];
  const matches = new Map<string, string>();
  for (const name of wanted) {
    const alike = offeredAlike.get(looseOf(name)) ?? [];
    const isSole = alike.length === 1 && wantedAlike.get(looseOf(name))?.length === 1;
    const inFolder = alike.filter((path) => path.endsWith(`/${pathOf(name)}`));
    const near = isSole ? alike : name.includes("/") && inFolder.length === 1 ? inFolder : [];
    const match = [name, pathOf(name)].find((exact) => offered.has(exact)) ?? near[0];
    if (match !== undefined) matches.set(name, match);
  }
  return matches;
}
