import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { command, outputOf, root, scratch } from "./command.ts";

const prefix = join(scratch, "prefix");
outputOf("cmake", ["--install", dirname(command), "--prefix", prefix]);

test("cmake --install gives the command, and only the public headers", () => {
  assert.match(outputOf(join(prefix, "bin/snugpack"), ["--version"]), /^snugpack /);
  const files = readdirSync(join(prefix, "include/snugpack"), { recursive: true, encoding: "utf8" });
  assert.deepEqual(files.filter((file) => file.endsWith(".hpp")).sort(), [
    "edit/edit.hpp",
    ...["batch", "plain_text", "saving", "steps", "summary"].map((name) => `explain/${name}.hpp`),
    ...[
      "boxes_job",
      "cost",
      "decimal",
      "error",
      "job",
      "limits",
      "outline",
      "plan",
      "solution",
      "turning",
      "verify",
    ].map((name) => `problem/${name}.hpp`),
    ...[
      "read/read_job.hpp",
      "read/read_solution.hpp",
      "run/carry_over.hpp",
      "run/solve.hpp",
      "snugpack.hpp",
      "write/write.hpp",
    ],
  ]);
});

test("a project outside the checkout uses the library through find_package, also in a shared object", () => {
  const [source, build] = [join(scratch, "consumer"), join(scratch, "build")];
  cpSync(join(root, "tests/cli/consumer"), source, { recursive: true });
  outputOf("cmake", ["-S", source, "-B", build, `-DCMAKE_PREFIX_PATH=${prefix}`]);
  outputOf("cmake", ["--build", build]);
  assert.deepEqual(outputOf(join(build, "consumer"), []).trim().split("\n"), [
    "solved: 0.3 1 1 1 1 auto 2 0",
    "verified: valid 1",
    "{{l<0",
    "read: 1 1 0 0",
    "asked: needs-width",
    "refused: 2 1",
    "packed: 52 0 2 Oak 2 2 0 0 1",
    "verified: valid material",
    "refused: needs-plan",
  ]);

  const load = "import ctypes, sys; print(ctypes.CDLL(sys.argv[1]).countSheets(sys.argv[2].encode()))";
  const job = JSON.stringify({ stock: [{ w: 2, h: 1 }], parts: [{ w: 1, h: 1, quantity: 5 }] });
  assert.equal(outputOf("python3", ["-c", load, join(build, "libplugin.so"), job]), "3\n");
});
