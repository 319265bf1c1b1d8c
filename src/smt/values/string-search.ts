/** Characters that can be read by index. */
interface Characters {
  readonly length: number;
  codeAt(index: number): number;
}

/** Finds the first match from a position on, and gives its start and end. */
export type Finder = (from: number) => readonly [start: number, end: number] | undefined;

/** The Knuth-Morris-Pratt search for `needle`, which is linear; `String.prototype.indexOf` is quadratic at worst. */
export function finderOf(needle: Characters, text: Characters): Finder {
  if (needle.length > text.length) return () => undefined;
  // borders[n] is the length of the longest proper prefix of the first n characters that is also their suffix.
  const borders = [0, 0];
  const extend = (matched: number, code: number): number => {
    let length = matched;
    while (length > 0 && needle.codeAt(length) !== code) length = borders[length];
    return needle.codeAt(length) === code ? length + 1 : 0;
  };
  for (let at = 1; at < needle.length; at++) borders.push(extend(borders[at], needle.codeAt(at)));

  return (from) => {
    let end = from;
    for (let matched = 0; matched < needle.length; end++) {
      if (end === text.length) return undefined;
      matched = extend(matched, text.codeAt(end));
    }
    return [end - needle.length, end];
  };
}
