/** What a user should know of pictures that have just come in. */
import { enumerated } from "../shared/words.ts";
import { DEFAULT_DPI, type Named, type Picture } from "./picture.ts";

/** `areSized` if their rows took their sizes from them. */
export function notesOn(pictures: Named[], unit: string, areSized: boolean): string[] {
  const note = (applies: (picture: Picture) => boolean, write: (names: string) => string) => {
    const names = [...new Set(pictures.filter(([, picture]) => applies(picture)).map(([name]) => name))];
    return names.length > 0 ? [write(enumerated(names))] : [];
  };
  const isMeasured = areSized && unit !== "px";
  const makers = new Map(
    pictures.flatMap(([, { countedAs }]) => (countedAs ? [[countedAs.name, countedAs.dpi]] : [])),
  );
  return [
    ...[...makers].flatMap(([maker, dpi]) =>
      note(
        ({ countedAs }) => isMeasured && countedAs?.name === maker,
        (names) => `No real unit is given in ${names}, so ${dpi} px to the inch is assumed, as in ${maker}.`,
      ),
    ),
    ...note(
      ({ dpi }) => !dpi && isMeasured,
      (names) => `No resolution is given in ${names}, so ${DEFAULT_DPI} dpi is assumed.`,
    ),
    ...note(
      ({ colours }) => colours === "CMYK",
      (names) => `The CMYK of ${names} is kept in the PDF. The screen and the PNG show it roughly, in RGB.`,
    ),
    ...pictures.flatMap(([name, { caveat }]) => (caveat ? [`${name} ${caveat}.`] : [])),
  ];
}

/** Names the pictures among `added` that the job holds already or that came twice, and those that it renamed. */
export function notesOnRepeats(added: Named[], held: Named[]): string[] {
  const firstNames = new Map(held.toReversed().map(([name, { checksum }]) => [checksum, name]));
  const [again, copies, renamed] = [new Set<string>(), [] as string[], [] as string[]];
  for (const [name, { checksum, fileName }] of added) {
    const first = firstNames.get(checksum);
    if (first === name) again.add(name);
    else if (first) copies.push(`${name} (as ${first})`);
    else firstNames.set(checksum, name);
    if (fileName && first !== name) renamed.push(name);
  }
  const note = (names: string[], start: string) =>
    names.length > 0 ? `${start}: ${enumerated(names)}.` : [];
  return [
    note([...again], "In the job already, and given one more row"),
    note(copies, "The same picture as another"),
    note(renamed, "Numbered, since another picture has the same name"),
  ].flat();
}
