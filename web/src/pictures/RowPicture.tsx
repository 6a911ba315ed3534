import { cellAt } from "../job/draft.ts";
import { announcement } from "../notices/notices.ts";
import { wantedCell } from "../open-job/cursor.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { withRowAgain } from "./copies.ts";
import { missingNames, pictures } from "./library.ts";
import { previews } from "./previews.ts";
import { isCoarse, pictureRow } from "./rows.ts";

/** Twice the thumbnail's size in the styles, for dense screens. */
const SIDE = 64;

const thumbnails = new WeakMap<ImageBitmap, string>();

function thumbnailOf(image: ImageBitmap): string | undefined {
  if (thumbnails.has(image)) return thumbnails.get(image);
  const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;
  const scale = SIDE / Math.max(image.width, image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  context.imageSmoothingEnabled = scale < 1;
  context.imageSmoothingQuality = "high";
  context.drawImage(image, (SIDE - width) / 2, (SIDE - height) / 2, width, height);
  return thumbnails.set(image, canvas.toDataURL()).get(image);
}

function statusOf(row: number, name: string): [text: string, isWarning?: boolean] {
  if (missingNames.value.includes(name)) return ["Picture missing", true];
  const found = pictureRow(draft.value, row);
  if (!found) return [""];
  if (isCoarse(found)) return [`Only ${found.dpi} dpi`, true];
  if (found.isStretched) return ["Stretched", true];
  if (found.picture.format === "SVG") return ["Vector"];
  return [
    found.dpi === undefined
      ? `${Math.round((100 * found.size.width) / found.crop.width)}%`
      : `${found.dpi} dpi`,
  ];
}

function repeat(row: number): void {
  edit(withRowAgain(draft.value, row));
  wantedCell.value = { row: row + 1, field: "w" };
  announcement.value = `Row ${row + 2} has the same picture. Give it its size.`;
}

export function RowPicture({ row, tabIndex }: { row: number; tabIndex: number }) {
  const name = cellAt(draft.value.cells, row, "picture");
  if (!name) return null;
  const picture = pictures.value.get(name);
  const preview = picture && previews.value.get(picture);
  const [status, isWarning] = statusOf(row, name);
  const purpose = `Use ${name} again at another size`;
  return (
    <>
      <button
        type="button"
        class="thumbnail"
        title={purpose}
        aria-label={purpose}
        aria-describedby={`picture-${row}`}
        tabIndex={tabIndex}
        onClick={() => repeat(row)}
      >
        {preview && <img src={thumbnailOf(preview)} alt="" draggable={false} />}
      </button>
      <span id={`picture-${row}`} class={isWarning ? "picture-status warning" : "picture-status"}>
        {status}
      </span>
    </>
  );
}
