import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

/** The floors of each tree, from the lowest. A folder imports only from floors below its own. */
const FLOORS = {
  core: [
    "problem",
    "support",
    "method",
    "bounds",
    "fill paper nest",
    "search",
    "arrange",
    "run",
    "read edit",
    "write",
    "explain trace",
    "link",
    "snugpack.hpp",
    "cli",
  ],
  "web/src": [
    "shared",
    "geometry",
    "notices job",
    "plan",
    "storage",
    "open-job",
    "drawing rack",
    "tasks",
    "spreadsheet shape-reading shape-writing",
    "reading search",
    "saving",
    "opening offline",
    "pdf batch",
    "files",
    "shapes",
    "pictures",
    "editing",
    "sheets adjusting",
    "saw explaining",
    "parts job-form viewer",
    "result",
    "app",
    "main.tsx",
  ],
};

/** The text of each file, by its path within the tree. */
type Tree = Record<string, string>;

function treeAt(root: string): Tree {
  const folder = new URL(`../../${root}/`, import.meta.url);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const sources = paths.filter((path) => /\.(tsx?|css|[ch]pp)$/.test(path));
  return Object.fromEntries(sources.map((path) => [path, readFileSync(new URL(path, folder), "utf8")]));
}

/** Types and what is loaded on demand count too. A worker is a program of its own, above all floors. */
function importsOf(path: string, tree: Tree): string[] {
  if (path.endsWith(".worker.ts")) return [];
  const named = (tree[path] ?? "").matchAll(/(?:#include |\bfrom |\bimport[ (])\s*"([^"]+)"/g);
  return [...named].flatMap(
    ([, name = ""]) => [posix.join(posix.dirname(path), name), name].find((found) => found in tree) ?? [],
  );
}

function breachesOfFloors(tree: Tree, floors: string[]): string[] {
  const folderOf = (path: string) => path.replace(/\/.*/, "");
  const floorOf = (path: string) => floors.findIndex((floor) => floor.split(" ").includes(folderOf(path)));
  return Object.keys(tree).flatMap((path) => {
    if (floorOf(path) < 0) return `${path} is on no floor`;
    return importsOf(path, tree)
      .filter((used) => folderOf(used) !== folderOf(path) && floorOf(used) >= floorOf(path))
      .map((used) => `${path} imports ${used}, which is not below it`);
  });
}

function circlesIn(tree: Tree): string[] {
  const seen = new Set<string>();
  function from(path: string, trail: string[]): string[] {
    if (trail.includes(path)) return [[...trail.slice(trail.indexOf(path)), path].join(" → ")];
    if (seen.has(path)) return [];
    seen.add(path);
    return importsOf(path, tree).flatMap((used) => from(used, [...trail, path]));
  }
  return Object.keys(tree).flatMap((path) => from(path, []));
}

for (const [root, floors] of Object.entries(FLOORS)) {
  test(`no import in ${root} runs upwards or in a circle`, () => {
    const tree = treeAt(root);
    assert.ok(Object.keys(tree).flatMap((path) => importsOf(path, tree)).length > 100);
    assert.deepEqual([...breachesOfFloors(tree, floors), ...circlesIn(tree)], []);
  });
}

test("an import upwards or sideways is found in each of its forms, and so is a folder with no floor", () => {
  const breaches = (path: string, text: string) =>
    breachesOfFloors({ "high/b.ts": "", "high/b.hpp": "", [path]: text }, ["low", "high beside", "top"]);
  const forms = [
    'import { b } from "../high/b.ts";',
    'import type {\n  B,\n} from "../high/b.ts";',
    'export * from "../high/b.ts";',
    'import "../high/b.ts";',
    'const load = () => import("../high/b.ts");',
    '#include "high/b.hpp"',
    '#include "../high/b.hpp"',
  ];
  for (const form of forms) {
    assert.match(breaches("low/a.ts", form).join(), /^low\/a.ts imports high\/b/, form);
    assert.equal(breaches("beside/a.ts", form).length, 1, form);
    assert.deepEqual(breaches("top/a.ts", form), [], form);
  }
  assert.deepEqual(breaches("new/a.ts", ""), ["new/a.ts is on no floor"]);
});

test("a circle within a folder is found, and two ways to one file are none", () => {
  const tree = { "f/a.ts": 'import "./b.ts"; import "./c.ts";', "f/b.ts": 'import "./c.ts";', "f/c.ts": "" };
  assert.deepEqual(circlesIn(tree), []);
  assert.deepEqual(circlesIn({ ...tree, "f/c.ts": 'import "./b.ts";' }), ["f/b.ts → f/c.ts → f/b.ts"]);
});
