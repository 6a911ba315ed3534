/** The .zip that holds a job, its plan and its pictures. */

import { PICTURES_FOLDER } from "./kinds.ts";
import { baseOf, pathOf } from "./names.ts";
import { MEGA, type Picture } from "./picture.ts";

/** Holds the one choice that a job's own file does not. */
const SETTINGS_FILE = "pictures.json";
const FORMAT = "snugpack-pictures";

export function bundleFiles(
  stem: string,
  job: Blob,
  pictures: [string, Picture][],
  trim: boolean,
): [string, Blob][] {
  return [
    [`${stem}.snugpack.json`, job],
    [SETTINGS_FILE, new Blob([`${JSON.stringify({ format: FORMAT, version: 1, trim })}\n`])],
    ...pictures.map(([name, { file }]): [string, Blob] => [PICTURES_FOLDER + pathOf(name), file]),
  ];
}

/** Nothing unless the file is the one of settings. */
export async function trimSetting(file: File): Promise<boolean | undefined> {
  if (baseOf(file.name) !== SETTINGS_FILE || file.size > MEGA) return undefined;
  try {
    const { format, trim } = JSON.parse(await file.text());
    return format === FORMAT ? trim !== false : undefined;
  } catch {
    return undefined;
  }
}
