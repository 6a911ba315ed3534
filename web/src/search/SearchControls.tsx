import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../shared/Icon.tsx";
import { SelectField } from "../shared/SelectField.tsx";
import { canUseRsra, isSearching, solveAfresh, stop, stopping } from "./search.ts";
import { ALGORITHMS, changeSettings, NUMBER_FIELDS, type NumberName, settings } from "./settings.ts";

/** Takes each valid value as it is typed. A wrong one is named, and gives way to the last valid one. */
function NumberSetting({ name }: { name: NumberName }) {
  const { title, ...limits } = NUMBER_FIELDS[name];
  return (
    <label class="field">
      <span>{title}</span>
      <input
        type="number"
        defaultValue={String(settings.peek()[name] ?? "")}
        onInput={({ currentTarget: { validity, value } }) => {
          if (validity.valid) changeSettings({ [name]: value === "" ? undefined : Number(value) });
        }}
        onBlur={({ currentTarget }) => (currentTarget.value = String(settings.value[name] ?? ""))}
        {...limits}
      />
      <small class="fault">
        From {limits.min} to {limits.max}
      </small>
    </label>
  );
}

const ExpertSettings = () => (
  <details class="expert">
    <summary class="fold">
      Search settings <Icon name="chevron" />
    </summary>
    <div class="expert-fields">
      <SelectField
        title="Algorithm"
        value={canUseRsra.value ? settings.value.algorithm : "auto"}
        options={canUseRsra.value ? ALGORITHMS : ALGORITHMS.slice(0, 1)}
        choose={(algorithm) => changeSettings({ algorithm })}
      />
      <NumberSetting name="seed" />
      <NumberSetting name="workers" />
    </div>
  </details>
);

export function SearchControls() {
  const searching = isSearching.value;
  const buttons = useRef<HTMLDivElement>(null);
  const pressed = useRef(false);
  // A button that is disabled by being pressed hands the keyboard's focus to the other.
  useLayoutEffect(() => {
    const focused = document.activeElement;
    const isLost = focused === document.body || buttons.current?.contains(focused);
    if (pressed.current && isLost)
      buttons.current?.querySelector<HTMLElement>("button:enabled")?.focus({ preventScroll: true });
    if (!searching) pressed.current = false;
  }, [searching]);
  const press = (action: () => void) => () => {
    pressed.current = true;
    action();
  };
  return (
    <section class="search-controls" aria-label="Search">
      <div class="search-buttons" ref={buttons}>
        <NumberSetting name="seconds" />
        <button type="button" class="button primary" disabled={searching} onClick={press(solveAfresh)}>
          Solve
        </button>
        <button
          type="button"
          class="button"
          disabled={!searching}
          aria-busy={stopping.value}
          onClick={press(stop)}
        >
          Stop
        </button>
      </div>
      <ExpertSettings />
    </section>
  );
}
