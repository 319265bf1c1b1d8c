// Random JavaScript patterns, and the host's verdict on them.
import fc from "fast-check";

/** Whether the host's `RegExp` matches. It is tried at each place in turn, since V8 also starts inside surrogate pairs. */
export function hostMatches(source: string, flags: string, text: string, whole = false): boolean {
  const regex = new RegExp(whole ? `(?:${source})(?![^])` : source, `${flags.replace("y", "")}y`);
  const width = (at) => (/[uv]/.test(flags) && text.codePointAt(at) > 0xffff ? 2 : 1);
  const lastStart = whole || flags.includes("y") ? 0 : text.length;
  for (let at = 0; at <= lastStart; at += width(at)) {
    regex.lastIndex = at;
    if (regex.test(text)) return true;
  }
  return false;
}

/** Whether the host takes the pattern. */
export function hostAccepts(source: string, flags: string): boolean {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "??", "{0}", "{2}", "{1,2}", "{0,2}?", "{2,3}", "{2,}"];
const OPENERS = ["(", "(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!"];

/** Patterns over the given atoms, with groups, loops and lookarounds nested in each other. */
export function patternsOver(atoms: readonly string[], depth = 3): fc.Arbitrary<string> {
  const atom = fc.constantFrom(...atoms);
  const group = () =>
    fc.tuple(fc.constantFrom(...OPENERS), patternsOver(atoms, depth - 1)).map(([open, body]) => `${open}${body})`);
  const quantifier = fc.oneof({ weight: 3, arbitrary: fc.constant("") }, fc.constantFrom(...QUANTIFIERS));
  const term = fc
    .tuple(depth === 0 ? atom : fc.oneof(atom, group()), quantifier)
    .map(([body, count]) => (/^(\^|\$|\\[bB]|\(\?<?[=!])/.test(body) && count ? `(?:${body})${count}` : body + count));
  const sequence = fc.array(term, { maxLength: 3 }).map((terms) => terms.join(""));
  return fc.oneof(
    { weight: 2, arbitrary: sequence },
    fc.tuple(sequence, sequence).map((sides) => sides.join("|")),
  );
}

/** Every string of the letters, up to a length. */
export function textsOver(letters: readonly string[], maxLength: number): string[] {
  if (maxLength === 0) return [""];
  return ["", ...textsOver(letters, maxLength - 1).flatMap((text) => letters.map((letter) => text + letter))];
}
