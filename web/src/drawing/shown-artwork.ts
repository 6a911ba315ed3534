import { signal } from "@preact/signals";
import type { Artwork } from "./pieces.ts";

/** The pictures that the drawing shows on pieces. Setting another function paints them again. */
export const artwork = signal<Artwork | undefined>(undefined);
