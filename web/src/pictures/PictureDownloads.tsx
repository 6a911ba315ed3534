import { layoutCount } from "snugpack/unstable";
import { download } from "../open-job/downloads.ts";
import { currentResult, draft } from "../open-job/open-job.ts";
import { MenuItem } from "../shared/Menu.tsx";
import { BundleItem } from "./BundleItem.tsx";
import { pictureCode } from "./code.ts";
import { choices, choose, DPI_RANGE, isSoundDpi } from "./print-choices.ts";
import { isNested } from "./rows.ts";
import { hasTurnedPieces, solveUpright } from "./upright.ts";

const downloadPrint = (format: "PDF" | "PNG") =>
  download(async (shown) => (await pictureCode.load()).printFile(shown, format));
const downloadAtlas = (format: "PNG" | "JSON") =>
  download(async (shown) => (await pictureCode.load()).atlasFile(shown, format));
const downloadContours = () => download(async (shown) => (await pictureCode.load()).contoursFile(shown));

function PrintChoices() {
  const { dpi, mirror, outlines } = choices.value;
  return (
    <fieldset class="print-choices" aria-label="For print-ready files">
      <label class="check">
        <input
          type="checkbox"
          checked={mirror}
          onChange={(event) => choose({ mirror: event.currentTarget.checked })}
        />
        Mirror
      </label>
      <label class="check">
        <input
          type="checkbox"
          checked={outlines}
          onChange={(event) => choose({ outlines: event.currentTarget.checked })}
        />
        Cut outlines
      </label>
      <label class="check" title="Of the PNG, and of SVG pictures in the PDF">
        <input
          type="number"
          {...DPI_RANGE}
          value={dpi || ""}
          aria-invalid={!isSoundDpi(dpi)}
          onInput={(event) => choose({ dpi: Number(event.currentTarget.value) })}
        />
        dpi
      </label>
    </fieldset>
  );
}

function AtlasItems({ areSeveral, isTurned }: { areSeveral: boolean; isTurned: boolean }) {
  const readers = isTurned ? "PixiJS" : "PixiJS and Phaser";
  return (
    <>
      {areSeveral ? (
        <MenuItem
          title="Atlas PNG and JSON"
          about={`A .zip, for ${readers}`}
          run={() => downloadAtlas("JSON")}
        />
      ) : (
        <>
          <MenuItem title="Atlas PNG" about="The sprites, pixel for pixel" run={() => downloadAtlas("PNG")} />
          <MenuItem
            title="Atlas JSON"
            about={`Their frames, for ${readers}`}
            run={() => downloadAtlas("JSON")}
          />
        </>
      )}
      {isTurned && (
        <MenuItem
          title="Solve without turning"
          about="For Phaser, which cannot draw turned frames"
          run={solveUpright}
        />
      )}
    </>
  );
}

export function PictureDownloads() {
  const shown = currentResult.value;
  const areSeveral = shown !== undefined && layoutCount(shown.plan) > 1;
  return (
    <>
      {draft.value.unit === "px" && (
        <>
          <AtlasItems areSeveral={areSeveral} isTurned={shown !== undefined && hasTurnedPieces(shown)} />
          <hr />
        </>
      )}
      <MenuItem
        title="Print-ready PDF"
        about={areSeveral ? "The artwork at true size, a page for each sheet" : "The artwork at true size"}
        run={() => downloadPrint("PDF")}
      />
      <MenuItem
        title="Print-ready PNG"
        about={
          areSeveral ? "On a transparent ground, a .zip of the sheets" : "The artwork on a transparent ground"
        }
        run={() => downloadPrint("PNG")}
      />
      {(isNested(draft.value) || draft.value.finishing?.cut !== undefined) && (
        <MenuItem
          title="Cut contours"
          about="An SVG that lies over the print, for the cutter"
          run={downloadContours}
        />
      )}
      <PrintChoices />
      <hr />
      <BundleItem />
      <hr />
    </>
  );
}
