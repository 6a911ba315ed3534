import CRC32 from "crc-32";

export type Bytes = Uint8Array<ArrayBuffer>;
export type Chunks = AsyncIterable<Bytes> | Iterable<Bytes>;

export const bytesOf = async (blob: Blob): Promise<Bytes> => new Uint8Array(await blob.arrayBuffer());
export const viewOf = (bytes: Bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
export const utf8 = (text: string): Bytes => new TextEncoder().encode(text);

const latin1 = new TextDecoder("latin1");

/** One character for each byte, so that offsets carry over. */
export const textOf = (bytes: Bytes, start = 0, length = bytes.length) =>
  latin1.decode(bytes.subarray(start, start + length));

export function joined(parts: readonly Uint8Array[]): Bytes {
  const all = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let end = 0;
  for (const part of parts) {
    all.set(part, end);
    end += part.length;
  }
  return all;
}

export const crc32 = (bytes: Bytes) => CRC32.buf(bytes) >>> 0;

export function bigEndian(number: number): Bytes {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, number);
  return bytes;
}

export async function gathered(chunks: Chunks): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return joined(parts);
}
