import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { notifyFailure } from "../notices/notices.ts";
import { onDemand } from "../shared/on-demand.ts";
import type { Fields, Form } from "./form.ts";

/** Like the code that guesses an encoding, only a file that is not Unicode needs it. */
const samplesCode = onDemand(() => import("./encoding-samples.ts"));

const Encodings: Fields = ({ asked: { content, options, encoding } }) => {
  const inUse = options.encoding ?? encoding?.name ?? "";
  const samples = useSignal<[string, string][]>([[inUse, ""]]);
  useEffect(() => {
    const others = (all: [string, string][]) => all.filter(([name]) => name !== inUse);
    samplesCode
      .load()
      .then(({ samplesOf }) => samplesOf(content))
      .then(
        (all) => (samples.value = [[inUse, new Map(all).get(inUse) ?? ""], ...others(all)]),
        (error) => notifyFailure("opening", "No other encoding can be offered", error),
      );
  }, []);
  return (
    <div class="choices" role="radiogroup" aria-labelledby="question-title">
      {samples.value.map(([name, words]) => (
        <label key={name} class="check">
          <input type="radio" name="encoding" value={name} defaultChecked={name === inUse} />
          <span class="sample">
            <span>{words}</span>{" "}
            <small>
              {samplesCode.code.value?.LANGUAGES[name]} ({name})
            </small>
          </span>
        </label>
      ))}
    </div>
  );
};

export const ENCODING_FORM: Form = {
  title: "Which encoding?",
  Fields: Encodings,
  // A material's name changes with its letters.
  read: (data) => ({ encoding: String(data.get("encoding")), material: undefined }),
};
