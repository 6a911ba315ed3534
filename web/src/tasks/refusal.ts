/** A fault of a file, in words for its owner. Any other error in reading one means that it is damaged. */
export class Refusal extends Error {}

export const damaged = () => new Refusal("It is damaged or cut short.");
