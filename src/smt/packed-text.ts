// The storage of an SmtString: a JavaScript string in which every character takes the same number of code units. That
// gives indexing in constant time, one byte a character for Latin-1, and native slices, joins and comparisons.

/** Code units for each character. With 1 a unit is a code point. With 2 the plane comes first, then the low 16 bits. */
export type Width = 1 | 2;

/** Code points. */
export type Codes = readonly number[] | Uint32Array;

/** How many arguments one call of `String.fromCharCode` is given. */
const CHUNK = 4096;

/** The least width that holds all of `codes`. */
export function widthOf(codes: Codes): Width {
  return codes.some((code) => code > 0xffff) ? 2 : 1;
}

/** The code units for `codes`, which must fit `width`. */
export function pack(codes: Codes, width: Width): string {
  let packed = "";
  for (let at = 0; at < codes.length; at += CHUNK) {
    const chunk = codes.length <= CHUNK ? codes : codes.slice(at, at + CHUNK);
    packed += String.fromCharCode(...(width === 1 ? chunk : splitPlanes(chunk)));
  }
  return packed;
}

function splitPlanes(codes: Codes): number[] {
  const units: number[] = [];
  for (const code of codes) units.push(code >> 16, code & 0xffff);
  return units;
}

/** The code point of the character at `index`. */
export function unpackAt(packed: string, width: Width, index: number): number {
  return width === 1
    ? packed.charCodeAt(index)
    : (packed.charCodeAt(2 * index) << 16) | packed.charCodeAt(2 * index + 1);
}
