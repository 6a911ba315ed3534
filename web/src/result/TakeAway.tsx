import { computed, useSignal } from "@preact/signals";
import { artwork } from "../drawing/shown-artwork.ts";
import { makePng } from "../drawing/snapshot.ts";
import { hasShapes } from "../job/draft.ts";
import { download, downloadAs } from "../open-job/downloads.ts";
import { draft, notation, result } from "../open-job/open-job.ts";
import { chosenPaper, downloadPdf, mayLabel, paper, wantsLabels } from "../pdf/download.ts";
import { MOST_LABELS, PAPER_NAMES } from "../pdf/request.ts";
import { BundleItem } from "../pictures/BundleItem.tsx";
import { hasPictures } from "../pictures/library.ts";
import { PictureDownloads } from "../pictures/PictureDownloads.tsx";
import { pageState } from "../search/search.ts";
import { shapeCode } from "../shapes/code.ts";
import { Icon } from "../shared/Icon.tsx";
import { Menu, MenuItem } from "../shared/Menu.tsx";
import { copyLink } from "./sharing.ts";

const TICK_MILLISECONDS = 2000;

const isOfShapes = computed(() => hasShapes(draft.value));

const downloadPng = () =>
  download(async ({ job, plan }) => ({
    file: await makePng({ job, plan, notation: notation.value }, artwork.value),
    ending: ".png",
  }));

const PdfChoices = () => (
  <fieldset class="pdf-choices" aria-label="Paper and labels">
    {PAPER_NAMES.map((name) => (
      <label key={name} class="check">
        <input
          type="radio"
          name="paper"
          checked={paper.value === name}
          onChange={() => (chosenPaper.value = name)}
        />
        {name}
      </label>
    ))}
    <label class="check">
      <input
        type="checkbox"
        checked={wantsLabels.value && mayLabel.value}
        disabled={!mayLabel.value}
        onChange={(event) => (wantsLabels.value = event.currentTarget.checked)}
      />
      {mayLabel.value
        ? "Labels for the pieces"
        : `Labels for up to ${MOST_LABELS.toLocaleString("en")} pieces`}
    </label>
  </fieldset>
);

export function TakeAway() {
  const copied = useSignal(false);
  const disabled = pageState.value !== "done";
  const job = result.value?.job;
  const withShapes = isOfShapes.value;
  const ShapeDownloads = shapeCode.code.value?.ShapeDownloads;
  const answer = result.value?.plan.needsPlan ? "plan" : "layout";
  async function copy(): Promise<void> {
    copied.value = await copyLink();
    setTimeout(() => (copied.value = false), TICK_MILLISECONDS);
  }
  return (
    <div class="take-away">
      <button type="button" class="button" disabled={disabled} onClick={copy}>
        <Icon name={copied.value ? "check" : "link"} />
        Copy link
      </button>
      {copied.value && (
        <span class="copied" aria-hidden="true">
          Copied
        </span>
      )}
      <Menu label="Download" icon="download" disabled={disabled}>
        {hasPictures.value && <PictureDownloads />}
        {withShapes && ShapeDownloads && <ShapeDownloads />}
        <MenuItem title="PDF" about="What to buy and how to cut it, to print" run={downloadPdf} />
        {!disabled && <PdfChoices />}
        <hr />
        {!withShapes && (
          <>
            <MenuItem
              title="SVG"
              about="At true size, for cutters and design programs"
              run={() => downloadAs("svg")}
            />
            <MenuItem
              title="DXF"
              about="Closed outlines on layers, for CAD and CAM"
              run={() => downloadAs("dxf")}
            />
          </>
        )}
        <MenuItem title="PNG" about={`A picture of the ${answer}`} run={downloadPng} />
        <MenuItem title="CSV" about="A row for each piece, for spreadsheets" run={() => downloadAs("csv")} />
        {job?.cuts === "guillotine" && (
          <MenuItem
            title="Cut list"
            about="CSV with a row for each cut, in order"
            run={() => downloadAs("cuts")}
          />
        )}
        <MenuItem title="JSON" about="The positions, for programs" run={() => downloadAs("json")} />
        <hr />
        {withShapes && !hasPictures.value && <BundleItem />}
        <MenuItem
          title={`Job and ${answer}`}
          about={
            job?.parts.drawing
              ? "One file with the outlines, but not the drawings"
              : "One file that opens here, as a link does"
          }
          run={() => downloadAs("layout")}
        />
        <MenuItem title="Job alone" about="For the snugpack command" run={() => downloadAs("job")} />
      </Menu>
    </div>
  );
}
