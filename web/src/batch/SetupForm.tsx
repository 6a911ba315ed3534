import { useLayoutEffect, useRef } from "preact/hooks";
import { ALGORITHMS, NUMBER_FIELDS } from "../search/settings.ts";
import { SelectField } from "../shared/SelectField.tsx";
import { count } from "../shared/words.ts";
import { type Run, type Setup, setupKey } from "../storage/batch-records.ts";
import { type Choice, MOST_RUNS, type Session } from "./session.ts";

const CHOICES: [Choice, string][] = [...ALGORITHMS, ["both", "both"]];

const RULES = [
  ["rotate", "Pieces may turn"],
  ["guillotine", "Guillotine cuts"],
  ["ownSheets", "On the files’ own sheets"],
] as const;

const FIELDS = { ...NUMBER_FIELDS, runs: { title: "Runs each", min: 1, max: MOST_RUNS, required: true } };

/** Takes each valid value as it is typed. The browser names a wrong one when the form is sent. */
function NumberField({ session, name }: { session: Session; name: keyof typeof FIELDS }) {
  const { title, ...limits } = FIELDS[name];
  const input = useRef<HTMLInputElement>(null);
  const value = name === "runs" ? session.runsEach.value : session.setup.value[name];
  useLayoutEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = String(value ?? "");
  }, [value]);
  return (
    <label class="field number">
      <span>{title}</span>
      <input
        ref={input}
        type="number"
        onInput={({ currentTarget: { validity, value } }) => {
          if (!validity.valid) return;
          if (name === "runs") session.change({}, undefined, Number(value));
          else session.change({ [name]: value === "" ? undefined : Number(value) });
        }}
        title={name === "runs" ? "Each run takes the next seed" : undefined}
        {...limits}
      />
    </label>
  );
}

export const SetupFields = ({ session }: { session: Session }) => (
  <fieldset class="batch-setup" aria-label="Settings" disabled={Boolean(session.stopper.value)}>
    <SelectField
      title="Algorithm"
      value={session.choice.value}
      options={CHOICES}
      choose={(choice) => session.change({}, choice)}
    />
    <NumberField session={session} name="seconds" />
    <NumberField session={session} name="seed" />
    <NumberField session={session} name="runs" />
    <NumberField session={session} name="workers" />
    <div class="batch-rules">
      {RULES.map(([name, title]) => (
        <label key={name} class="check">
          <input
            type="checkbox"
            checked={session.setup.value[name]}
            onChange={(event) => session.change({ [name]: event.currentTarget.checked })}
          />
          {title}
        </label>
      ))}
    </div>
  </fieldset>
);

function describe({ seconds, seed, workers, ownSheets, rotate, guillotine }: Setup, seeds: number): string {
  const search = [
    `${seconds} s`,
    seeds > 1 ? `seeds ${seed} to ${seed + seeds - 1}` : `seed ${seed}`,
    workers && count(workers, "worker"),
  ];
  const rules = [rotate && "turning", guillotine && "guillotine", ownSheets && "sheets"];
  return [...search, ...rules].filter(Boolean).join(", ");
}

/** Joins the tables that differ only by seeds in a row. */
function seriesOf(tables: Map<string, Run[]>) {
  const seedOf = ([first]: Run[]) => (first as Run).setup.seed;
  const left = new Map([...tables].sort(([, a], [, b]) => seedOf(a) - seedOf(b)));
  const series = [];
  for (const [key, [...runs]] of left) {
    const { setup } = runs[0] as Run;
    let seeds = 1;
    for (; seeds < MOST_RUNS; seeds++) {
      const next = setupKey({ ...setup, seed: setup.seed + seeds });
      runs.push(...(left.get(next) ?? []));
      if (!left.delete(next)) break;
    }
    series.push({ key, runs, seeds });
  }
  return series;
}

/** Results of other set-ups are kept, and this is the way back to them. */
export function OtherResults({ session }: { session: Session }) {
  const tables = new Map<string, Run[]>();
  for (const run of session.runs.value.values()) {
    const key = setupKey(run.setup);
    if (!tables.get(key)?.push(run)) tables.set(key, [run]);
  }
  for (const seed of session.seeds.value) tables.delete(setupKey({ ...session.setup.value, seed }));
  if (tables.size === 0) return null;
  const bringBack = (runs: Run[], seeds: number) => {
    const { setup, algorithm } = runs[0] as Run;
    const choice = runs.every((run) => run.algorithm === algorithm) ? algorithm : "both";
    session.change({ workers: undefined, ...setup }, choice, seeds);
  };
  return (
    <p class="other-results">
      Other results:
      {seriesOf(tables).map(({ key, runs, seeds }) => (
        <button
          key={key}
          type="button"
          class="link"
          disabled={Boolean(session.stopper.value)}
          onClick={() => bringBack(runs, seeds)}
        >
          {describe((runs[0] as Run).setup, seeds)} ({count(runs.length, "run")})
        </button>
      ))}
    </p>
  );
}
