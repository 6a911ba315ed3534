import { useState } from "preact/hooks";

interface SelectFieldProps<Value extends string> {
  title: string;
  value: Value;
  options: (readonly [value: Value, text: string])[];
  choose: (value: Value) => void;
}

/** Preact's `useId` starts again in each root, so a dialog's labels would name the fields of the page behind it. */
let made = 0;

export function SelectField<Value extends string>({
  title,
  value,
  options,
  choose,
}: SelectFieldProps<Value>) {
  const [id] = useState(() => `select-${++made}`);
  return (
    <div class="field">
      <label for={id}>{title}</label>
      <select id={id} value={value} onChange={(event) => choose(event.currentTarget.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
