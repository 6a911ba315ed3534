/** Sizes, colours, damage, archives and the matching of files, which need no browser. */
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { zipSync } from "fflate";
import type { LayoutColumns, StockUse } from "snugpack/unstable";
import { profileOf } from "../../web/src/pictures/colour/profile.ts";
import { matchPictures, type Wanted } from "../../web/src/pictures/matching.ts";
import type { Named, Picture } from "../../web/src/pictures/picture.ts";
import { bleed } from "../../web/src/pictures/pixels/bleed.ts";
import { oriented, pixelsOf } from "../../web/src/pictures/pixels/pixels.ts";
import { unzip } from "../../web/src/pictures/read/archive.ts";
import { openPicture } from "../../web/src/pictures/read/open.ts";
import { printedSheets } from "../../web/src/pictures/write/sheets.ts";
import { present } from "../present.ts";
import { textFile } from "./support/jobs.ts";
import { askPillow, pillow, svgFile, type TestFile } from "./support/pictures.ts";

const open = ({ buffer }: TestFile) => openPicture(new Uint8Array(buffer));

test("an SVG's px are those of its maker, and a real unit is never overruled", async () => {
  const inches = async (attributes: string, prologue = "") => {
    const file = textFile("a.svg", prologue + svgFile("", attributes, "").buffer);
    const { width, dpi, countedAs } = await open(file);
    return [dpi && width / dpi.x, countedAs?.name];
  };
  const illustrator = "<!-- Generator: Adobe Illustrator 27.0.0, SVG Export Plug-In . SVG Version: 6.00 -->";
  const inkscape = (version: string) =>
    `xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" inkscape:version="${version}"`;
  const pixels = 'width="720px" height="360px"';
  expect(await inches(pixels, illustrator)).toEqual([10, "Illustrator"]);
  expect(await inches('viewBox="0 0 720 360"', illustrator)).toEqual([10, "Illustrator"]);
  expect(await inches('id="Layer_1" data-name="Layer 1" viewBox="0 0 720 360"')).toEqual([10, "Illustrator"]);
  expect(await inches('width="3in" viewBox="0 0 720 360"', illustrator)).toEqual([3, undefined]);
  expect(await inches(`${pixels} ${inkscape("0.48.4 r9939")}`)).toEqual([8, "Inkscape before 0.92"]);
  expect(await inches(`${pixels} ${inkscape("1.3.2")}`, illustrator)).toEqual([7.5, "Inkscape"]);
  expect(await inches(pixels)).toEqual([7.5, "a browser"]);
  expect(await inches('viewBox="0 0 720 360"')).toEqual([undefined, undefined]);
});

test("an SVG is read in any encoding, and with entities", async () => {
  const svg = (encoding: string) =>
    `<?xml version="1.0" encoding="${encoding}"?><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
    <svg xmlns="&ns;" width="7" height="8"><title>Grüße</title></svg>`;
  const wide = (start: string) => Buffer.from(start + svg("UTF-16"), "utf16le");
  const encoded = [wide("\ufeff"), wide(""), wide("\ufeff").swap16(), Buffer.from(svg("UTF-16"))];
  for (const bytes of [...encoded, Buffer.from(svg("ISO-8859-1"), "latin1")]) {
    const source = await open(textFile("a.svg", bytes));
    expect(source.format === "SVG" && (await source.scaled(2).text())).toMatch(
      /2000\/svg".* width="14".*Grüße/,
    );
  }
});

