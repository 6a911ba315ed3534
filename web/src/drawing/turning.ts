/**
 * Atlases turn clockwise, as PixiJS and Phaser expect. Prints turn the other way, so that a turned picture
 * stands upright where a long roll is shown on its side.
 */
export const turnsClockwise = (unit: string) => unit === "px";
