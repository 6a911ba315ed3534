import { fileURLToPath } from "node:url";
import type { Browser } from "@playwright/test";
import { unzipSync } from "fflate";
import type PhaserLibrary from "phaser";
import type * as Pixi from "pixi.js";
import { textFile } from "./support/jobs.ts";
import { askPillow, openJob, pillow, type TestFile } from "./support/pictures.ts";
import { expect, test } from "./support/test.ts";

declare const PIXI: typeof Pixi;
const PIXI_SCRIPT = fileURLToPath(new URL("../../node_modules/pixi.js/dist/pixi.min.js", import.meta.url));

declare const Phaser: typeof PhaserLibrary;
const PHASER_SCRIPT = fileURLToPath(new URL("../../node_modules/phaser/dist/phaser.min.js", import.meta.url));

/** An empty page at `address`, which has `files` beside it. */
async function pageWith(browser: Browser, address: string, files: TestFile[], script: string) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const file = files.find(({ name }) => route.request().url() === address + name);
    return route.fulfill(file ? { body: file.buffer } : { contentType: "text/html", body: "" });
  });
  await page.goto(address);
  await page.addScriptTag({ path: script });
  return page;
}

/** Each frame as an image of it is drawn by Phaser, which loads the files as the manual says. */
async function drawnByPhaser(browser: Browser, address: string, files: TestFile[]): Promise<TestFile[]> {
  const page = await pageWith(browser, address, files, PHASER_SCRIPT);
  const names = files.map(({ name }) => name);
  const sprites = await page.evaluate(async (all) => {
    const [png, json] = [".png", ".json"].map((ending) => all.find((name) => name.endsWith(ending)));
    const scene = await new Promise<Phaser.Scene>((resolve) => {
      function preload(this: Phaser.Scene) {
        if (all.length > 2) this.load.multiatlas("sprites", json);
        else this.load.atlas("sprites", png, json);
      }
      function create(this: Phaser.Scene) {
        resolve(this);
      }
      new Phaser.Game({
        type: Phaser.CANVAS,
        transparent: true,
        audio: { noAudio: true },
        scene: { preload, create },
      });
    });
    const drawn = [];
    for (const name of scene.textures.get("sprites").getFrameNames()) {
      const image = scene.add.image(0, 0, "sprites", name).setOrigin(0);
      const shot = await new Promise((resolve) =>
        scene.renderer.snapshotArea(0, 0, image.width, image.height, resolve),
      );
      drawn.push({ name, png: (shot as HTMLImageElement).src.split(",")[1] ?? "" });
      image.destroy();
    }
    return drawn;
  }, names);
  await page.close();
  return sprites.map(({ name, png }) => textFile(`drawn-${name}`, Buffer.from(png, "base64")));
}

/** Each frame as a sprite of it is drawn by PixiJS. */
async function drawnByPixi(browser: Browser, address: string, files: TestFile[]): Promise<TestFile[]> {
  const page = await pageWith(browser, address, files, PIXI_SCRIPT);
  const sprites = await page.evaluate(
    async (json) => {
      const first: Pixi.Spritesheet = await PIXI.Assets.load(json);
      const renderer = await PIXI.autoDetectRenderer({ preference: "canvas", backgroundAlpha: 0 });
      const textures = [first, ...first.linkedSheets].flatMap((sheet) => Object.entries(sheet.textures));
      return textures.map(([name, texture]) => {
        renderer.resize(texture.width, texture.height);
        const stage = new PIXI.Container();
        stage.addChild(new PIXI.Sprite(texture));
        renderer.render(stage);
        return { name, png: renderer.canvas.toDataURL().split(",")[1] ?? "" };
      });
    },
    address + files.find(({ name }) => name.endsWith(".json"))?.name,
  );
  await page.close();
  return sprites.map(({ name, png }) => textFile(`drawn-${name}`, Buffer.from(png, "base64")));
}

test("PixiJS and Phaser draw each sprite of an atlas as its file has it", async ({
  packer,
  page,
  browser,
  host,
}) => {
  const { made } = pillow(`
opaque = lambda width, height, border: ImageOps.expand(noise(width, height, "RGB").convert("RGBA"), border)
opaque(20, 12, (1, 2, 3, 4)).save("hero.png")
opaque(50, 7, (6, 0, 2, 5)).save("spear.png")
opaque(16, 16, 0).save("tile.png")`);
  await packer.visit();
  await packer.choose(made);
  await packer.totals("3 parts · 3 pieces");
  await page.getByLabel("Unit").selectOption("px");
  await page.getByLabel("Strip width").fill("32");
  await packer.cell("Quantity", 3).fill("2");
  await packer.solve();

  const comparesWell = async (files: TestFile[], draw = drawnByPixi) => {
    const drawn = await draw(browser, host.url, files);
    const script = `
import glob
tell({name: difference(upright(name), upright(name[6:].replace(" 2", ""))) for name in glob.glob("drawn-*")})`;
    expect(askPillow(script, [...made, ...drawn])).toEqual({
      "drawn-hero.png": 0,
      "drawn-spear.png": 0,
      "drawn-tile.png": 0,
      "drawn-tile 2.png": 0,
    });
  };
  const [png, json] = [await packer.download("Atlas PNG"), await packer.download("Atlas JSON")];
  expect(JSON.parse(json.bytes.toString()).frames["spear.png"]).toMatchObject({
    frame: { w: 50, h: 7 },
    rotated: true,
    trimmed: true,
    spriteSourceSize: { x: 6, y: 0, w: 50, h: 7 },
    sourceSize: { w: 58, h: 12 },
  });
  await comparesWell([png, json].map(({ name, bytes }) => textFile(name, bytes)));

  await page.getByText("More options").click();
  await page.getByLabel("Greatest length").fill("50");
  await page.getByLabel("Strip width").fill("20");
  await packer.solve();
  const sheets = async () => {
    const entries = Object.entries(unzipSync((await packer.download("Atlas PNG and JSON")).bytes));
    expect(entries.length).toBeGreaterThanOrEqual(4);
    return entries.map(([name, bytes]) => textFile(name, bytes));
  };
  await comparesWell(await sheets());
  await expect(packer.alert).toContainText("Phaser cannot");

  await page.getByLabel("Pieces may turn").uncheck();
  await page.getByLabel("Strip width").fill("50");
  await page.getByLabel("Greatest length").fill("16");
  await packer.solve();
  const upright = await sheets();
  await comparesWell(upright);
  await comparesWell(upright, drawnByPhaser);
});

test("an atlas with turned frames is solved again for Phaser", async ({ packer, browser, host }) => {
  const { made } = pillow(`noise(9, 40, "RGB").save("post.png")`);
  await openJob(
    packer,
    { unit: "px", width: 40, parts: [{ picture: "post.png", w: 9, h: 40, rotate: true }] },
    made,
  );
  const missInPhaser = async () => {
    const files = [await packer.download("Atlas PNG"), await packer.download("Atlas JSON")];
    const drawn = await drawnByPhaser(
      browser,
      host.url,
      files.map(({ name, bytes }) => textFile(name, bytes)),
    );
    return askPillow(`tell(difference(upright("post.png"), upright("drawn-post.png")))`, [...made, ...drawn]);
  };
  // Should Phaser learn to draw them, the warning can go.
  expect(await missInPhaser()).toBeGreaterThan(0);
  await expect(packer.alert).toContainText("It has turned frames");
  await packer.pick("Download", "Solve without turning");
  await expect(packer.result).toHaveAttribute("data-height", "40");
  await packer.reaches("done");
  expect(await missInPhaser()).toBe(0);
  await expect(packer.alert).toBeHidden();
});
