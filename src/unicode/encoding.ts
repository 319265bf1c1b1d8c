// The text form of the generated tables. A number is written in base 26, most significant digit first: the last digit
// is a capital letter and the others are small letters, so numbers need no separator.
const BASE = 26;
const LAST_DIGIT_ZERO = 0x41;
const LEADING_DIGIT_ZERO = 0x61;

/** Writes whole numbers from 0 up as letters. */
export function encodeNumbers(numbers: readonly number[]): string {
  return numbers
    .map((number) => {
      const digits = [LAST_DIGIT_ZERO + (number % BASE)];
      for (let rest = Math.floor(number / BASE); rest > 0; rest = Math.floor(rest / BASE)) {
        digits.unshift(LEADING_DIGIT_ZERO + (rest % BASE));
      }
      return String.fromCharCode(...digits);
    })
    .join("");
}

/** The inverse of `encodeNumbers`. */
export function decodeNumbers(text: string): number[] {
  const numbers: number[] = [];
  let leading = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= LEADING_DIGIT_ZERO) {
      leading = (leading + code - LEADING_DIGIT_ZERO) * BASE;
    } else {
      numbers.push(leading + code - LAST_DIGIT_ZERO);
      leading = 0;
    }
  }
  return numbers;
}
