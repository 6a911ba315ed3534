/** The Huffman codes of deflate (RFC 1951, section 3.2.2). */

const LONGEST_CODE = 15;

/** By symbol. Codes are reversed, since deflate writes them from their highest bit on. */
export interface Code {
  lengths: Uint8Array;
  bits: Uint16Array;
}

interface Tree {
  weight: number;
  symbols: number[];
}

function lengthsFor(counts: Int32Array): Uint8Array {
  const lengths = new Uint8Array(counts.length);
  const trees = Array.from(counts, (weight, symbol): Tree => ({ weight, symbols: [symbol] })).filter(
    ({ weight }) => weight > 0,
  );
  while (trees.length > 1) {
    const [a, b] = trees.sort((a, b) => b.weight - a.weight).splice(-2) as [Tree, Tree];
    const symbols = a.symbols.concat(b.symbols);
    for (const symbol of symbols) (lengths[symbol] as number)++;
    trees.push({ weight: a.weight + b.weight, symbols });
  }
  // Halving the counts evens them out, and so shortens the longest codes.
  return Math.max(...lengths) <= LONGEST_CODE ? lengths : lengthsFor(counts.map((count) => (count + 1) >> 1));
}

export function canonical(lengths: Uint8Array): Code {
  const bits = new Uint16Array(lengths.length);
  for (let length = 1, next = 0; length <= LONGEST_CODE; length++, next <<= 1) {
    for (
      let symbol = lengths.indexOf(length);
      symbol >= 0;
      symbol = lengths.indexOf(length, symbol + 1), next++
    ) {
      for (let bit = 0; bit < length; bit++)
        bits[symbol] = ((bits[symbol] as number) << 1) | ((next >> bit) & 1);
    }
  }
  return { lengths, bits };
}

/** Decoders want a complete code, which takes two symbols: so the first two always get one. */
export const codeFor = (counts: Int32Array) =>
  canonical(lengthsFor(counts.map((count, symbol) => (symbol < 2 ? count || 1 : count))));
