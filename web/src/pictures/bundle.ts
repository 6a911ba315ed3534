/** The .zip that holds a job, its plan, its pictures and its drawings. */

import type { Draft, Finishing } from "../job/draft.ts";
import { stated } from "../job/stock-entries.ts";
import { isPlainNumber } from "../job/units.ts";
import { drawingsFile, drawingsIn } from "../shapes/drawings-file.ts";
import { DRAWINGS_FILE, PICTURES_FOLDER } from "./kinds.ts";
import { baseOf, pathOf } from "./names.ts";
import { MEGA, type Picture } from "./picture.ts";

/** Holds the choices that a job's own file does not. */
const SETTINGS_FILE = "pictures.json";
const FORMAT = "snugpack-pictures";

export type Settings = Pick<Draft, "keepBorders" | "finishing" | "drawings">;

/** Without what is not chosen. A length that was left empty is 0. */
function plain({ nests, cut, bleed, marks }: Finishing): Finishing | undefined {
  const length = (text: unknown) =>
    text === "" ? "0" : typeof text === "string" && isPlainNumber(text) ? text : undefined;
  const chosen = stated({
    nests: nests === true,
    cut: length(cut),
    bleed: length(bleed),
    marks: marks === true,
  });
  return Object.keys(chosen).length > 0 ? chosen : undefined;
}

export function bundleFiles(
  stem: string,
  job: Blob,
  pictures: [string, Picture][],
  draft: Draft,
): [string, Blob][] {
  const { keepBorders, finishing = {} } = draft;
  const drawings = drawingsFile(draft);
  const settings = { format: FORMAT, version: 1, trim: !keepBorders, finishing: plain(finishing) };
  return [
    [`${stem}.snugpack.json`, job],
    [SETTINGS_FILE, new Blob([`${JSON.stringify(settings)}\n`])],
    ...(drawings ? [[DRAWINGS_FILE, drawings] as [string, Blob]] : []),
    ...pictures.map(([name, { file }]): [string, Blob] => [PICTURES_FOLDER + pathOf(name), file]),
  ];
}

/** Nothing unless the file is the one of settings, or of drawings. Throws if its drawings cannot be read. */
export async function settingsIn(file: File): Promise<Settings | undefined> {
  const drawings = baseOf(file.name) === DRAWINGS_FILE && (await drawingsIn(file));
  if (drawings) return { drawings };
  if (baseOf(file.name) !== SETTINGS_FILE || file.size > MEGA) return undefined;
  try {
    const { format, trim, finishing } = JSON.parse(await file.text());
    return format === FORMAT ? { keepBorders: trim === false, finishing: plain(finishing ?? {}) } : undefined;
  } catch {
    return undefined;
  }
}
