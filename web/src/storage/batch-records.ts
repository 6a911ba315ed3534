/** A batch, as it is stored. Its files and instances never change, and results are only added. */
import type { Algorithm, References, RunFigures } from "snugpack/unstable";
import type { Answers } from "../job/answers.ts";

export interface BatchSummary {
  id: string;
  name: string;
  instances: number;
  createdAt: number;
}

export interface BatchFile {
  name: string;
  bytes: ArrayBuffer;
  /** Why its bytes were not taken. */
  refusal?: string;
}

export interface Instance {
  name: string;
  /** An index into the batch's files. */
  file: number;
  /** From 1, in a file of several. */
  number?: number;
}

/** How all instances are read and searched. Each set-up has its own table of results. */
export interface Setup {
  ownSheets: boolean;
  rotate: boolean;
  guillotine: boolean;
  seconds: number;
  seed: number;
  workers?: number;
}

/** One algorithm's result on one instance. */
export interface Run {
  key: string;
  setup: Setup;
  algorithm: Algorithm;
  /** How many searched, also where the set-up leaves that open. Earlier releases did not store it. */
  workers?: number;
  figures: RunFigures;
}

/** The user's own results, and the name of their file. */
export interface Comparison {
  name: string;
  references: References;
}

export const setupKey = ({ ownSheets, rotate, guillotine, seconds, seed, workers }: Setup) =>
  JSON.stringify([ownSheets, rotate, guillotine, seconds, seed, workers]);

/** It names all that a result depends on, so none is ever shown for another problem. */
export const runKey = (instance: number, algorithm: Algorithm, setup: Setup, answers: Answers = {}) =>
  `${instance}:${algorithm}:${setupKey(setup)}:${JSON.stringify(answers)}`;

export function optionsFor({ number }: Instance, setup: Setup, answers: Answers = {}): Answers {
  return {
    ...answers,
    instance: number ?? answers.instance,
    ownSheets: setup.ownSheets && !answers.width && !answers.stock,
    rotate: setup.rotate || answers.rotate,
    cuts: setup.guillotine ? "guillotine" : answers.cuts,
  };
}

/** By the ranks that the core gave. */
export function isBetterRun({ figures: a }: Run, { figures: b }: Run): boolean {
  const leads = a.rank.map((value, place) => (b.rank[place] ?? value) - value);
  return (leads.find((lead) => lead !== 0) ?? 0) > 0;
}
