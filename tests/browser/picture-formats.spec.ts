/** The readers and the scaling of pictures, which need no browser. */
import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { type Bytes, crc32, gathered } from "../../web/src/pictures/bytes.ts";
import { freeName, matchNames, pathOf } from "../../web/src/pictures/names.ts";
import { compact, copy, type Pixels, pixelsOf } from "../../web/src/pictures/pixels/pixels.ts";
import { resampled } from "../../web/src/pictures/pixels/resample.ts";
import { openPicture, upright } from "../../web/src/pictures/read/open.ts";
import type { Raster } from "../../web/src/pictures/read/source.ts";
import { deflated } from "../../web/src/pictures/write/deflate.ts";
import { seeded, textFile } from "./support/jobs.ts";
import { askPillow, pillow, svgFile, type TestFile } from "./support/pictures.ts";

const open = ({ buffer }: TestFile) => openPicture(new Uint8Array(buffer));
const rgbaOf = (pixels: Pixels) => Buffer.from(compact(pixels).words.buffer);

const below = seeded(11);
const randomBytes = (length: number) => Buffer.from(new Uint8Array(length).map(() => below(2 ** 16) >> 8));

const bigEndian = (number: number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");

function png(name: string, [width, height]: [number, number], kind: number[], chunks: [string, Buffer][]) {
  const header = Buffer.concat([bigEndian(width), bigEndian(height), Buffer.from(kind)]);
  const all: [string, Buffer][] = [["IHDR", header], ...chunks, ["IEND", Buffer.alloc(0)]];
  const parts = all.flatMap(([type, data]) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return [bigEndian(data.length), body, bigEndian(crc32(body as Bytes))];
  });
  return textFile(name, Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...parts]));
}

/** Any bytes are sound rows, after a filter's number. The sizes of the passes are those of 13 × 11 pixels. */
function randomPng(colourType: number, channels: number, depth: number, interlace: number): TestFile {
  const passes = interlace ? ["2x2", "2x2", "4x1", "3x3", "7x3", "6x6", "13x5"] : ["13x11"];
  const rows = passes.flatMap((pass) => {
    const [width = 0, height = 0] = pass.split("x").map(Number);
    const length = Math.ceil((width * channels * depth) / 8);
    return Array.from({ length: height }, (_, y) => Buffer.concat([Buffer.of(y % 5), randomBytes(length)]));
  });
  const data = deflateSync(Buffer.concat(rows));
  const chunks: [string, Buffer][] = [
    ["IDAT", data.subarray(0, 1)],
    ["IDAT", data.subarray(1)],
  ];
  if (colourType === 3) chunks.unshift(["PLTE", randomBytes(3 * 2 ** depth)], ["tRNS", randomBytes(2)]);
  return png(
    `${colourType}-${depth}-${interlace}.png`,
    [13, 11],
    [depth, colourType, 0, 0, interlace],
    chunks,
  );
}

test("every kind of PNG decodes as it does in Pillow", async () => {
  const kinds: [colourType: number, channels: number, depths: number[]][] = [
    [0, 1, [1, 2, 4, 8, 16]],
    [2, 3, [8, 16]],
    [3, 1, [1, 2, 4, 8]],
    [4, 2, [8, 16]],
    [6, 4, [8, 16]],
  ];
  const { made } = pillow(`
keyed = noise(9, 7, "RGB")
keyed.save("keyed.png", transparency=keyed.getpixel((3, 3)))
noise(300, 200).resize((900, 700)).save("large.png")
for orientation in range(1, 9): noise(5, 3).save(f"turned-{orientation}.png", exif=exif(orientation))`);
  const files = kinds
    .flatMap(([type, channels, depths]) =>
      depths.flatMap((depth) => [0, 1].map((interlace) => randomPng(type, channels, depth, interlace))),
    )
    .concat(made);
  const expected = pillow(
    `
import glob
for name in glob.glob("*.png"):
    image = Image.open(name)
    if image.mode.startswith("I"):
        image = Image.frombytes("L", image.size, bytes(grey >> 8 for grey in image.getdata()))
    open(name + ".raw", "wb").write(ImageOps.exif_transpose(image).convert("RGBA").tobytes())`,
    files,
  ).made;
  expect(expected).toHaveLength(40);
  for (const file of files) {
    const raw = expected.find(({ name }) => name === `${file.name}.raw`)?.buffer as Buffer;
    expect(rgbaOf(await upright((await open(file)) as Raster)).equals(raw), file.name).toBe(true);
  }
});

test("size, resolution and orientation are read from the header", async () => {
  const { made } = pillow(`
image = noise(30, 20, "RGB")
image.save("a.png", dpi=(300, 150))
image.save("b.png")
image.save("c.jpg", dpi=(72, 72), exif=exif(6), progressive=True)
image.save("d.jpg", exif=exif(3, dpi=240))
image.save("e.webp", exif=exif(8, dpi=600))
image.save("f.webp", lossless=True)`);
  const square = (dpi: number) => ({ x: dpi, y: dpi });
  const facts = (await Promise.all(made.map(open))).map(({ width, height, dpi, orientation = 1 }) => [
    width,
    height,
    dpi,
    orientation,
  ]);
  expect(facts).toEqual([
    [30, 20, { x: 300, y: 150 }, 1],
    [30, 20, undefined, 1],
    [30, 20, square(72), 6],
    [30, 20, square(240), 3],
    [30, 20, square(600), 8],
    [30, 20, undefined, 1],
  ]);
});

