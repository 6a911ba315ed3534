import { spawnSync } from "node:child_process";
import { buildApi, buildNative } from "./lib/builds.js";
import { main, root } from "./lib/commands.js";
import { needs, provide } from "./lib/system.js";

await main(async () => {
  await provide([...needs.catch2, ...needs.wasm, ...needs.browser]);
  await buildNative({ tests: true });
  await buildApi();
  const command = [
    "--import",
    import.meta.resolve("tsx"),
    `${root}tests/bench/main.ts`,
    ...process.argv.slice(2),
  ];
  // Paths among the arguments are relative to where the user typed them.
  process.exitCode = spawnSync("node", command, { stdio: "inherit", cwd: process.env.INIT_CWD }).status ?? 1;
});
