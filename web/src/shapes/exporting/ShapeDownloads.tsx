/** The items of the menu "Download" that a job with shapes has. */
import { type Signal, signal } from "@preact/signals";
import { layoutCount } from "snugpack/unstable";
import { finishingOf } from "../../job/finishing.ts";
import { download } from "../../open-job/downloads.ts";
import { currentResult, draft } from "../../open-job/open-job.ts";
import { paper } from "../../pdf/download.ts";
import type { PaperName } from "../../pdf/request.ts";
import { MenuItem } from "../../shared/Menu.tsx";
import { onDemand } from "../../shared/on-demand.ts";

const [apart, guides] = [signal(false), signal(false)];

const files = onDemand(() => import("./shape-files.ts"));

const cut = (format: "svg" | "dxf") => () =>
  download(async (shown) =>
    (await files.load()).cutFile(shown, { format, apart: apart.value, guides: guides.value }),
  );
const downloadTrueSize = (tiledOn?: PaperName) =>
  download(async (shown) => (await files.load()).trueSizeFile(shown, tiledOn));

const Choice = ({ of, children }: { of: Signal<boolean>; children: string }) => (
  <label class="check">
    <input
      type="checkbox"
      checked={of.value}
      onChange={(event) => (of.value = event.currentTarget.checked)}
    />
    {children}
  </label>
);

export function ShapeDownloads() {
  const shown = currentResult.value;
  const areSeveral = shown !== undefined && layoutCount(shown.plan) > 1;
  const withoutContours = finishingOf(draft.value).cut
    ? "The artwork's own edge, without contours or marks"
    : undefined;
  return (
    <>
      <MenuItem
        title="SVG"
        about={withoutContours ?? "Each piece as drawn, for lasers and plotters"}
        run={cut("svg")}
      />
      <MenuItem
        title="DXF"
        about={withoutContours ?? "With its arcs and layers, for CAD and CAM"}
        run={cut("dxf")}
      />
      <fieldset class="pdf-choices" aria-label="For SVG and DXF">
        {areSeveral && <Choice of={apart}>A file for each sheet, in a .zip</Choice>}
        <Choice of={guides}>Sheet edges and names, not to be cut</Choice>
      </fieldset>
      <hr />
      <MenuItem
        title="True-size PDF"
        about="On one page, for a projector or plotter"
        run={() => downloadTrueSize()}
      />
      <MenuItem
        title="Tiled PDF"
        about={`At true size, on ${paper.value} pages to join`}
        run={() => downloadTrueSize(paper.value)}
      />
    </>
  );
}