test("an SVG has the size that its root gives", async () => {
  const sizeOf = async (file: TestFile) => {
    const { width, height, dpi } = await open(file);
    return [Number(width.toFixed(6)), Number(height.toFixed(6)), dpi?.x];
  };
  const withRoot = (attributes: string) =>
    sizeOf(svgFile("a.svg", attributes, '<rect width="1" height="1"/>'));
  expect(await withRoot('width="50.8mm" height="1in"')).toEqual([192, 96, 96]);
  expect(await withRoot("stroke-width='9' height = '72pt' viewBox='0,0,30,10'")).toEqual([288, 96, 96]);
  expect(await withRoot('width="100%" height="100%" viewBox="-5 -5 600 300"')).toEqual([600, 300, undefined]);
  await expect(withRoot("")).rejects.toThrow("no size");
  const prologue = `\ufeff<?xml version="1.0"?><!-- <svg width="1"> --><!DOCTYPE svg [<!ENTITY a "<svg>">]>`;
  expect(await sizeOf(textFile("a.svg", `${prologue}\n<svg width="7" height="8"/>`))).toEqual([7, 8, 96]);
  await expect(open(textFile("a.svg", '<html><svg width="7" height="8"/></html>'))).rejects.toThrow(
    "not a PNG",
  );
});

test("what is too large or cut short is refused by its header", async () => {
  const declared = (width: number, height: number) =>
    open(png("a.png", [width, height], [8, 6, 0, 0, 0], [["IDAT", Buffer.alloc(0)]]));
  expect((await declared(20_000, 4000)).width).toBe(20_000);
  await expect(declared(20_000, 4001)).rejects.toThrow("20000 × 4001 pixels");
  await expect(declared(1, 20_001)).rejects.toThrow("20000 pixels a side");

  const { made } = pillow(`for ending in "png", "jpg", "webp": noise(40, 40, "RGB").save("a." + ending)`);
  expect(made).toHaveLength(3);
  for (const { name, buffer } of made)
    await expect(open(textFile(name, buffer.subarray(0, -20))), name).rejects.toThrow();
  const flipped = Buffer.from(made[1]?.buffer as Buffer);
  flipped.writeUInt8(flipped.readUInt8(100) ^ 1, 100);
  await expect(open(textFile("a.png", flipped))).rejects.toThrow("damaged");
});

test("scaling agrees with Pillow's, is the same in bands, and leaves no fringe", async () => {
  const [file] = pillow(`noise(12, 9, "RGB").resize((90, 70), Image.BILINEAR).save("a.png")`).made as [
    TestFile,
  ];
  const source = await upright((await open(file)) as Raster);
  for (const size of [
    { width: 31, height: 22 },
    { width: 200, height: 163 },
  ]) {
    const all = resampled(source, size);
    const script = `size = (${size.width}, ${size.height})
tell(difference(upright("a.png").resize(size, Image.BICUBIC), Image.frombytes("RGBA", size, open("b", "rb").read())))`;
    expect(askPillow(script, [file, textFile("b", rgbaOf(all))])).toBeLessThanOrEqual(2);

    const inBands = pixelsOf(size);
    for (let left = 0; left < size.width; left += 7)
      copy(
        resampled(source, size, { ...size, left, top: 0, width: Math.min(7, size.width - left) }),
        inBands,
        left,
      );
    expect(rgbaOf(inBands).equals(rgbaOf(all))).toBe(true);
  }

  const redBesideClearGreen = pixelsOf({ width: 4, height: 1 });
  redBesideClearGreen.words.set([0xff0000ff, 0xff0000ff, 0x0000ff00, 0x0000ff00]);
  const seen = [...resampled(redBesideClearGreen, { width: 13, height: 1 }).words].filter(
    (word) => word >>> 24,
  );
  expect(new Set(seen.map((word) => word & 0xffffff))).toEqual(new Set([0xff]));
  expect(seen.some((word) => word >>> 24 < 255)).toBe(true);
});

test("zlib inflates all that is deflated, and repeats take next to no room", async () => {
  const sizeOf = async (...chunks: Buffer[]) => {
    const packed = await gathered(deflated(chunks as Bytes[]));
    expect(inflateSync(packed).equals(Buffer.concat(chunks))).toBe(true);
    return packed.length;
  };
  await sizeOf();
  for (let length = 0; length < 40; length++) await sizeOf(randomBytes(length), Buffer.alloc(length, 255));
  await sizeOf(...[70_000, 1, 200_000, 32_768].map((length) => Buffer.alloc(length, randomBytes(999))));
  expect(await sizeOf(Buffer.alloc(3_000_001, 255))).toBeLessThan(15_000);
  expect(await sizeOf(randomBytes(1_100_000))).toBeLessThan(1_105_000);
});

test("names are matched only beyond doubt, and stay inside an archive", () => {
  const wanted = ["art/Logo.PNG", "a/0.png", "b/0.png", "../up.png"];
  expect([...matchNames(wanted, new Set(["logo.png", "0.png", "_/up.png"]))]).toEqual([
    ["art/Logo.PNG", "logo.png"],
    ["../up.png", "_/up.png"],
  ]);
  expect(pathOf("/etc/../C:\\x.png")).toBe("_/etc/_/C_/x.png");
  expect(freeName("a.b.png", (name) => name !== "a.b 3.png")).toBe("a.b 3.png");
});
