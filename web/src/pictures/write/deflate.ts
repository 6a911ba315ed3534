/**
 * A quick compressor for filtered pixels, in zlib's format (RFC 1950 and 1951). The browser's own has one level,
 * which spends most of its time on short matches in the grain of a photograph. Those save nothing, so this one
 * looks only for long ones, a pixel at a time: empty ground, flat colour, and copies side by side.
 */
import { type Bytes, bigEndian, type Chunks, joined, viewOf } from "../bytes.ts";
import { type Code, canonical, codeFor } from "./huffman.ts";

const BLOCK_BYTES = 1 << 20;
const WORD = 4;
const MATCH = { shortest: 4 * WORD, longest: 256, farthest: 32_768 };
const HASH_BITS = 14;

const SYMBOLS = { literalsAndLengths: 286, distances: 30, endOfBlock: 256 };
/** The lengths of codes are themselves written in a code. This one has four bits for each, and no repeats. */
const LENGTHS_CODE = canonical(new Uint8Array(16).fill(4));
const ZLIB_HEADER = 0x0178;

/** A length or a distance is a symbol, and then the low `extraBits` of `value`. */
function ranged(value: number, firstSymbol: number, leadingBits: number) {
  const extraBits = Math.max(0, 31 - Math.clz32(value) - leadingBits);
  const symbol = firstSymbol + (extraBits << leadingBits) + (value >> extraBits);
  return { symbol, extraBits, extra: value & ((1 << extraBits) - 1) };
}

const lengthOf = (length: number) => ranged(length - 3, SYMBOLS.endOfBlock + 1, 2);
const distanceOf = (distance: number) => ranged(distance - 1, 0, 1);

interface Match {
  at: number;
  length: number;
  distance: number;
}

function matchesIn(block: Bytes): Match[] {
  const view = viewOf(block);
  const lastSeen = new Int32Array(1 << HASH_BITS);
  const matches: Match[] = [];
  for (let at = WORD; at + MATCH.shortest <= block.length; ) {
    let hash = 0;
    for (let offset = 0; offset < MATCH.shortest; offset += WORD)
      hash = Math.imul(hash ^ view.getInt32(at + offset, true), 0x9e3779b1) ^ (hash >>> 15);
    const slot = hash >>> (32 - HASH_BITS);
    const word = view.getInt32(at, true);
    const isRun =
      word === view.getInt32(at - WORD, true) && word === view.getInt32(at + MATCH.shortest - WORD, true);
    const distance = isRun ? WORD : at - (lastSeen[slot] as number);
    lastSeen[slot] = at;
    const room = distance <= MATCH.farthest ? Math.min(MATCH.longest, block.length - at) : 0;
    let length = 0;
    while (
      length + WORD <= room &&
      view.getInt32(at + length, true) === view.getInt32(at + length - distance, true)
    )
      length += WORD;
    if (length >= MATCH.shortest) matches.push({ at, length, distance });
    at += length >= MATCH.shortest ? length : WORD;
  }
  return matches;
}

function codesFor(block: Bytes, matches: Match[]): [literals: Code, distances: Code] {
  const [literals, distances] = [
    new Int32Array(SYMBOLS.literalsAndLengths),
    new Int32Array(SYMBOLS.distances),
  ];
  const countLiterals = (from: number, to: number) => {
    for (let at = from; at < to; at++) (literals[block[at] as number] as number)++;
  };
  let done = 0;
  for (const { at, length, distance } of matches) {
    countLiterals(done, at);
    (literals[lengthOf(length).symbol] as number)++;
    (distances[distanceOf(distance).symbol] as number)++;
    done = at + length;
  }
  countLiterals(done, block.length);
  literals[SYMBOLS.endOfBlock] = 1;
  return [codeFor(literals), codeFor(distances)];
}

class BitWriter {
  /** No code has more than two bytes, and the codes of a block take less than the rest. */
  readonly #bytes = new Uint8Array(2 * BLOCK_BYTES + 1024);
  #end = 0;
  #pending = 0;
  #pendingBits = 0;

  /** Up to 16 bits, the lowest first. */
  write(value: number, bits: number): void {
    this.#pending |= value << this.#pendingBits;
    this.#pendingBits += bits;
    if (this.#pendingBits < 16) return;
    this.#bytes[this.#end++] = this.#pending;
    this.#bytes[this.#end++] = this.#pending >> 8;
    this.#pending >>>= 16;
    this.#pendingBits -= 16;
  }

  symbol({ bits, lengths }: Code, symbol: number): void {
    this.write(bits[symbol] as number, lengths[symbol] as number);
  }

  /** What has been written since the last call. Unless it is the last, a few bits may stay behind. */
  take(isLast = false): Bytes {
    for (; isLast && this.#pendingBits > 0; this.#pendingBits -= 8, this.#pending >>= 8)
      this.#bytes[this.#end++] = this.#pending;
    const taken = this.#bytes.slice(0, this.#end);
    this.#end = 0;
    return taken;
  }
}

function writeBlock(out: BitWriter, block: Bytes): void {
  const matches = matchesIn(block);
  const [literals, distances] = codesFor(block, matches);
  // Not the last block, with codes of its own: so many of each of the three kinds (section 3.2.7).
  out.write(0b100, 3);
  out.write(SYMBOLS.literalsAndLengths - 257, 5);
  out.write(SYMBOLS.distances - 1, 5);
  out.write(19 - 4, 4);
  // The three symbols for repeats come first.
  for (let symbol = 0; symbol < 19; symbol++) out.write(symbol < 3 ? 0 : 4, 3);
  for (const length of [...literals.lengths, ...distances.lengths]) out.symbol(LENGTHS_CODE, length);

  const writeLiterals = (from: number, to: number) => {
    for (let at = from; at < to; at++) out.symbol(literals, block[at] as number);
  };
  const writeRanged = (code: Code, { symbol, extra, extraBits }: ReturnType<typeof ranged>) => {
    out.symbol(code, symbol);
    out.write(extra, extraBits);
  };
  let done = 0;
  for (const { at, length, distance } of matches) {
    writeLiterals(done, at);
    writeRanged(literals, lengthOf(length));
    writeRanged(distances, distanceOf(distance));
    done = at + length;
  }
  writeLiterals(done, block.length);
  out.symbol(literals, SYMBOLS.endOfBlock);
}

/** The sums stay below 2^31 for `span` bytes. */
const ADLER = { modulus: 65_521, span: 3800 };

function adler32(bytes: Bytes, before: number): number {
  let low = before & 0xffff;
  let high = before >>> 16;
  for (let at = 0; at < bytes.length; low %= ADLER.modulus, high %= ADLER.modulus) {
    for (const end = Math.min(bytes.length, at + ADLER.span); at < end; at++) {
      low += bytes[at] as number;
      high += low;
    }
  }
  return (high << 16) | low;
}

/** A chunk may be reused as soon as the next is asked for. */
export async function* deflated(chunks: Chunks): AsyncGenerator<Bytes> {
  const out = new BitWriter();
  let checksum = 1;
  out.write(ZLIB_HEADER, 16);
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += BLOCK_BYTES) {
      const block = chunk.subarray(start, start + BLOCK_BYTES);
      checksum = adler32(block, checksum);
      writeBlock(out, block);
      yield out.take();
    }
  }
  // The last block is empty: three bits say that it has the fixed codes, and seven zeros end it.
  out.write(0b011, 10);
  yield joined([out.take(true), bigEndian(checksum)]);
}
