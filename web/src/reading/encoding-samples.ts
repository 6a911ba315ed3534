import { encodings } from "snugpack/unstable";
import type { Content } from "./content.ts";

export const LANGUAGES: Record<string, string> = {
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
export async function samplesOf(content: Content): Promise<[encoding: string, words: string][]> {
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
