/**
 * A link holds no pictures, and a name alone does not say which file is meant or whether it was trimmed. So in a
 * link a part's `picture` has a mark after the name, as in "logo.png#trimmed:259-3735928559".
 */
import { type JobColumns, textAt, textColumn } from "./columns.js";

export interface Marks {
  keepBorders?: boolean;
  /** By the pictures' names. */
  checksums?: ReadonlyMap<string, string>;
}

const MARKED = /^(.*)#(trimmed|whole):(\d+-\d+)$/s;

function renamed(job: JobColumns, rename: (name: string) => string): JobColumns {
  const { picture } = job.parts;
  if (!picture) return job;
  const names = Array.from(picture.ends, (_, part) => rename(textAt(picture, part)));
  return { ...job, parts: { ...job.parts, picture: textColumn(names) } };
}

export function withMarks(job: JobColumns, { keepBorders, checksums }: Marks): JobColumns {
  return renamed(job, (name) => {
    const checksum = checksums?.get(name);
    return checksum ? `${name}#${keepBorders ? "whole" : "trimmed"}:${checksum}` : name;
  });
}

/** The job with bare names, and what its marks say. */
export function withoutMarks(marked: JobColumns): [JobColumns, Marks] {
  const checksums = new Map<string, string>();
  let keepBorders = false;
  const job = renamed(marked, (text) => {
    const [, name, borders, checksum] = MARKED.exec(text) ?? [];
    if (!name || !checksum) return text;
    checksums.set(name, checksum);
    keepBorders = borders === "whole";
    return name;
  });
  return checksums.size > 0 ? [job, { keepBorders, checksums }] : [marked, {}];
}
