/** Several files, instances or algorithms give a table. */

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { randomJob } from "../bench/generate.ts";
import { present } from "../present.ts";
import {
  command,
  golden,
  jsonOf,
  outputOf,
  read,
  refused,
  scratch,
  scratchFile,
  snugpack,
} from "./command.ts";

const low = scratchFile("low.txt", "10\n2\n5 3\n5 3\n");
const high = scratchFile("high.txt", "10\n3\n10 2\n10 2\n10 4\n");
const hard = scratchFile("hard.json", randomJob(10_000, 80));
const set = scratchFile(
  "set.2bp",
  ["1 PROBLEM CLASS\n2\n1 1\n10 10\n6 6\n6 6\n", "1 PROBLEM CLASS\n1\n2 2\n10 10\n4 7\n"].join("\n"),
);

const solve = (...args: string[]) => outputOf(command, ["solve", ...args, "--work", "50"]);
const untimedRows = (csv: string) =>
  csv
    .trim()
    .split("\r\n")
    .map((row) => row.replace(/,\d+\.\d\d(,\d+,\d+)$/, ",TIME$1"));

test("several files give a row each, and means", () => {
  const lines = solve(low, high, "--seed", "7").trimEnd().split("\n");
  const cells = lines.map((line) => line.split(/ +/));
  assert.deepEqual(cells[0], "instance pieces algorithm height bound gap proved time seed".split(" "));
  assert.match(present(lines[1]), /^low\.txt +2 +auto +3 +3 +0\.00% +yes +[\d.]+ +7$/);
  assert.match(present(lines[2]), /^high\.txt +3 +auto +8 +8 +0\.00% +yes +[\d.]+ +7$/);
  assert.match(present(lines[3]), /^mean +2\.50 +auto +5\.50 +5\.50 +0\.00% +2 of 2 +[\d.]+$/);
  assert.equal(new Set(lines.slice(0, 3).map((line) => line.length)).size, 1);
});

test("each row is what that algorithm gives on that file alone, measured from the best bound of both", () => {
  const rows = untimedRows(solve(hard, "--algorithm", "both", "--format", "csv")).slice(1);
  const runs = ["auto", "rsra"].map((name) => jsonOf(["solve", hard, "--work", "50", "--algorithm", name]));
  const bound = Math.max(...runs.map(({ lowerBound }) => lowerBound));
  const expected = runs.map(({ height, stats }) => {
    const gap = (Math.ceil((1e4 * (height - bound)) / bound) / 100).toFixed(2);
    return `"hard.json",80,${stats.algorithm},${height},,,${bound},${gap},false,TIME,1,0`;
  });
  assert.deepEqual(rows, expected);
  assert.equal(solve(low, "--algorithm", "both").match(/^mean /gm)?.length, 2);
});

test("both with guillotine cuts runs auto, and says once why rsra cannot", () => {
  const { status, stdout, stderr } = snugpack([
    "solve",
    low,
    high,
    "--algorithm",
    "both",
    "--cuts",
    "guillotine",
    "--work",
    "1",
  ]);
  assert.equal(status, 0);
  assert.match(stdout, /low\.txt +2 +auto.*high\.txt +3 +auto/s);
  assert.doesNotMatch(stdout, /rsra/);
  assert.equal(stderr.match(/rsra packs only strips that are cut freely/g)?.length, 1);
});

test("a file gives all its instances, with bounds in sheets", () => {
  const table = join(scratch, "table.csv");
  assert.equal(solve(set, "--instance", "all", "--own-sheets", "-o", table), "");
  assert.deepEqual(untimedRows(read(table)), [
    "instance,pieces,algorithm,height,sheets,cost,bound,gap,proved,time,seed,unplaced",
    '"set.2bp: Class 1, 2 pieces, no. 1",2,auto,,2,,2,0.00,true,TIME,1,0',
    '"set.2bp: Class 1, 1 pieces, no. 2",1,auto,,1,,1,0.00,true,TIME,1,0',
  ]);
  assert.equal(untimedRows(solve(set, low, "--format", "csv")).length, 4);
  refused(["solve", set], /--instance K.*--instance all/);
});

test("a faulty file is named and the others are solved; unplaced pieces give status 4", () => {
  const mixed = snugpack(["solve", low, join(scratch, "missing"), high, "--work", "1"]);
  assert.equal(mixed.status, 2);
  assert.match(mixed.stderr, /Left out .*missing: Cannot read/);
  assert.match(mixed.stdout, /low\.txt.*high\.txt.*2 of 2/s);

  const short = snugpack(["solve", low, golden("job-2.json"), "--work", "50", "--format", "csv"]);
  assert.equal(short.status, 4);
  assert.match(present(untimedRows(short.stdout)[2]), /^"job-2.json",8,auto,,3,69.7,[\d.]+,,false,TIME,1,1$/);
});

test("a batch refuses what suits only one job, and replaces none of its files", () => {
  for (const more of [
    ["--format", "svg"],
    ["--format", "json"],
    ["-o", join(scratch, "out.json")],
  ])
    refused(["solve", low, high, ...more], /A batch gives a table/);
  refused(["solve", low, high, "--from", low], /--from takes one job/);
  refused(["solve", low, high, "-o", high], /would replace the job/);
  refused(["read", low, high], /not expected/);
});

test("rows come as they are done, and Ctrl-C keeps them", async () => {
  const child = spawn(command, ["solve", low, hard, high, "--time", "1000", "--threads", "1"]);
  let table = "";
  child.stdout.on("data", (chunk) => {
    table += chunk;
    if (table.includes("low.txt") && !child.killed) child.kill("SIGINT");
  });
  assert.deepEqual(await once(child, "close"), [0, null]);
  assert.match(table, /^instance.*\nlow\.txt.*\nmean.* 1 of 1 .*\n$/);
});
