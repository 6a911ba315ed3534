import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { Refusal } from "../tasks/refusal.ts";

const MAX_UNPACKED_MB = 256;
const MAX_UNPACKED_BYTES = MAX_UNPACKED_MB * 2 ** 20;

/** Without the sheets' own relations, the library follows no way to charts, pictures and comments. */
const isNeeded = ({ name }: { name: string }) =>
  /\.xml(\.rels)?$/.test(name) && !/^META-INF|sheets\/_rels|\/(drawings|charts|pivotCache)\//i.test(name);

/** The library makes an object for each cell of a link's range and each column of a format's, however many. */
const RANGED_TAGS = /<(?:\w+:)?(?:hyperlink|col)\s[^<>]*>/g;

function cleaned(part: Uint8Array): Uint8Array {
  const xml = strFromU8(part, true);
  if (!/<(\w+:)?worksheet[\s>]/.test(xml.slice(0, 1000))) return part;
  // The library would take it for an empty sheet.
  if (!xml.includes("worksheet>", xml.length - 1000)) throw new Error("A sheet is cut short.");
  const plain = xml.replace(RANGED_TAGS, "");
  return plain.length === xml.length ? part : strToU8(plain, true);
}

/** Some programs write no list of content types, and put the parts in their usual places. */
function usualContentTypes(parts: Record<string, Uint8Array>): Uint8Array {
  const overrides = Object.entries({
    workbook: "sheet.main",
    sharedStrings: "sharedStrings",
    styles: "styles",
  })
    .filter(([name]) => `xl/${name}.xml` in parts)
    .map(
      ([name, type]) =>
        `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    );
  const namespace = "http://schemas.openxmlformats.org/package/2006/content-types";
  return strToU8(`<Types xmlns="${namespace}">${overrides.join("")}</Types>`);
}

/**
 * The workbook's XML in an archive without compression, which the library can open at a known cost.
 * Each entry is inflated into a buffer of its declared size, so one that understates its size cannot grow.
 */
export function unpackWithinLimits(archive: Uint8Array): Uint8Array {
  let total = 0;
  unzipSync(archive, {
    filter: (entry) => {
      if (isNeeded(entry)) total += Math.max(entry.originalSize, entry.size);
      return false;
    },
  });
  if (total > MAX_UNPACKED_BYTES) {
    throw new Refusal(
      `The workbook unpacks to more than ${MAX_UNPACKED_MB} MB. Save the sheet as CSV instead.`,
    );
  }
  const parts: Record<string, Uint8Array> = unzipSync(archive, { filter: isNeeded });
  for (const [name, part] of Object.entries(parts)) parts[name] = cleaned(part);
  parts["[Content_Types].xml"] ??= usualContentTypes(parts);
  return zipSync(parts, { level: 0 });
}
