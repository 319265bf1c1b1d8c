// The small syntaxes in which well-known files wrap a pattern inside a string.
import { type Part, readOnlyParts, slicePart } from "../text/parts.js";
import type { DataString } from "./tree.js";

/** A pattern inside a string. */
export interface Piece {
  readonly part: Part;
  readonly flags?: string;
  /** It uses what only this engine has, which reglang lacks. */
  readonly engine?: string;
}

/** An operator of Alertmanager, and its value with quotes or without. */
const MATCHER = /(=~|!~|!?=)\s*(?:"((?:\\.|[^\\"])*)"|([^,]*))/dgs;

/** The regular expressions of Alertmanager's matchers, as in `{job=~"a|b", env!~prod.*}`. */
export function matcherValues({ part }: DataString): Piece[] {
  const text = /^\s*\{/.test(part.value) ? part.value.trimEnd().replace(/\}$/, "") : part.value;
  return [...text.matchAll(MATCHER)].flatMap(({ 1: operator, 2: quoted, 3: bare, indices }) => {
    if (!operator.endsWith("~")) return [];
    const [start] = indices?.[2] ?? indices?.[3] ?? [0];
    const written = slicePart(part, start, start + (quoted ?? bare.trimEnd()).length);
    const value = written.value.replace(/\\([\\"n])/g, (_, letter) => (letter === "n" ? "\n" : letter));
    const read = value === written.value ? written : { ...part, value, isComputed: true };
    return { part: readOnlyParts([read], "the pattern is inside a matcher, which has escapes of its own")[0] };
  });
}

/** A pattern of Renovate, in a stretch of a string. A lone `*` stands for anything, and is no pattern. */
export function renovateRegex({ part }: DataString, start = 0, end = part.value.length): Piece[] {
  if (part.value === "*") return [];
  const slice = end - start === part.value.length ? part : slicePart(part, start, end);
  const hasJsEscape = slice.value.match(/\\./g)?.some((each) => /[uc]/.test(each));
  return [{ part: slice, engine: hasJsEscape ? "RE2 with JavaScript's escapes" : undefined }];
}

/** Renovate's `/…/`, `/…/i` and `!/…/`. Any other value is a glob. */
export function slashedValue(string: DataString): Piece[] {
  const [, head, source, flags] = /^(!?\/)(.*)\/(i?)$/s.exec(string.part.value) ?? [];
  if (source === undefined) return [];
  return renovateRegex(string, head.length, head.length + source.length).map((piece) => ({ ...piece, flags }));
}
