/** The .zip that holds a job, its plan and its pictures. */

import type { Draft, Finishing } from "../job/draft.ts";
import { stated } from "../job/stock-entries.ts";
import { isPlainNumber } from "../job/units.ts";
import { PICTURES_FOLDER } from "./kinds.ts";
import { baseOf, pathOf } from "./names.ts";
import { MEGA, type Picture } from "./picture.ts";

/** Holds the choices that a job's own file does not. */
const SETTINGS_FILE = "pictures.json";
const FORMAT = "snugpack-pictures";

export type Settings = Pick<Draft, "keepBorders" | "finishing">;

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
  { keepBorders, finishing = {} }: Settings,
): [string, Blob][] {
  const settings = { format: FORMAT, version: 1, trim: !keepBorders, finishing: plain(finishing) };
  return [
    [`${stem}.snugpack.json`, job],
    [SETTINGS_FILE, new Blob([`${JSON.stringify(settings)}\n`])],
    ...pictures.map(([name, { file }]): [string, Blob] => [PICTURES_FOLDER + pathOf(name), file]),
  ];
}

/** Nothing unless the file is the one of settings. */
export async function settingsIn(file: File): Promise<Settings | undefined> {
  if (baseOf(file.name) !== SETTINGS_FILE || file.size > MEGA) return undefined;
  try {
    const { format, trim, finishing } = JSON.parse(await file.text());
    return format === FORMAT ? { keepBorders: trim === false, finishing: plain(finishing ?? {}) } : undefined;
  } catch {
    return undefined;
  }
}
