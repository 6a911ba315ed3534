/** The artwork of the gang sheet example. It is known to be sound and to have no borders, so it needs no worker. */
import { whole } from "../drawing/view.ts";
import { imageOf } from "../tasks/svg-image.ts";
import { CSS_DPI, type Picture, PREVIEW_SIDE } from "./picture.ts";

const ARTWORK = import.meta.glob<string>("./artwork/*.svg", {
  query: "?raw",
  import: "default",
  eager: true,
});

async function pictureOf(name: string, text: string): Promise<Picture> {
  const file = new Blob([text], { type: "image/svg+xml" });
  const image = await imageOf(file);
  const size = { width: image.naturalWidth, height: image.naturalHeight };
  const scale = PREVIEW_SIDE / Math.max(size.width, size.height);
  const canvas = new OffscreenCanvas(Math.round(size.width * scale), Math.round(size.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const [dpi, preview] = [{ x: CSS_DPI, y: CSS_DPI }, await canvas.convertToBlob()];
  return { format: "SVG", ...size, ink: whole(size), dpi, file, checksum: name, preview };
}

export const examplePictures = () =>
  Promise.all(
    Object.entries(ARTWORK).map(async ([path, text]): Promise<[string, Picture]> => {
      const name = path.replace("./artwork/", "example-");
      return [name, await pictureOf(name, text)];
    }),
  );
