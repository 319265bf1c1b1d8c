// Holds the Go and Python dialects against what their engines found.
import { expect } from "vitest";
import { findMatches, fromGo, fromPython } from "../../src/index.js";

/** The error that `action` throws, if any. */
export function thrownBy(action: () => unknown) {
  try {
    action();
    return undefined;
  } catch (error) {
    return error;
  }
}

/**
 * Checks a pattern's validity, strings, whole strings, matches and groups. `found` is `null` for an invalid pattern, or else
 * has for each text `all` that is found in that mode, and whether the pattern spans it. Returns what became of the pattern.
 */
export function checkAgreement({ dialect, source, flags = "", texts }, mode, found) {
  const label = `${dialect} ${JSON.stringify(source)} ${flags}`;
  const languageOf = (whole) => (dialect === "go" ? fromGo : fromPython)(source, { flags, whole });
  if (!found) {
    expect(thrownBy(() => languageOf(false))?.name, label).toBe("PatternError");
    return "invalid";
  }
  const pattern = { dialect, source, flags };
  const error = thrownBy(() => {
    const [anywhere, whole] = [languageOf(false), languageOf(true)];
    const judged = texts.flatMap((text, i) => (found[i] ? [{ text, ...found[i] }] : []));
    const own = judged.map(({ text }) => [
      text,
      findMatches(pattern, text, { mode }),
      anywhere.matches(text),
      whole.matches(text),
    ]);
    const expected = judged.map(({ text, all, whole }) => [text, all, all.length > 0, whole]);
    expect(JSON.stringify(own), label).toBe(JSON.stringify(expected));
  });
  if (error && error.name !== "UnsupportedError") throw error;
  return error ? "refused" : "agreed";
}

/** The share of `outcomes` that are `outcome`. */
export const shareOf = (outcomes: string[], outcome: string) =>
  outcomes.filter((each) => each === outcome).length / outcomes.length;
