/** The jobs of the generated suites. They are the same on every run. */
import type { AnyJob, CuttingRules, Job } from "../../wasm/src/types.ts";

export type Draw = (least: number, most: number) => number;

/** Park and Miller's generator, which doubles compute exactly. */
export function randomWholeNumbers(seed: number): Draw {
  let state = (seed * 123_456_789) % 2_147_483_647;
  return (least, most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + (state % (most - least + 1));
  };
}

/** A print or cutting job of one to four parts with large quantities. Every part fits both ways round. */
export function quantitiesJob(seed: number, rotate: boolean): Job {
  const draw = randomWholeNumbers(seed);
  const width = draw(300, 1600);
  const side = () => draw(Math.ceil(width / 25), Math.floor(width / 2.5));
  const parts = Array.from({ length: 1 + (seed % 4) }, () => ({
    w: side(),
    h: side(),
    quantity: draw(30, 1500),
  }));
  return { width, spacing: seed % 3 === 0 ? draw(1, 5) : 0, rotate, parts };
}

/** `pieces` pieces of `sizes` different sizes, with sides from a fiftieth to a fifth of the width. */
export function randomJob(width: number, pieces: number, sizes = pieces): Job {
  const draw = randomWholeNumbers(1);
  const side = () => draw(Math.ceil(width / 50), width / 5);
  const parts = new Map<string, Job["parts"][number]>();
  while (parts.size < sizes) {
    const [w, h] = [side(), side()];
    parts.set(`${w}x${h}`, { w, h, quantity: pieces / sizes });
  }
  return { width, parts: [...parts.values()] };
}

/** The same pieces on square sheets, as wide as the strip was. */
export function onSheets({ width, parts }: Job, rules: CuttingRules): AnyJob {
  return { version: 2, stock: [{ w: width, h: width }], ...rules, parts };
}

/** A workshop's order of `pieces` pieces of 50 sizes, in millimetres. */
export function panelOrder(pieces: number, rotate: boolean, rules: CuttingRules): AnyJob {
  const draw = randomWholeNumbers(2);
  const parts = Array.from({ length: 50 }, () => ({
    w: draw(80, 700),
    h: draw(150, 1200),
    quantity: pieces / 50,
  }));
  return { version: 2, stock: [{ w: 2070, h: 2800 }], spacing: 4, rotate, ...rules, parts };
}
