import { download } from "../open-job/downloads.ts";
import { draft } from "../open-job/open-job.ts";
import { MenuItem } from "../shared/Menu.tsx";
import { pictureCode } from "./code.ts";

export const downloadBundle = () => download(async (shown) => (await pictureCode.load()).bundleFile(shown));

/** Nothing where the job's own file holds all of it. */
export function BundleItem() {
  const { picture, drawing } = draft.value.cells;
  if (!picture.text && !drawing.text) return null;
  return (
    <MenuItem
      title={drawing.text ? "Job with pictures and drawings" : "Job with pictures"}
      about="A .zip with the layout, that opens here"
      run={downloadBundle}
    />
  );
}
