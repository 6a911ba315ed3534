/** Pictures made by Pillow, and the page's files as Pillow and poppler read them. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { jobFile, textFile } from "./jobs.ts";
import type { Packer } from "./packer.ts";

export type TestFile = ReturnType<typeof textFile>;

/** Runs a command in a folder that holds `files`. Gives what it printed, and the files that it made. */
export function runAmong(files: TestFile[], command: string, ...args: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), "snugpack-pictures-"));
  try {
    for (const { name, buffer } of files) writeFileSync(join(cwd, name), buffer);
    const printed = execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
    const names = readdirSync(cwd).filter((name) => !files.some((file) => file.name === name));
    return { printed, made: names.sort().map((name) => textFile(name, readFileSync(join(cwd, name)))) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const PRELUDE = `
import io, json, random, struct
from PIL import Image, ImageChops, ImageCms, ImageOps
random.seed(1)

def noise(width, height, mode="RGBA", border=(0, 0, 0, 0)):
    image = Image.frombytes(mode, (width, height), random.randbytes(width * height * len(mode)))
    return ImageOps.expand(image, border)

def exif(orientation=1, dpi=None):
    tags = Image.Exif()
    tags[274] = orientation
    if dpi: tags.update({282: dpi, 283: dpi, 296: 2})
    return tags.tobytes()

def srgb_profile():
    return ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()

def wide_gamut_profile():
    "Display P3, under a name that still says sRGB."
    srgb = bytearray(srgb_profile())
    p3 = {b"rXYZ": (0.5151, 0.2412, -0.0011), b"gXYZ": (0.292, 0.6922, 0.0419), b"bXYZ": (0.1571, 0.0666, 0.7841)}
    for tag, xyz in p3.items():
        start, = struct.unpack_from(">I", srgb, srgb.index(tag) + 4)
        struct.pack_into(">3i", srgb, start + 8, *(round(value * 65536) for value in xyz))
    return bytes(srgb)

def upright(name):
    return ImageOps.exif_transpose(Image.open(name)).convert("RGBA")

def trimmed(name):
    return upright(name).crop(upright(name).getchannel("A").getbbox())

def difference(a, b):
    assert a.size == b.size, (a.size, b.size)
    return max(most for _, most in ImageChops.difference(a, b).getextrema())

def tell(value):
    print(json.dumps(value))
`;

export const pillow = (script: string, files: TestFile[] = []) =>
  runAmong(files, "/usr/bin/python3", "-c", PRELUDE + script);

/** What the script passes to `tell`. */
export const askPillow = (script: string, files: TestFile[]) => JSON.parse(pillow(script, files).printed);

export const svgFile = (name: string, attributes: string, content: string) =>
  textFile(name, `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`);

/** Opens a job together with its pictures, and solves it. */
export async function openJob(packer: Packer, job: object, pictures: TestFile[]): Promise<void> {
  await packer.visit();
  await packer.choose([jobFile({ version: 2, ...job }), ...pictures]);
  await packer.solve();
}
