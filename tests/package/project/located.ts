// For a bundle that has been given copies of the package's files. It names two, and the third lies beside them.
import { locateFiles, pack, solve } from "snugpack";

locateFiles({ worker: "engine/worker.js", wasm: "engine/snugpack.wasm" });
Promise.all([
  solve({ width: 4, parts: [{ w: 2, h: 3, quantity: 4 }] }),
  pack(
    {
      width: 4,
      parts: [
        {
          outline: [
            [
              [0, 0],
              [4, 0],
              [0, 3],
            ],
          ],
        },
      ],
    },
    { work: 1, workers: 1 },
  ),
]).then(
  ([{ height }, { layouts }]) => console.log(`located ${height} ${layouts[0]?.h}`),
  (error) => console.log(`${error.code} ${error.message}`),
);
