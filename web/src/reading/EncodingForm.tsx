import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { encodings } from "snugpack/unstable";
import type { Content } from "./content.ts";
import type { Fields, Form } from "./form.ts";

const LANGUAGES: Record<string, string> = {
  "utf-8": "Unicode",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1254": "Turkish",
  "koi8-r": "Cyrillic",
  ibm866: "Cyrillic, DOS",
  gbk: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  "euc-jp": "Japanese",
  "euc-kr": "Korean",
};

const SAMPLE_BYTES = 16_384;
const SAMPLE_WORDS = 8;

/** Words with other letters than ASCII's, in each encoding in which the start of them is valid. */
async function samplesOf(content: Content): Promise<[encoding: string, words: string][]> {
  const bytes = new Uint8Array(await new Blob([content]).arrayBuffer());
  const firstOdd = bytes.findIndex((byte) => byte > 0x7f);
  const start = bytes.lastIndexOf(0x0a, Math.max(0, firstOdd)) + 1;
  const sample = bytes.subarray(start, Math.max(start, firstOdd) + SAMPLE_BYTES);
  return (await encodings()).flatMap((name) => {
    try {
      // As a stream, it may end within a character.
      const text = new TextDecoder(name, { fatal: true }).decode(sample, { stream: true });
      const words = new Set(text.split(/[\t\r\n,;|"]/).filter((cell) => /[^ -~]/.test(cell)));
      return [[name, [...words].slice(0, SAMPLE_WORDS).join(" · ").slice(0, 200)]];
    } catch {
      return [];
    }
  });
}

const Encodings: Fields = ({ asked: { content, options, encoding } }) => {
  const inUse = options.encoding ?? encoding?.name ?? "";
  const samples = useSignal<[string, string][]>([[inUse, ""]]);
  useEffect(() => {
    const others = (all: [string, string][]) => all.filter(([name]) => name !== inUse);
    samplesOf(content).then(
      (all) => (samples.value = [[inUse, new Map(all).get(inUse) ?? ""], ...others(all)]),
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
              {LANGUAGES[name]} ({name})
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