test("a profile is judged by its content, and gamma and primaries become one", async () => {
  const { made } = pillow(`
import zlib
def save(name, mode="RGB", profile=None, **chunks):
    Image.new(mode, (1, 1)).save(name, icc_profile=profile)
    file = open(name, "rb").read()
    more = b"".join(struct.pack(">I", len(data)) + kind.encode() + data + struct.pack(">I", zlib.crc32(kind.encode() + data)) for kind, data in chunks.items())
    open(name, "wb").write(file[:33] + more + file[33:])
fixed = lambda *values: b"".join(struct.pack(">I", round(value * 100000)) for value in values)
grey = bytearray(srgb_profile().replace(b"rTRC", b"kTRC"))
grey[16:20] = b"GRAY"
curve, = struct.unpack_from(">I", grey, grey.index(b"kTRC") + 4)
grey[curve:curve + 12] = b"curv" + bytes(8)
for ending in "jpg", "webp": Image.new("RGB", (1, 1)).save("p3." + ending, icc_profile=wide_gamut_profile())
save("p3.png", profile=wide_gamut_profile())
save("p3-codes.png", cICP=bytes([12, 13, 0, 1]))
save("p3-primaries.png", cHRM=fixed(.3127, .329, .68, .32, .265, .69, .15, .06))
save("linear.png", gAMA=fixed(1))
save("linear-grey.png", "L", bytes(grey))
save("srgb.png", profile=srgb_profile())
save("srgb-renamed.png", profile=srgb_profile().replace("sRGB".encode("utf-16-be"), "Wide".encode("utf-16-be")))
save("srgb-gamma.png", gAMA=fixed(.45455), cHRM=fixed(.3127, .329, .64, .33, .3, .6, .15, .06))
save("srgb-chunk.png", gAMA=fixed(1), sRGB=bytes(1))`);
  const profiles: TestFile[] = [];
  for (const file of made) {
    const profile = profileOf(await open(file));
    expect(profile === undefined, file.name).toBe(file.name.startsWith("srgb"));
    if (profile) profiles.push(textFile(file.name, profile));
  }
  // What Little CMS makes of one colour, in sRGB.
  const seen: Record<string, number[]> = askPillow(
    `
import os
colour = Image.new("RGB", (1, 1), (200, 100, 50))
tell({name: ImageCms.profileToProfile(colour, name, ImageCms.createProfile("sRGB")).getpixel((0, 0)) for name in os.listdir()})`,
    profiles,
  );
  expect(Object.keys(seen)).toHaveLength(7);
  for (const [name, colour] of Object.entries(seen)) {
    const expected = name.startsWith("linear") ? [229, 168, 122] : present(seen["p3.png"]);
    const miss = Math.max(...colour.map((value, channel) => Math.abs(value - present(expected[channel]))));
    expect(miss, name).toBeLessThanOrEqual(1);
  }
  expect(seen["p3.png"]?.[0]).toBeGreaterThan(210);
});

test("clear pixels take the nearest colour that shows, and nothing else changes", () => {
  const [red, blue, clear] = [0xff0000ff, 0x01ff0000, 0];
  const pixels = pixelsOf({ width: 4, height: 2 });
  pixels.words.set([red, clear, clear, clear, 0x00ffffff, clear, clear, blue]);
  bleed([oriented(pixels, 6)]);
  expect([...pixels.words]).toEqual([
    red,
    0xff,
    expect.any(Number),
    0xff0000,
    0xff,
    expect.any(Number),
    0xff0000,
    blue,
  ]);
  for (const between of [2, 5]) expect([0xff, 0xff0000]).toContain(pixels.words[between]);
});

async function namesIn(archive: Uint8Array) {
  const { files, faults } = present(await unzip(new Blob([new Uint8Array(archive)])));
  return { names: files.map(({ name }) => name), faults: Object.fromEntries(faults) };
}

test("names in a .zip are read without the flag for UTF-8", async () => {
  const names = {
    "utf-8": "Größe ロゴ.png",
    cp437: "café.png",
    cp850: "Grüße.png",
  };
  const { made } = pillow(`
import zipfile
for encoding, name in ${JSON.stringify(names)}.items():
    raw, file = name.encode(encoding), io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive: archive.writestr("x" * len(raw), "")
    open(encoding, "wb").write(file.getvalue().replace(b"x" * len(raw), raw))`);
  const read = await Promise.all(
    made.map(async ({ name, buffer }) => [name, ...(await namesIn(buffer)).names]),
  );
  expect(Object.fromEntries(read)).toEqual(names);
  for (const { name, buffer } of made) {
    const { doubtfulNames } = present(await unzip(new Blob([new Uint8Array(buffer)])));
    expect(doubtfulNames).toHaveLength(name === "utf-8" ? 0 : 1);
  }
});

