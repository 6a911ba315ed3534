/** The files that are being brought in, with the user's choices for each. */
import { computed, signal } from "@preact/signals";
import { messageOf } from "../../notices/notices.ts";
import type { Choices } from "../../shape-reading/parts.ts";
import type { DrawingReading } from "../../shape-reading/reading.ts";
import { runTask } from "../../tasks/index.ts";

export interface Drawing {
  file: File;
  /** Only what the user has said. The reading has the rest. */
  chosen: Partial<Choices>;
  reading: DrawingReading;
  /** How many times all its parts are wanted. */
  copies: number;
}

export const shapesIn = ({ reading, copies }: Drawing) =>
  reading.shapes.map((shape) => ({ ...shape, quantity: copies * shape.quantity }));

export const piecesIn = (drawing: Drawing) =>
  shapesIn(drawing).reduce((sum, { quantity }) => sum + quantity, 0);

export class Drawings {
  /** In which sizes are shown and typed. */
  readonly unit: string;
  readonly all = signal<Drawing[]>([]);
  readonly shownIndex = signal(0);
  readonly shown = computed(() => this.all.value[this.shownIndex.value] as Drawing);
  readonly pending = signal(0);
  /** Why the last choice was not taken. */
  readonly fault = signal("");
  private readonly closing = new AbortController();
  private last = Promise.resolve();

  constructor(all: Drawing[], unit: string) {
    this.unit = unit;
    this.all.value = all;
  }

  /** Choices are taken in order, each on the reading that the one before it gave. */
  choose(
    change: (drawing: Drawing) => Partial<Choices> | Promise<Partial<Choices>>,
    indices = [this.shownIndex.value],
  ): void {
    const reread = async () => {
      const asked = await Promise.all(
        indices.map(async (index) => {
          const drawing = this.all.value[index] as Drawing;
          return { file: drawing.file, choices: { ...drawing.chosen, ...(await change(drawing)) } };
        }),
      );
      const readings = await runTask("readDrawings", asked, { signal: this.closing.signal });
      const all = [...this.all.value];
      for (const [i, { file, choices }] of asked.entries()) {
        const reading = readings[i] as DrawingReading | string;
        if (typeof reading === "string")
          throw new Error(`That was not taken, because of ${file.name}. ${reading}`);
        const index = indices[i] as number;
        all[index] = { ...(all[index] as Drawing), chosen: choices, reading };
      }
      this.all.value = all;
    };
    this.fault.value = "";
    this.pending.value++;
    this.last = this.last
      .then(reread)
      .catch((error) => {
        this.fault.value = messageOf(error);
      })
      .finally(() => this.pending.value--);
  }

  /** Whether the choices that are under way could all be taken. */
  async settled(): Promise<boolean> {
    if (this.pending.value === 0) return true;
    await this.last;
    return this.fault.value === "";
  }

  close(): void {
    this.closing.abort();
  }
}
