import { pack, readJob, type SnugpackError, solve } from "snugpack";

async function tryAll(): Promise<string> {
  const job = await readJob(new TextEncoder().encode("Width,Height,Qty\n2,3,4\n"), { width: 4 });
  const { height, optimal } = await solve(job, { workers: 2 });
  const refusal = await solve({ ...job, width: 1 }).catch((error: SnugpackError) => error.code);
  const { layouts } = await pack(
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
  );
  return `${height} ${optimal} ${refusal} ${layouts[0]?.h}`;
}

export const outcome = tryAll();
