import { useLayoutEffect, useRef } from "preact/hooks";
import { ALGORITHMS, NUMBER_FIELDS, type NumberName } from "../search/settings.ts";
import { SelectField } from "../shared/SelectField.tsx";
import { count } from "../shared/words.ts";
import { type Run, type Setup, setupKey } from "../storage/batch-records.ts";
import type { Choice, Session } from "./session.ts";

const CHOICES: [Choice, string][] = [...ALGORITHMS, ["both", "both"]];

const RULES = [
  ["rotate", "Pieces may turn"],
  ["guillotine", "Guillotine cuts"],
  ["ownSheets", "On the files’ own sheets"],
] as const;

/** Takes each valid value as it is typed. The browser names a wrong one when the form is sent. */
function NumberField({ session, name }: { session: Session; name: NumberName }) {
  const { title, ...limits } = NUMBER_FIELDS[name];
  const input = useRef<HTMLInputElement>(null);
  const value = session.setup.value[name];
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
          if (validity.valid) session.change({ [name]: value === "" ? undefined : Number(value) });
        }}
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

function describe({ seconds, seed, workers, ownSheets, rotate, guillotine }: Setup): string {
  const search = [`${seconds} s`, `seed ${seed}`, workers && count(workers, "worker")];
  const rules = [rotate && "turning", guillotine && "guillotine", ownSheets && "sheets"];
  return [...search, ...rules].filter(Boolean).join(", ");
}

/** Results of other set-ups are kept, and this is the way back to them. */
export function OtherResults({ session }: { session: Session }) {
  const tables = new Map<string, Run[]>();
  for (const run of session.runs.value.values()) {
    const key = setupKey(run.setup);
    if (!tables.get(key)?.push(run)) tables.set(key, [run]);
  }
  tables.delete(setupKey(session.setup.value));
  if (tables.size === 0) return null;
  const bringBack = (runs: Run[]) => {
    const { setup, algorithm } = runs[0] as Run;
    const choice = runs.every((run) => run.algorithm === algorithm) ? algorithm : "both";
    session.change({ workers: undefined, ...setup }, choice);
  };
  return (
    <p class="other-results">
      Other results:
      {[...tables].map(([key, runs]) => (
        <button
          key={key}
          type="button"
          class="link"
          disabled={Boolean(session.stopper.value)}
          onClick={() => bringBack(runs)}
        >
          {describe((runs[0] as Run).setup)} ({count(runs.length, "run")})
        </button>
      ))}
    </p>
  );
}
