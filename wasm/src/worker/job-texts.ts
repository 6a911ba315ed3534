// A job's columns of text, to and from the bytes that values.hpp reads.
import { type JobColumns, type TextColumn, textAt, textColumn } from "../job-columns.js";

export type CoreJob = JobColumns<Uint8Array>;

const END_OF_TEXT = 0xff;

function encodeTexts(column: TextColumn): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(column.text.length * 3 + column.ends.length);
  let end = 0;
  for (let row = 0; row < column.ends.length; row++) {
    const text = textAt(column, row);
    if (text) end += encoder.encodeInto(text, bytes.subarray(end)).written;
    bytes[end++] = END_OF_TEXT;
  }
  return bytes.subarray(0, end);
}

function decodeTexts(bytes: Uint8Array): TextColumn {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const texts: string[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(END_OF_TEXT, start);
    texts.push(end > start ? decoder.decode(bytes.subarray(start, end)) : "");
    start = end + 1;
  }
  return textColumn(texts);
}

function convertTexts<From, To>(job: JobColumns<From>, convert: (column: From) => To): JobColumns<To> {
  const { w, h, label, material, picture, outline, angles, drawing, ...numbers } = job.parts;
  const optional = {
    ...(material && { material: convert(material) }),
    ...(picture && { picture: convert(picture) }),
    ...(outline && { outline: convert(outline) }),
    ...(angles && { angles: convert(angles) }),
    ...(drawing && { drawing: convert(drawing) }),
  };
  return { ...job, parts: { ...numbers, w: convert(w), h: convert(h), label: convert(label), ...optional } };
}

export const toCore = (job: JobColumns) => convertTexts(job, encodeTexts);
export const fromCore = (job: CoreJob) => convertTexts(job, decodeTexts);
