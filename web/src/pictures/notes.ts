/** What a user should know of pictures that have just come in. */
import { enumerated } from "../shared/words.ts";
import { DEFAULT_DPI, type Picture } from "./picture.ts";

/** `areSized` if their rows took their sizes from them. */
export function notesOn(pictures: [string, Picture][], unit: string, areSized: boolean): string[] {
  const note = (applies: (picture: Picture) => boolean, write: (names: string) => string) => {
    const names = [...new Set(pictures.filter(([, picture]) => applies(picture)).map(([name]) => name))];
    return names.length > 0 ? [write(enumerated(names))] : [];
  };
  return [
    ...note(
      ({ dpi }) => !dpi && areSized && unit !== "px",
      (names) => `No resolution is given in ${names}, so ${DEFAULT_DPI} dpi is assumed.`,
    ),
    ...note(
      ({ colours }) => colours === "CMYK",
      (names) => `The CMYK of ${names} is kept in the PDF. The screen and the PNG show it roughly, in RGB.`,
    ),
    ...pictures.flatMap(([name, { caveat }]) => (caveat ? [`${name} ${caveat}.`] : [])),
  ];
}
