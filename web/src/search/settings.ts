import { signal } from "@preact/signals";
import type { Algorithm } from "snugpack/unstable";
import { recall, remember } from "../storage/preferences.ts";

export interface Settings {
  seconds: number;
  seed: number;
  algorithm: Algorithm;
  /** One for each core, if absent. */
  workers?: number;
}

const SECONDS = { min: 0.01, max: 86_400, usual: 10 };

/** The settings as a job's form and a batch's show them. */
export const NUMBER_FIELDS = {
  seconds: { title: "Time limit (s)", min: SECONDS.min, max: SECONDS.max, step: "any", required: true },
  seed: { title: "Seed", min: 0, max: 2 ** 32 - 1, required: true },
  workers: { title: "Workers", min: 1, max: 32, placeholder: "auto" },
};
export type NumberName = keyof typeof NUMBER_FIELDS;

export const ALGORITHMS: [Algorithm, string][] = [
  ["auto", "auto"],
  ["rsra", "rsra (the paper’s)"],
];

function lastTimeLimit(): number {
  const seconds = Number(recall("snugpack:seconds"));
  return seconds >= SECONDS.min && seconds <= SECONDS.max ? seconds : SECONDS.usual;
}

/** Only the time limit outlasts a reload: the others are folded away, and would take effect unseen. */
export const settings = signal<Settings>({ seconds: lastTimeLimit(), seed: 1, algorithm: "auto" });

export function changeSettings(change: Partial<Settings>): void {
  settings.value = { ...settings.value, ...change };
  if (change.seconds) remember("snugpack:seconds", change.seconds);
}
