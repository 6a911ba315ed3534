import { draftOf, type Example, firstExample } from "../job/examples.ts";
import { onDemand } from "../shared/on-demand.ts";

const lists = onDemand(() => import("../job/more-examples.ts"));
const list = (key: keyof NonNullable<typeof lists.code.value>) => async () =>
  draftOf((await lists.load())[key]);

const shapes = onDemand(() => import("../shapes/examples.ts"));

export const EXAMPLES: Example[] = [
  {
    name: "Transfer gang sheet",
    about: "Shirt prints on a roll of film",
    make: async () => firstExample(),
  },
  {
    name: "Cabinet cut list",
    about: "Plywood sheets, saw cuts, and fronts that keep their grain",
    make: list("cabinet"),
  },
  {
    name: "Kitchen",
    about: "Banded edges, and drawer fronts that are cut in order from one strip",
    make: list("kitchen"),
  },
  { name: "Quilt top", about: "Fabric cut into strips, and then across each strip", make: list("quilt") },
  {
    name: "Laser-cut box",
    about: "Finger joints, holes and engraving, on plywood sheets",
    make: async () => (await shapes.load()).box(),
  },
  {
    name: "Blouse",
    about: "Curved pattern pieces that keep their grain, on a roll of cloth",
    make: async () => (await shapes.load()).garment(),
  },
  {
    name: "Sprite strip",
    about: "A texture 256 pixels wide, with 1 pixel of padding",
    make: list("sprites"),
  },
  { name: "Puzzle with no waste", about: "Thirteen pieces that fill a square exactly", make: list("puzzle") },
  { name: "20,000 pieces", about: "Generated sizes, to see how far it goes", make: list("many") },
];
