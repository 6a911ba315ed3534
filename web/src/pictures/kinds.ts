/** Which files are for this folder's code. That is told by name, so that nothing has to be loaded to know it. */

type Named = Pick<File, "name" | "type">;

/** Also pictures that cannot be read, so that their owners are told which can. Some systems call DXF an image. */
export const isPicture = ({ name, type }: Named) =>
  /\.(a?png|jpe?g|jfif|webp|svgz?|gif|tiff?|bmp|hei[cf]|avif|psd)$/i.test(name) ||
  /^image\/(png|jpeg|webp|svg)/.test(type);

export const isArchive = ({ name }: Named) => /\.zip$/i.test(name);

const EXAMPLE_ARTWORK = /^example-(back|front|youth|sleeve|cap|pocket|name|tag)\.svg$/;

/** The page has these pictures itself, so they are neither stored nor missed in a link. */
export const isExampleArtwork = (name: string) => EXAMPLE_ARTWORK.test(name);

export const isJson = (name: string) => /\.json$/i.test(name);

/** Systems and archivers add these to a folder, some named as its pictures are. */
export const isSystemFile = (path: string) =>
  /(^|\/)(__MACOSX\/|\._|(\.[^./]+|thumbs\.db|desktop\.ini)$)/i.test(path);

export const PICTURES_FOLDER = "pictures/";

/** What our own archive holds in its folder of pictures is one, whatever it is called. */
export const isArchivedPicture = (name: string) =>
  isPicture({ name, type: "" }) || (name.startsWith(PICTURES_FOLDER) && !isJson(name));
