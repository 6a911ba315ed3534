import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { randomJob } from "../bench/generate.ts";
import {
  command,
  golden,
  jsonOf,
  needsShared,
  outputOf,
  read,
  refused,
  scratch,
  scratchFile,
  shared,
  snugpack,
  untimed,
} from "./command.ts";

const job = golden("job.json");
const solution = golden("solution.json");
/** No search proves this one optimal. */
const hard = scratchFile("hard.json", randomJob(10_000, 80));

test("the help names exactly the flags that are promised", () => {
  const flagsOf = (name: string) =>
    [...outputOf(command, [name, "--help"]).matchAll(/^ {2}(-[\w,-]+)/gm)].map(([, flag]) => flag).sort();
  const common = "-h,--help -q,--quiet --width --spacing --margin --rotate --no-rotate --unit --instance";
  const stock = "--sheet --own-sheets --each-material --cuts --stages --first-cut --prefer --angles";
  const sides = "--margin-left --margin-right --margin-bottom --margin-top";
  const reading = `${common} --columns --decimal-mark --material --encoding ${stock} ${sides}`;
  const study = "--runs --compare --table --layouts --explain";
  const solving = `${reading} --time --work --seed --threads --algorithm --from --format -o,--output ${study}`;
  assert.deepEqual(flagsOf("read"), reading.split(" ").sort());
  assert.deepEqual(flagsOf("verify"), reading.split(" ").sort());
  assert.deepEqual(flagsOf("solve"), solving.split(" ").sort());
  assert.match(outputOf(command, ["--help"]), /solve.*read.*verify.*Examples.*Exit status/s);
  assert.match(outputOf(command, ["--version"]), /^snugpack \d+\.\d+\.\d+\n$/);
});

test("the golden job, solution and layout files are read, and written again byte for byte", () => {
  const layout = golden("layout.json");
  for (const file of [job, layout]) assert.equal(outputOf(command, ["read", file]), read(job));
  for (const file of [solution, layout]) {
    assert.equal(outputOf(command, ["verify", job, file]), "Valid, with height 44.5.\n");
    const again = ["solve", job, "--from", file, "--work", "1"];
    assert.equal(untimed(outputOf(command, again)), read(solution));
    assert.equal(untimed(outputOf(command, [...again, "--format", "layout"])), read(layout));
  }
  assert.equal(snugpack(["verify", layout, layout]).status, 0);
});

test("the result goes to standard output and all else to standard error", () => {
  const { stdout, stderr } = snugpack(["solve", "-"], "10\n2\n5 3\n5 3\n");
  assert.equal(JSON.parse(stdout).height, 3);
  assert.match(stderr, /^Read as .*2 pieces.*\nHeight 3, optimal/s);
  assert.equal(snugpack(["solve", job, "--work", "1", "--quiet"]).stderr, "");
});

test("a seed and a work limit fix the layout", () => {
  for (const algorithm of ["auto", "rsra"]) {
    const solve = () => jsonOf(["solve", hard, "--work", "300", "--seed", "010", "--algorithm", algorithm]);
    const first = solve();
    assert.deepEqual(solve().placements, first.placements);
    assert.deepEqual([first.stats.algorithm, first.stats.seed], [algorithm, 10]);
  }
});

test("a time limit and threads give a valid layout", () => {
  for (const time of ["0", "0.2"]) {
    const found = outputOf(command, ["solve", hard, "--time", time, "--threads", "3"]);
    assert.equal(snugpack(["verify", hard, "-"], found).status, 0);
  }
});

test("a parameter of the search can be set by name, for tuning", () => {
  assert.equal(snugpack(["solve", job, "--work", "1", "--set", "schedule.freshBoost=2"]).status, 0);
  refused(["solve", job, "--set", "nope=1"], /no parameter "nope"/);
});

test("job options override the file", () => {
  const changed = jsonOf(["read", job, "--width", "200.5", "--spacing", "0", "--margin", "0.1", "--rotate"]);
  assert.deepEqual([changed.width, changed.spacing, changed.margin, changed.rotate], [200.5, 0, 0.1, true]);
  assert.equal(jsonOf(["read", "-", "--no-rotate"], JSON.stringify(changed)).rotate, false);
  assert.equal(jsonOf(["read", job, "--unit", "cm"]).width, 10);
  refused(["verify", job, solution, "--spacing", "0.6"], /less than 0.6 apart/, "", 1);
});

test("an open question names the flag that settles it", () => {
  const wide = ["--width", "5000"];
  const cases: [string, string[], string[], object][] = [
    ["w,h\n30,20\n", [], wide, { w: 30, h: 20, quantity: 1 }],
    ["a,b,c\n2,30,20\n", wide, ["--columns", "quantity,w,h"], { w: 30, h: 20, quantity: 2 }],
    ["w\th\n1,250\t20\n", wide, ["--decimal-mark", ","], { w: 1.25, h: 20, quantity: 1 }],
    ["w,h,material\n1,2,Oak\n3,4,Ash\n", wide, ["--material", "Ash"], { w: 3, h: 4, quantity: 1 }],
  ];
  for (const [table, given, answer, part] of cases) {
    refused(["read", "-", ...given], new RegExp(`Settle it with ${answer[0]}`), table);
    assert.deepEqual(jsonOf(["read", ...answer, "-", ...given], table).parts, [part]);
  }
});

