import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { refused, scratch, snugpack } from "./command.ts";

/** A list of one part, whose label has these bytes. */
function listWith(labelInHex: string): string[] {
  const file = join(scratch, `${labelInHex}.csv`);
  writeFileSync(file, Buffer.concat([Buffer.from("W,H,Name\n3,2,"), Buffer.from(labelInHex, "hex")]));
  return ["read", file, "--width", "9"];
}

const labelOf = (stdout: string) => JSON.parse(stdout).parts[0].label;

test("a code page is guessed and named", () => {
  const { stdout, stderr } = snugpack(listWith("cfeeebeae0"));
  assert.equal(labelOf(stdout), "Полка");
  assert.match(stderr, /read as Windows-1251/);
});

test("the names of code pages mean what they do in a browser", () => {
  for (const [bytes, label, name] of [
    ["c3c5b0e5", "门板", "gbk"],
    ["91a494c28740", "側板①", "shift_jis"],
    ["bcb1b9dd", "선반", "euc-kr"],
  ] as const) {
    assert.equal(labelOf(snugpack([...listWith(bytes), "--encoding", name]).stdout), label);
  }
});

test("--encoding overrides the guess", () => {
  const list = listWith("546574f5");
  assert.equal(labelOf(snugpack([...list, "--encoding", "ISO-8859-2"]).stdout), "Tető");
  refused([...list, "--encoding", "shift_jis"], /not valid as shift_jis/);
  refused([...list, "--encoding", "klingon"], /"klingon" is not known/);
});
