/**
 * Atlases turn clockwise, as PixiJS expects. Prints turn the other way, so that a turned picture
 * stands upright where a long roll is shown on its side.
 */
export const turnsClockwise = (unit: string) => unit === "px";
