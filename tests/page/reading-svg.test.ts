import assert from "node:assert/strict";
import { test } from "node:test";
import { present } from "../present.ts";
import { read, rounded, rows, rowsOf, svg } from "./support/drawings.ts";

const BOX = '<rect width="96" height="48"/>';

test("an SVG's unit is the one it states, or its maker's, and an assumed one is said to be", async () => {
  const inkscape = 'xmlns:i="http://www.inkscape.org/namespaces/inkscape" i:version="0.91"';
  const cases: [root: string, row: string, isStated: boolean][] = [
    ['width="2in" height="1in" viewBox="0 0 96 48"', "50.8x25.4", true],
    ['width="10cm" viewBox="-5 -5 200 100"', "48x24", true],
    ['width="200mm" height="50mm" viewBox="0 0 100 100"', "48x24", true],
    ['width="200mm" height="50mm" viewBox="0 0 100 100" preserveAspectRatio="none"', "192x24", true],
    ['width="100%" height="100%" viewBox="0 0 100 100"', "25.4x12.7", false],
    ['width="200" height="200" viewBox="0 0 100 100"', "50.8x25.4", false],
    ['width="200mm" height="200mm"', "25.4x12.7", false],
    [inkscape, "27.09x13.55", false],
    ['id="Layer_1" data-name="Layer 1" viewBox="0 0 100 100"', "33.87x16.93", false],
  ];
  for (const [root, row, isStated] of cases) {
    const reading = await read(svg(BOX, root));
    assert.deepEqual([rowsOf(reading), reading.scale.isStated], [[`1 of ${row}`], isStated], root);
  }
  assert.deepEqual(await rows(svg(BOX, ""), { mm: 1 }), ["1 of 96x48"]);
});

test("shapes, transforms, use, symbols and nested viewports have their sizes", async () => {
  const cases = {
    '<rect width="10%" height="1in" rx="5"/>': "1 of 50x96",
    '<ellipse rx="20" ry="10" transform="rotate(90)"/>': "1 of 20x40",
    '<circle r="10" transform="skewX(45)"/>': "1 of 28.28x20",
    '<g transform="scale(2 1)"><polygon points="0,0 10,0 0-5" transform="rotate(90 3 3)"/></g>': "1 of 10x10",
    '<rect width="10" height="5" style="transform: scale(3) rotate(90deg)"/>': "1 of 15x30",
    '<path d="M0 0q10 20 20 0t20 0v30H0z"/>': "1 of 40x40",
    '<path d="M0 0a1 1 0 0020 0z"/>': "1 of 20x10",
    '<path d="M0 0a10 10 0 1 1 10 10z"/>': "1 of 20x20",
    '<defs><rect id="a" width="9" height="4"/></defs><use href="#a"/><use xlink:href="#a" x="20"/>':
      "2 of 9x4",
    '<symbol id="a" viewBox="0 0 10 10"><circle r="2"/></symbol><use href="#a" width="50" height="80"/>':
      "1 of 20x20",
    '<svg width="100" height="100" viewBox="0 0 10 10"><rect width="50%" height="2"/></svg>': "1 of 50x20",
    '<switch><g requiredExtensions="x"/><circle r="3"/><circle r="9"/></switch>': "1 of 6x6",
  };
  for (const [body, row] of Object.entries(cases)) assert.deepEqual(await rows(svg(body)), [row], body);
});

test("y runs upwards, arcs stay arcs, and text is upright", async () => {
  const body =
    '<path d="M0 0H40A10 10 0 0 1 40 20H0Z"/><circle cx="5" cy="5" r="1"/><text x="9" y="15" font-size="10">Lid</text>';
  const { drawing, label } = present((await read(svg(body))).shapes[0]);
  const arcs = drawing.paths.flatMap(({ segments }) =>
    segments.flatMap((s) => (s.kind === "arc" ? [[...s.centre, s.sweep].map(rounded)] : [])),
  );
  assert.deepEqual(arcs, [
    [40, 10, -3.14],
    [5, 15, -6.28],
  ]);
  const { at, angle, height, mirrored } = present(drawing.texts[0]);
  assert.deepEqual([label, [...at, angle, height].map(rounded), mirrored], ["Lid", [9, 5, 0, 7], undefined]);
});

test("the cascade decides colours, and what is hidden is not read", async () => {
  const css = `@import url(other.css); #b { stroke: rgb(0 100% 0) } .a, g > .c { stroke: #f00 } rect { stroke: blue }
    .gone { display: none } .firm { stroke: hsl(60, 100%, 50%) !important } rect::nonsense { stroke: pink }`;
  const attributes = [
    'class="a" stroke="grey"',
    'class="a" id="b"',
    "",
    'class="firm" style="stroke:red"',
    'style="stroke:currentColor" color="teal"',
    'class="gone"',
    'visibility="hidden"',
    'opacity="0"',
  ];
  const boxes = attributes.map((more, i) => `<rect x="${20 * i}" width="${10 - i}" height="9" ${more}/>`);
  const { shapes } = await read(
    svg(`<style>${css}</style>${boxes.join("")}<clipPath>${BOX}</clipPath><g class="gone">${BOX}</g>`),
  );
  assert.deepEqual(
    shapes.map(({ drawing }) => drawing.paths[0]?.colour),
    ["#ff0000", "#00ff00", "#0000ff", "#ffff00", "#008080"],
  );
});

test("scripts, pictures and other files are passed over, and named", async () => {
  const reading = await read(svg(`<script>throw 1</script><image href="a.png"/><use href="b.svg#c"/>${BOX}`));
  assert.deepEqual(
    [rowsOf(reading), reading.notes],
    [["1 of 96x48"], ["Not read: 1 picture and 1 linked shape."]],
  );
});

test("an SVG that is damaged or past a limit is refused with the cause", async () => {
  const doubling = Array.from(
    { length: 30 },
    (_, i) => `<g id="g${i + 1}"><use href="#g${i}"/><use href="#g${i}"/></g>`,
  );
  const entities = Array.from({ length: 30 }, (_, i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`);
  const cases: [string, RegExp][] = [
    [svg(BOX).slice(0, -9), /damaged or cut short/],
    ["<html/>", /no SVG/],
    [svg("<text>Only words</text>"), /no lines to cut/],
    [svg(`<circle id="g0" r="1"/>${doubling.join("")}`), /more than 500,000 items/],
    [svg('<g id="a"><use href="#a"/></g>'), /contains itself/],
    [svg(`${"<g>".repeat(200)}${"</g>".repeat(200)}`), /more than 100 levels/],
    [
      `<!DOCTYPE svg [<!ENTITY e0 "${"a".repeat(999)}">${entities.join("")}]>${svg("&e30;")}`,
      /entity expansion/,
    ],
    [svg('<circle r="1e300"/>'), /more than 1 km/],
  ];
  for (const [text, cause] of cases) await assert.rejects(read(text), cause);
});
