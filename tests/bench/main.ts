import { largeOutlinesSuite, mixedOutlinesSuite, outlinesInWasmSuite, outlinesSuite } from "./outlines.ts";
import { paperSuite } from "./paper.ts";
import { quantitiesSuite } from "./quantities.ts";
import { scalingSuite } from "./scaling.ts";
import { BenchError, parseSettings, USAGE } from "./settings.ts";
import { sheetsSuite } from "./sheets/suite.ts";
import { speedSuite } from "./speed.ts";
import { wasmSuite } from "./wasm.ts";
import { workshopSuite } from "./workshop.ts";
import { Workspace } from "./workspace.ts";

const SUITES = new Map([
  ["outlines", outlinesSuite],
  ["outlines-large", largeOutlinesSuite],
  ["outlines-mixed", mixedOutlinesSuite],
  ["outlines-wasm", outlinesInWasmSuite],
  ["quantities", quantitiesSuite],
  ["scaling", scalingSuite],
  ["speed", speedSuite],
  ["wasm", wasmSuite],
  ["workshop", workshopSuite],
]);

try {
  const settings = parseSettings(process.argv.slice(2));
  const suite = SUITES.get(settings.suite);
  if (settings.help) console.log(USAGE);
  else if (suite) await suite(new Workspace(settings));
  else if (settings.directory && !settings.suite)
    await (settings.sheets ? sheetsSuite : paperSuite)(new Workspace(settings), settings.directory);
  else throw new BenchError(USAGE);
} catch (error) {
  const badFlag =
    error instanceof TypeError && "code" in error && `${error.code}`.startsWith("ERR_PARSE_ARGS");
  if (!(error instanceof BenchError || badFlag)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
