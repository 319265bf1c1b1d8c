// Whether a script can hold a pattern, told without parsing it. No sign depends on knowing what is code and what is a string
// or a comment, so a script without any has no pattern. Each form that the finder learns needs a sign here.
import type { FindOptions } from "../found.js";

/** The words after which a slash starts a literal, even with no space between. */
const KEYWORDS = "await|case|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield";

/** A slash that does not plainly divide, or lie in a path or a comment's mark, and another later on its line. */
const LITERAL = new RegExp(String.raw`/(?<=(?:^|[^\w$"'\x60/.@]|\*/|\.\.\.|\b(?:${KEYWORDS}))/)[^/*\n][^/\n]*/`);
/** The constructor, the methods that take patterns or make chains, the attribute, other engines, and an escape that may spell any of them. */
const WORD = /RegExp|\b(?:match(?:All)?|search|replace(?:All)?|split|pattern|xregexp|re2)\b|\\[ux]/;
/** A replacement that is written as `split` and `join`. */
const SPLIT_AND_JOIN = /\bsplit\b[^()]{0,40}\(.{0,200}?\)[^()]{0,200}\bjoin\b/s;
/** An imported function is taken for a wrapper only if its module is relative, and it is given what looks like a pattern. */
const RELATIVE_PATH = /["'`]\.\.?[/"'`]/;
const PATTERN_TEXT = /`|["'][^"'\n]*[\\^$*+?|[(]/;

/** Whether the finder might find a pattern in a script, or one that it cannot resolve. */
export function mayHoldPatterns(text: string, { wrappers = {} }: FindOptions): boolean {
  return (
    WORD.test(text) ||
    SPLIT_AND_JOIN.test(text) ||
    LITERAL.test(text) ||
    (RELATIVE_PATH.test(text) && PATTERN_TEXT.test(text)) ||
    Object.keys(wrappers).some((name) => text.includes(name))
  );
}
