import { computed } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { foldsDetails, planned } from "../drawing/viewing.ts";
import { hasSheets, type Planned, soleStrip } from "../plan/planned.ts";
import { type Figure, figures, lead } from "../plan/summary.ts";
import { gapWords, hasTellingBound, objectiveOf, verdictWords } from "../plan/verdict-words.ts";
import { answer, isSearching, pageState, progress, stopping } from "../search/search.ts";
import { Icon } from "../shared/Icon.tsx";
import { onDemand } from "../shared/on-demand.ts";
import { bareNumber } from "../shared/words.ts";
import { TakeAway } from "./TakeAway.tsx";

/** The plan on screen, while it answers the job as it stands. */
export const answered = computed(() => answer.value && planned.value);

export function boundFigures(of: Planned): Figure[] {
  // The bound is one of placing everything, and says nothing of a plan that does not.
  if (of.plan.unplaced.part.length > 0 || !hasTellingBound(of.plan)) return [];
  const { lowerBound, format } = objectiveOf(of);
  return [
    ["Lower bound", format(lowerBound)],
    ["Gap", gapWords(of.plan.summary.gap)],
  ];
}

const shownFigures = computed(
  () =>
    answered.value && [
      ...(foldsDetails.value ? [] : boundFigures(answered.value)),
      ...figures(answered.value),
    ],
);

export const Figures = ({ of }: { of: Figure[] }) => (
  <dl class="figure-list">
    {of.map(([name, value]) => (
      <div key={name}>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);

function ProgressBar() {
  if (!isSearching.value) return null;
  const known = stopping.value ? undefined : progress.value;
  return known ? (
    <progress key="timed" aria-label="Search" max={known.of} value={known.seconds} />
  ) : (
    <progress aria-label="Search" />
  );
}

function Headline({ of }: { of?: Planned }) {
  const [before, amount, after] = of ? lead(of) : ["Result", "", ""];
  const summary = of?.plan.summary;
  const tone = summary?.proved ? "proved" : summary?.unplaced ? "incomplete" : "open";
  const text = of ? verdictWords(of) : "not known yet";
  return (
    <div class="headline">
      <p class="lead">
        {before} <strong>{amount}</strong>
        {after && ` ${after}`}
        <span class="unseen">, </span>
      </p>
      <p class={`verdict ${tone}`}>
        {tone === "proved" && <Icon name="check" />}
        {text}
      </p>
    </div>
  );
}

const savingsCode = onDemand(() => import("./Savings.tsx"));

function NestingSavings({ of }: { of: Planned }) {
  const [Savings, draft] = [savingsCode.code.value?.Savings, answer.value?.draft];
  // Offline, the result stands without it.
  useEffect(() => void savingsCode.load().catch(() => {}), []);
  return Savings && draft ? <Savings of={of} draft={draft} /> : <p class="savings" />;
}

export function ResultBar() {
  const of = answered.value;
  const strip = of && soleStrip(of.plan);
  return (
    <div class="result-bar" data-rich={planned.value?.plan.needsPlan}>
      <div
        class="figures"
        data-testid="result"
        data-state={pageState.value}
        data-height={strip && bareNumber(strip.length)}
        data-cost={of?.plan.exact.cost}
        data-sheets={of && hasSheets(of.job) ? of.plan.summary.sheets : undefined}
      >
        <Headline of={of} />
        <Figures of={shownFigures.value ?? [["Material used", "–"]]} />
      </div>
      <TakeAway />
      {of?.plan.summary.nested && <NestingSavings of={of} />}
      {of?.plan.notes.map((note) => (
        <p key={note} class="plan-note">
          {note}
        </p>
      ))}
      {isSearching.value && of?.plan.summary.proved && of.plan.needsPlan && (
        <p class="plan-note">
          No plan costs less. The search goes on briefly, for{" "}
          {of.job.cuts === "guillotine" ? "less work at the saw and " : ""}a larger offcut.
        </p>
      )}
      <ProgressBar />
    </div>
  );
}
