// The words for what JavaScript and Rust patterns have in common.

const CLASS_NAMES = { digit: "digit", space: "white space", word: "word character" };

/** A quantifier. `max` is `Infinity` if there is no upper bound. */
export function repeatLabel(min: number, max: number, greedy: boolean): string {
  return `${timesLabel(min, max)}${greedy ? "" : ", lazy"}`;
}

function timesLabel(min: number, max: number): string {
  if (max === Infinity) return `${min} or more times`;
  if (min === max) return min === 1 ? "Once" : `${min} times`;
  return min === 0 && max === 1 ? "Optional" : `${min} to ${max} times`;
}

/** `\d`, `\s`, `\w` or a negation. */
export function shorthandLabel(name: keyof typeof CLASS_NAMES, negated: boolean): string {
  return `Any ${negated ? "but a " : ""}${CLASS_NAMES[name]}`;
}

/** `\p{…}` or its negation. */
export function propertyLabel(negated: boolean): string {
  return negated ? "Outside a Unicode property" : "Unicode property";
}

/** `[…]` or `[^…]`. */
export function classLabel(negated: boolean): string {
  return negated ? "None of" : "One of";
}

/** A capturing group. */
export function captureLabel(name: string | undefined): string {
  return name === undefined ? "Capture" : `Capture “${name}”`;
}
