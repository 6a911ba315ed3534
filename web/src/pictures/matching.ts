/** Which of the files that have come is the picture that a job names and lacks. */
import { matchNames, unnumbered } from "./names.ts";
import type { Named, Picture } from "./picture.ts";

export interface Wanted {
  name: string;
  /** Of the file that the job was made with, if a link told it. */
  checksum?: string;
  /** How well a picture suits the row: 0 if it lacks its proportions, and more the better. */
  fitOf: (picture: Picture) => number;
}

export interface Match {
  name: string;
  file: Named;
  /** What its owner should check. */
  doubt?: string;
}

interface Pair {
  wanted: Wanted;
  file: Named;
  fit: number;
  isByOwnName: boolean;
}

/** A job calls the second "logo.png" that it got "logo 2.png", so a file of the first name may be either. */
function pairsByName(all: Wanted[], offered: Named[], present: ReadonlySet<string>): Pair[] {
  const offeredNames = new Set(offered.map(([name]) => name));
  const namesOf = (rename: (name: string) => string) =>
    matchNames([...new Set(all.map(({ name }) => rename(name)))], offeredNames);
  const [byOwnName, byFirstName] = [namesOf((name) => name), namesOf(unnumbered)];
  return all.flatMap((wanted) => {
    const isByOwnName = byOwnName.has(wanted.name);
    const fileName = byOwnName.get(wanted.name) ?? byFirstName.get(unnumbered(wanted.name));
    const isPlausible = ({ file: [, { checksum }], fit }: Pair) =>
      isByOwnName ? !(wanted.checksum && present.has(checksum)) : fit > 0 && !present.has(checksum);
    return offered
      .filter(([name]) => name === fileName)
      .map((file) => ({ wanted, file, fit: wanted.fitOf(file[1]), isByOwnName }))
      .filter(isPlausible);
  });
}

function doubtOn(pair: Pair, pairs: Pair[]): string | undefined {
  const { wanted, file, fit } = pair;
  if (wanted.checksum) return `${file[0]} is not the file that the link was made with.`;
  const isRival = (other: Pair) =>
    other !== pair && other.fit === fit && (other.file === file || other.wanted === wanted);
  if (pair.isByOwnName && !pairs.some(isRival)) return undefined;
  return `Check that the ${file[0]} that was put in for ${wanted.name} is the right one.`;
}

/** By content where that is known, and else by name and size. `present` has the checksums of the job's pictures. */
export function matchPictures(all: Wanted[], offered: Named[], present: ReadonlySet<string>): Match[] {
  const byChecksum = new Map(offered.map((file) => [file[1].checksum, file]));
  const matches = new Map<Wanted, Match>();
  for (const wanted of all) {
    const file = byChecksum.get(wanted.checksum ?? "");
    if (file) matches.set(wanted, { name: wanted.name, file });
  }
  const known = new Set([...present, ...[...matches.values()].map(({ file }) => file[1].checksum)]);
  const pairs = pairsByName(
    all.filter((wanted) => !matches.has(wanted)),
    offered,
    known,
  ).sort((a, b) => b.fit - a.fit || Number(b.isByOwnName) - Number(a.isByOwnName));
  const used = new Set<Named>();
  for (const pair of pairs) {
    if (matches.has(pair.wanted) || used.has(pair.file)) continue;
    used.add(pair.file);
    matches.set(pair.wanted, { name: pair.wanted.name, file: pair.file, doubt: doubtOn(pair, pairs) });
  }
  return [...matches.values()];
}
