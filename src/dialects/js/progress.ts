import { RegExpSyntaxError, RegExpValidator } from "@eslint-community/regexpp";
import type { Flags } from "./flags.js";
import type { Extent } from "./syntax-error.js";

/** What the parser had read of an invalid pattern when it gave up. */
export interface Progress {
  /** Where the last whole token ends. */
  accepted: number;
  /** Where each group, class and `\q{` that is still open starts. */
  readonly open: number[];
  /** Where each character and class escape starts. */
  readonly atoms: number[];
  /** Where the latest group of each name starts. */
  readonly groups: Map<string, number>;
  /** Where the first reference to each name stands. */
  readonly references: Map<string, Extent>;
}

const noProgress = (): Progress => ({ accepted: 0, open: [], atoms: [], groups: new Map(), references: new Map() });

/** Reads an invalid pattern once more, since regexpp's error tells only the index at which it stopped. */
export function traceProgress(source: string, flags: Flags): Progress {
  let progress = noProgress();
  const accept = (_start: number, end: number) => {
    progress.accepted = end;
  };
  const enter = (start: number) => progress.open.push(start);
  const leave = (start: number, end: number) => {
    progress.open.pop();
    accept(start, end);
  };
  const acceptAtom = (start: number, end: number) => {
    progress.atoms.push(start);
    accept(start, end);
  };
  const validator = new RegExpValidator({
    ecmaVersion: 2025,
    // A pattern with named groups is read twice.
    onPatternEnter: () => {
      progress = noProgress();
    },
    onAlternativeEnter: (start) => accept(start, start),
    onGroupEnter: enter,
    onGroupLeave: leave,
    onCapturingGroupEnter: (start, name) => {
      if (name !== null) progress.groups.set(name, start);
      enter(start);
    },
    onCapturingGroupLeave: leave,
    onLookaroundAssertionEnter: enter,
    onLookaroundAssertionLeave: leave,
    onCharacterClassEnter: (start, negated) => {
      enter(start);
      accept(start, start + (negated ? 2 : 1));
    },
    onCharacterClassLeave: leave,
    onClassStringDisjunctionEnter: enter,
    onClassStringDisjunctionLeave: leave,
    onStringAlternativeEnter: (start) => accept(start, start),
    onQuantifier: accept,
    onEdgeAssertion: accept,
    onWordBoundaryAssertion: accept,
    onAnyCharacterSet: accept,
    onCharacter: acceptAtom,
    onEscapeCharacterSet: acceptAtom,
    onUnicodePropertyCharacterSet: acceptAtom,
    onBackreference: (start, end, name) => {
      if (typeof name === "string" && !progress.references.has(name)) progress.references.set(name, { start, end });
      accept(start, end);
    },
  });
  try {
    validator.validatePattern(source, 0, source.length, flags);
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
  }
  return progress;
}
