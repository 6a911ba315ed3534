import { signal } from "@preact/signals";
import type { Artwork, DrawingOf } from "./pieces.ts";

/** The pictures that the drawing shows on pieces. Setting another function paints them again. */
export const artwork = signal<Artwork | undefined>(undefined);

/** The drawings whose marks it shows on shapes. */
export const partDrawings = signal<DrawingOf | undefined>(undefined);
