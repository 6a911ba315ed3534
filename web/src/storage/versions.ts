/**
 * How tabs share a job without losing an edit. Whenever a tab opens a job it saves to a new record, which no
 * other tab writes. A record may go only once another holds all that it held, which version vectors tell
 * (Parker et al., "Detection of mutual inconsistency in distributed systems", 1983).
 */
import { isAsGood, type Ranked } from "snugpack/unstable";

export interface Version {
  /** Names the record. */
  key: string;
  /** How many changes of each record have gone into this one. */
  changes: Record<string, number>;
  /** Names the last edit. Versions that share it differ at most in their layouts. */
  revision: string;
}

export interface SavedVersion extends Version {
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Its tallies are absent if it is out of date, or has never been read. */
  layout?: { tallies?: Ranked[] };
}

export const newKey = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** The version that a tab works on, after opening `from` or making a new job. */
export function branch(from?: Version): Version {
  const key = newKey();
  return { key, changes: from?.changes ?? { [key]: 1 }, revision: from?.revision ?? key };
}

export function changed({ key, changes, revision }: Version, what: "draft" | "layout"): Version {
  const count = (changes[key] ?? 0) + 1;
  return {
    key,
    changes: { ...changes, [key]: count },
    revision: what === "draft" ? `${key}.${count}` : revision,
  };
}

export const descendsFrom = (later: Version, earlier: Version) =>
  Object.entries(earlier.changes).every(([key, count]) => (later.changes[key] ?? 0) >= count);

function hasLayoutAsGood({ layout: mine }: SavedVersion, { layout: theirs }: SavedVersion): boolean {
  if (!theirs) return true;
  const isMatched = (tally: Ranked, material: number) => {
    const match = mine?.tallies?.[material];
    return match !== undefined && isAsGood(match, tally);
  };
  return theirs.tallies?.every(isMatched) ?? false;
}

export const supersedes = (a: SavedVersion, b: SavedVersion) =>
  descendsFrom(a, b) || (a.revision === b.revision && hasLayoutAsGood(a, b));

/** Those that hold something which no other does, the latest first. Versions of different jobs share nothing. */
export function survivors<Saved extends SavedVersion>(versions: Saved[]): Saved[] {
  let kept: Saved[] = [];
  for (const version of [...versions].sort((a, b) => b.savedAt - a.savedAt)) {
    if (kept.some((other) => supersedes(other, version))) continue;
    kept = [...kept.filter((other) => !supersedes(version, other)), version];
  }
  return kept;
}
