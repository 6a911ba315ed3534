/** Numbers and words as a file can hold them. */

/** To a millionth, and never a negative zero. */
export const rounded = (value: number) => Number(value.toFixed(6)) + 0;

/** A line's end would break a DXF, and XML forbids most of the others. */
export const printable = (text: string) =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, " ").replace(/[\u2068\u2069]/g, "");
