import { Zlib } from "fflate";
import { type Bytes, type Chunks, joined } from "../bytes.ts";

/**
 * In zlib's format, at the quickest level: `CompressionStream` has no levels, and takes three times as long on a
 * photograph. A chunk may be reused as soon as the next is asked for.
 */
export async function* deflated(chunks: Chunks): AsyncGenerator<Bytes> {
  const ready: Uint8Array[] = [];
  const zlib = new Zlib({ level: 1 }, (data) => ready.push(data));
  for await (const chunk of chunks) {
    zlib.push(chunk);
    if (ready.length > 0) yield joined(ready.splice(0));
  }
  zlib.push(new Uint8Array(), true);
  yield joined(ready);
}
