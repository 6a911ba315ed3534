import { useId } from "preact/hooks";

interface SelectFieldProps<Value extends string> {
  /** Needed outside the page's own tree, where the ids that Preact makes start again. */
  id?: string;
  title: string;
  value: Value;
  options: (readonly [value: Value, text: string])[];
  choose: (value: Value) => void;
}

export function SelectField<Value extends string>({
  id: given,
  title,
  value,
  options,
  choose,
}: SelectFieldProps<Value>) {
  const made = useId();
  const id = given ?? made;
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