test("-o writes a file in the format of its ending, unless --format says otherwise", () => {
  const written = (name: string, ...more: string[]) => {
    assert.equal(outputOf(command, ["solve", job, "--work", "1", "-o", join(scratch, name), ...more]), "");
    return read(join(scratch, name));
  };
  assert.match(written("out.SVG"), /^<\?xml/);
  assert.match(written("out.dxf"), /^0\nSECTION/);
  assert.match(written("out.txt"), /"snugpack-solution"/);
  assert.match(written("out.svg", "--format", "csv"), /label,part,x,y,w,h,rotated/);
});

test("no file is lost to a mistake", () => {
  const kept = scratchFile("kept.json", read(job));
  refused(["solve", kept, "-o", kept], /would replace the job/);
  refused(["solve", "-", "-o", kept], /snugpack: /, "no job");
  assert.equal(read(kept), read(job));
  refused(
    ["solve", hard, "--time", "1000", "-o", join(scratch, "missing/out.json")],
    /Cannot write.*No such/,
  );
  refused(["solve", "-", "-o", join(scratch, "never.json")], /snugpack: /, "no job");
  assert.equal(existsSync(join(scratch, "never.json")), false);
});

test("verify exits with 1 for a faulty layout or a false claim", () => {
  const altered = (from: string, to: string, message: RegExp) =>
    refused(["verify", job, "-"], message, read(solution).replace(from, to), 1);
  altered('"y": 22.5', '"y": 22.49999999999999999', /apart/);
  altered('"height": 44.5', '"height": 44', /claims a height of 44/);
  altered('"lowerBound": 44.5', '"lowerBound": 40', /"optimal" must be true exactly when/);
});

test("bad usage and bad input exit with 2 and name the cause", () => {
  refused([], /A command is needed/);
  refused(["pack", job], /pack/);
  refused(["solve"], /FILE is required/);
  refused(["solve", job, "--time", "1", "--work", "1"], /excludes/);
  refused(["solve", job, "--rotate", "--no-rotate"], /excludes/);
  const values =
    "time=-1 time=nan work=0 work=1.5 seed=-1 threads=0 algorithm=x format=x width=x instance=0 decimal-mark=x";
  for (const value of values.split(" "))
    refused(["solve", job, `--${value}`], new RegExp(`--${value.split("=")[0]}: `));
  refused(["solve", join(scratch, "missing")], /Cannot read .*missing: No such file/);
  refused(["solve", scratch], /Is a directory/);
  refused(["solve", job, "--width", "50"], /part 1.*60 x 40.5.*50 wide/);
  refused(["verify", job, "-"], /In the solution/, "{");
  refused(["verify", "-", "-"], /Only one/);
  refused(["solve", hard, "--from", solution], /not valid for this job/);
});

test("past a limit the command refuses", () => {
  const huge = scratchFile("huge.txt", "");
  truncateSync(huge, 129 << 20);
  refused(["read", huge], /limit of 128 MiB/);
  refused(
    ["solve", "-"],
    /1,?000,?000/,
    JSON.stringify({ width: 9, parts: [{ w: 1, h: 1, quantity: 1_000_001 }] }),
  );
});

test("a job of the most pieces is packed", () => {
  const most = JSON.stringify({ width: 1000, parts: [{ w: 1, h: 1, quantity: 1_000_000 }] });
  assert.equal(
    outputOf(command, ["solve", "-", "--work", "1", "--format", "csv"], most).split("\n").length,
    1_000_002,
  );
});

test("Ctrl-C writes the best layout so far", async () => {
  const child = spawn(command, ["solve", hard, "--time", "1000", "--threads", "2"]);
  const output = text(child.stdout);
  await once(child.stderr, "data");
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [0, null]);
  assert.equal(snugpack(["verify", hard, "-"], await output).status, 0);
});

test("progress is shown on a terminal only", () => {
  const args = ["solve", hard, "--work", "50", "-o", join(scratch, "shown.json")];
  const onTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
  assert.ok(outputOf("python3", ["-c", onTerminal, command, ...args]).includes("\r\x1b[KHeight "));
  assert.ok(!snugpack(args).stderr.includes("\r"));
});

test("every job of ../shared/jobs reaches its height", needsShared, async (t) => {
  for (const line of read(join(shared, "jobs/expected.csv")).trim().split("\n").slice(1)) {
    const [name, height] = line.split(",");
    const file = join(shared, "jobs", `${name}.json`);
    await t.test(name, () => {
      if (height === "error") return refused(["solve", file], /part 2.*2000 x 1000.*1024/);
      const found = scratchFile("found.json", outputOf(command, ["solve", file, "--work", "100000"]));
      assert.equal(outputOf("python3", [join(shared, "check_solution.py"), file, found]).trim(), height);
    });
  }
});
