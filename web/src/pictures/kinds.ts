/** Which files are for this folder's code. That is told by name, so that nothing has to be loaded to know it. */

type Named = Pick<File, "name" | "type">;

/** Also pictures that cannot be read, so that their owners are told which can. Some systems call DXF an image. */
export const isPicture = ({ name, type }: Named) =>
  /\.(a?png|jpe?g|jfif|webp|svgz?|gif|tiff?|bmp|hei[cf]|avif|psd|ai|eps|cdr)$/i.test(name) ||
  /^image\/(png|jpeg|webp|svg)/.test(type);

export const isArchive = ({ name }: Named) => /\.zip$/i.test(name);

const EXAMPLE_ARTWORK = /^example-(back|front|youth|sleeve|cap|pocket|name|tag)\.svg$/;

/** The page has these pictures itself, so they are neither stored nor missed in a link. */
export const isExampleArtwork = (name: string) => EXAMPLE_ARTWORK.test(name);

export const isJson = (name: string) => /\.json$/i.test(name);

export const mayBeJob = (name: string) => /\.(json|csv|tsv|xlsx)$/i.test(name);

/** Artwork often comes as one of these. */
export const isDocument = (name: string) => /\.(pdf|ai|eps|ps|cdr)$/i.test(name);

/** An SVG that is no use as a picture may still be a `drawing` of shapes. */
export type Fault = [name: string, reason: string, drawing?: File];

export const NO_SIZE = "It has no size: neither a width and a height, nor a viewBox.";

export const NO_PICTURE = "It is not a PNG, JPEG, WebP or SVG picture.";

/** Why a file that came with pictures is left out. */
export function faultOfStray(name: string): Fault {
  if (isDocument(name))
    return [name, "PDF, AI, EPS and CDR files are not read. Export the artwork as PNG or SVG."];
  return [name, isArchive({ name, type: "" }) ? "It is a .zip within a .zip. Unpack it first." : NO_PICTURE];
}

/** Systems and archivers add these to a folder, some named as its pictures are. */
export const isSystemFile = (path: string) =>
  /(^|\/)(__MACOSX\/|\._|(\.[^./]+|thumbs\.db|desktop\.ini)$)/i.test(path);

export const DRAWINGS_FILE = "drawings.json";
export const PICTURES_FOLDER = "pictures/";

/** What our own archive holds in its folder of pictures is one, whatever it is called. */
export const isArchivedPicture = (name: string) =>
  isPicture({ name, type: "" }) || (name.startsWith(PICTURES_FOLDER) && !mayBeJob(name));
