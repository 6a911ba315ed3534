import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { JobColumns, LayoutTrace, TracedStep } from "snugpack/unstable";
import { notation } from "../open-job/open-job.ts";
import { sizeWithUnit } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { Candidates, TableOne, TieBreak } from "./Scores.tsx";
import { SkylineView } from "./SkylineView.tsx";
import { reasonFor } from "./words.ts";

const length = (value: number) => sizeWithUnit(value, notation.value);

function gapWords({ gap: { w, leftWall, rightWall }, givenUp }: TracedStep): string {
  const wall = (height: number | null) =>
    height === null ? "the strip’s edge" : `a wall of ${length(height)}`;
  const walls =
    leftWall === null && rightWall === null
      ? "the strip’s edges"
      : `${wall(leftWall)} and ${wall(rightWall)}`;
  const lost =
    givenUp.length > 0 ? `Nothing fitted ${count(givenUp.length, "lower gap")}, now given up. ` : "";
  return `${lost}The lowest gap is ${length(w)} wide, between ${walls}.`;
}

export function DecoderSteps({ job, trace }: { job: JobColumns; trace: LayoutTrace }) {
  const { steps, pieces, spacing } = trace;
  const [index, setIndex] = useState(0);
  const slider = useRef<HTMLInputElement>(null);
  const step = steps[index] as TracedStep;
  const last = steps.length - 1;
  const goTo = (to: number) => setIndex(Math.max(0, Math.min(to, last)));
  const isTieBreak = ({ decidedBy }: TracedStep) => decidedBy.startsWith("scorer2");
  const nextTie = steps.findIndex((each, at) => at > index && isTieBreak(each));

  useLayoutEffect(() => {
    if (!document.activeElement?.matches("dialog :is(input, select)")) slider.current?.focus();
  }, []);
  // The keys step from anywhere in the dialog but its fields, which have their own use for them.
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[event.key];
      if (
        to === undefined ||
        event.altKey ||
        event.metaKey ||
        (event.target as Element).matches("input, select")
      )
        return;
      event.preventDefault();
      goTo(to);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });

  const stepper = (name: string, to: number, isOff: boolean) => (
    <button type="button" class="button" aria-disabled={isOff} onClick={() => isOff || goTo(to)}>
      {name}
    </button>
  );
  return (
    <div class="decoder-steps">
      <div class="stage">
        <SkylineView trace={trace} index={index} />
        <p class="key">
          <span class="skyline">Skyline</span> <span class="gap">Lowest gap</span>{" "}
          <span class="given-up">Given up</span>
        </p>
        <div class="stepping">
          {stepper("Back", index - 1, index === 0)}
          <input
            ref={slider}
            type="range"
            aria-label="Step"
            min={1}
            max={steps.length}
            value={index + 1}
            onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
          />
          {stepper("Next", index + 1, index === last)}
          {steps.some(isTieBreak) && stepper("Next tie-break", nextTie, nextTie < 0)}
        </div>
      </div>
      <div class="reasons">
        <div role="status">
          <h3>
            Step {index + 1} of {pieces}
          </h3>
          <p>{gapWords(step)}</p>
          <p class="decision">{reasonFor(step, trace)}</p>
        </div>
        <TieBreak trace={trace} step={step} />
        <Candidates job={job} step={step} />
        <TableOne step={step} />
        <p class="aside">
          The decoder turns a sequence of pieces into a layout. At each step it takes the lowest gap of the
          skyline, scores the pieces that fit, and places the best. The arrow keys step too.
          {spacing > 0 &&
            ` It sees each piece and the strip larger by the spacing, ${length(spacing)}, as the sizes here are.`}
          {steps.length < pieces &&
            ` Of a job this large, only the first ${count(steps.length, "step")} are traced.`}
        </p>
      </div>
    </div>
  );
}