test("every entry of a .zip is either given or named", async () => {
  const content = (text: string) => Buffer.from(text);
  const entries = ["a.png", "b.pdf", "c.ai", "d.eps", "e.zip", "f.txt", "g.png", ".DS_Store"];
  const archive = Buffer.from(
    zipSync(Object.fromEntries(entries.map((name) => [name, content(`of ${name}`)])), { level: 0 }),
  );
  archive.write("if", archive.indexOf("of g.png"));
  const { names, faults } = await namesIn(archive);
  expect(names).toEqual(["a.png"]);
  expect(Object.keys(faults)).toEqual(entries.slice(1, -1));
  expect(faults).toMatchObject({
    "c.ai": expect.stringContaining("as PNG or SVG"),
    "g.png": expect.stringContaining("damaged"),
  });

  const [twice] = pillow(`
import zipfile
with zipfile.ZipFile("twice.zip", "w") as archive:
    for content in "12": archive.writestr("a.png", content)`).made;
  expect((await namesIn(present(twice).buffer)).names).toEqual(["a.png", "a.png"]);
  const golden = readFileSync(new URL("golden/pictures-v1.zip", import.meta.url));
  expect((await namesIn(golden)).names).toContain("pictures/Grüße.svg");
});

test("two pictures of one name are told apart by content, or by size, or else with a word", () => {
  const file = (checksum: string): Named => ["logo.png", { checksum } as Picture];
  const [first, second] = [file("first"), file("second")];
  const match = (known: (checksum: string) => Partial<Wanted>, offered: Named[], present: string[] = []) => {
    const wanted = Object.entries({ "logo.png": "first", "logo 2.png": "second" })
      .filter(([, checksum]) => !present.includes(checksum))
      .map(([name, checksum]) => ({ name, fitOf: () => 1, ...known(checksum) }));
    return matchPictures(wanted, offered, new Set(present))
      .map(({ name, file: [, { checksum }], doubt }) => `${name} = ${checksum}${doubt ? "?" : ""}`)
      .sort();
  };
  const byContent = (checksum: string) => ({ checksum });
  const bySize = (checksum: string) => ({
    fitOf: (picture: Picture) => Number(picture.checksum === checksum),
  });
  expect(match(byContent, [second, first])).toEqual(["logo 2.png = second", "logo.png = first"]);
  expect(match(byContent, [second])).toEqual(["logo 2.png = second"]);
  expect(match(byContent, [second], ["second"])).toEqual([]);
  expect(match(byContent, [file("third")])).toEqual(["logo.png = third?"]);
  expect(match(bySize, [second, first])).toEqual(["logo 2.png = second?", "logo.png = first"]);
  expect(match(() => ({}), [first, second])).toEqual(["logo 2.png = second?", "logo.png = first?"]);
});

test("sheets are printed in the plan's order, and each material's least filled is cut short", () => {
  const layout = (material: string, repeat: number, reach: number) =>
    ({
      material,
      repeat,
      h: 10,
      placements: { y: Float64Array.of(0), h: Float64Array.of(reach) },
    }) as LayoutColumns;
  const use = (material: string, lastLength: number) => ({ material, h: 10, lastLength }) as StockUse;
  const sheets = printedSheets(
    [layout("Matt", 1, 9), layout("Matt", 1, 2), layout("Gloss", 3, 6)],
    [use("Matt", 3), use("Gloss", 7)],
  );
  expect(sheets.map(({ number, material, repeat, h }) => [number, material, repeat, h])).toEqual([
    ["1", "Matt", 1, 10],
    ["2", "Matt", 1, 3],
    ["3", "Gloss", 2, 10],
    ["3b", "Gloss", 1, 7],
  ]);
});
