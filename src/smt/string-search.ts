/** Characters that can be read by index. */
interface Characters {
  readonly length: number;
  codeAt(index: number): number;
}

/**
 * The starts of the first `count` occurrences of a non-empty `needle` from `from` on that do not overlap. This is the
 * Knuth-Morris-Pratt search, which is linear; `String.prototype.indexOf` is quadratic at worst.
 */
export function findOccurrences(text: Characters, needle: Characters, from: number, count: number): number[] {
  const starts: number[] = [];
  if (needle.length > text.length - from) return starts;
  // borders[n] is the length of the longest proper prefix of the first n characters that is also their suffix.
  const borders = [0, 0];
  const extend = (matched: number, code: number): number => {
    let length = matched;
    while (length > 0 && needle.codeAt(length) !== code) length = borders[length];
    return needle.codeAt(length) === code ? length + 1 : 0;
  };
  for (let at = 1; at < needle.length; at++) borders.push(extend(borders[at], needle.codeAt(at)));

  let matched = 0;
  for (let at = from; at < text.length && starts.length < count; at++) {
    matched = extend(matched, text.codeAt(at));
    if (matched === needle.length) {
      starts.push(at + 1 - matched);
      matched = 0;
    }
  }
  return starts;
}
