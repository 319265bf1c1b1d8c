// Says of an error, where that is so, that the text at fault is another dialect's syntax.
import { PatternError } from "../../core/errors.js";

/** A dialect, by its title. */
type Title = "JavaScript" | "Rust" | "Go" | "Python";

interface Construct {
  /** Sticky, and matches from the construct's first character. It must take linear time on any text. */
  readonly shape: RegExp;
  readonly what: string;
  readonly dialects: readonly Title[];
  /** How the other dialects say the same. */
  readonly instead?: Partial<Record<Title, string>>;
}

const NAMED_GROUP = "(?P<name>…)";

/** The first construct that fits a fault is the one that is named. */
const CONSTRUCTS: readonly Construct[] = [
  { shape: /\(\?<?[=!]/y, what: "a lookaround", dialects: ["JavaScript", "Python"] },
  { shape: /\(\?>/y, what: "an atomic group", dialects: ["Python"] },
  { shape: /\(\?\(/y, what: "a conditional", dialects: ["Python"] },
  { shape: /\(\?#/y, what: "a comment in (?#…)", dialects: ["Python"] },
  { shape: /\(\?P=/y, what: "(?P=name)", dialects: ["Python"], instead: { JavaScript: "\\k<name>" } },
  { shape: /\(\?P</y, what: NAMED_GROUP, dialects: ["Rust", "Go", "Python"], instead: { JavaScript: "(?<name>…)" } },
  { shape: /\(\?<\w/y, what: "(?<name>…)", dialects: ["JavaScript", "Rust", "Go"], instead: { Python: NAMED_GROUP } },
  {
    shape: /\(\?[aimsuxRU-]{0,7}a[aimsuxRU-]{0,7}[:)]/y,
    what: "the flag a",
    dialects: ["Python"],
    instead: { Rust: "(?-u)" },
  },
  { shape: /\(\?[aimsuxRU-]{0,7}R[aimsuxRU-]{0,7}[:)]/y, what: "the flag R", dialects: ["Rust"] },
  { shape: /\(\?[aimsuxRU-]{0,7}U[aimsuxRU-]{0,7}[:)]/y, what: "the flag U", dialects: ["Rust", "Go"] },
  { shape: /\(\?[aimsuxRU-]{0,7}x[aimsuxRU-]{0,7}[:)]/y, what: "the flag x", dialects: ["Rust", "Python"] },
  {
    shape: /\(\?[imsxRU]{0,6}-[imsxRU]{0,6}u[imsxRU]{0,6}[:)]/y,
    what: "(?-u)",
    dialects: ["Rust"],
    instead: { Python: "(?a)" },
  },
  { shape: /\(\?[ims]*-[ims]+\)/y, what: "turning a flag off for the rest of a group", dialects: ["Rust", "Go"] },
  {
    shape: /\(\?[ims]+\)/y,
    what: "a group that only sets flags",
    dialects: ["Rust", "Go", "Python"],
    instead: { JavaScript: "the flags after the pattern, or (?i:…)" },
  },
  { shape: /[*+?}]\+/y, what: "a possessive repeat", dialects: ["Python"] },
  { shape: /\{,\d+\}/y, what: "{,n}", dialects: ["Python"], instead: { JavaScript: "{0,n}", Rust: "{0,n}" } },
  {
    shape: /\\(?:0[0-7]?|[0-3][0-7]{2})/y,
    what: "an octal escape",
    dialects: ["Go", "Python"],
    instead: { JavaScript: "\\xXX", Rust: "\\x{…}" },
  },
  // Not where the end of a class comes next.
  { shape: /\\[1-9](?![^[]*\])/y, what: "a backreference", dialects: ["JavaScript", "Python"] },
  { shape: /\\k</y, what: "\\k<name>", dialects: ["JavaScript"], instead: { Python: "(?P=name)" } },
  { shape: /\\[QE]/y, what: "quoting with \\Q…\\E", dialects: ["Go"] },
  { shape: /\\A/y, what: "\\A", dialects: ["Rust", "Go", "Python"], instead: { JavaScript: "^" } },
  { shape: /\\Z/y, what: "\\Z", dialects: ["Python"], instead: { JavaScript: "$", Rust: "\\z", Go: "\\z" } },
  { shape: /\\z/y, what: "\\z", dialects: ["Rust", "Go"], instead: { JavaScript: "$", Python: "\\Z" } },
  { shape: /\\N\{/y, what: "a character's name in \\N{…}", dialects: ["Python"] },
  { shape: /\\[pP]\{\w+=/y, what: "\\p{name=value}", dialects: ["JavaScript", "Rust"] },
  { shape: /\\[pP]\{\^/y, what: "\\p{^…}", dialects: ["Go"], instead: { JavaScript: "\\P{…}", Rust: "\\P{…}" } },
  { shape: /\\[pP]\{/y, what: "a Unicode property", dialects: ["JavaScript", "Rust", "Go"] },
  { shape: /\\[pP][A-Z]/y, what: "\\p without braces", dialects: ["Rust", "Go"], instead: { JavaScript: "\\p{…}" } },
  {
    shape: /\\x\{/y,
    what: "\\x{…}",
    dialects: ["Rust", "Go"],
    instead: { JavaScript: "\\u{…}", Python: "\\uXXXX or \\UXXXXXXXX" },
  },
  {
    shape: /\\u\{/y,
    what: "\\u{…}",
    dialects: ["JavaScript", "Rust"],
    instead: { Go: "\\x{…}", Python: "\\uXXXX or \\UXXXXXXXX" },
  },
  {
    shape: /\\u[\dA-Fa-f]{4}/y,
    what: "\\uXXXX",
    dialects: ["JavaScript", "Rust", "Python"],
    instead: { Go: "\\x{…}" },
  },
  {
    shape: /\\U[\dA-Fa-f]{8}/y,
    what: "\\UXXXXXXXX",
    dialects: ["Rust", "Python"],
    instead: { JavaScript: "\\u{…}", Go: "\\x{…}" },
  },
  { shape: /\\c[A-Za-z]/y, what: "a control escape", dialects: ["JavaScript"] },
];

/** How far into a construct a parser may get before it finds fault. */
const LONGEST_LEAD = 8;

/** The result of `read`. A `PatternError` at syntax that only other dialects have gains a note that says so. */
export function withDialectHints<Result>(dialect: Title, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const { kind, reason, source, span, auxiliarySpan } = error;
    const hint = hintAt(source, span.start.offset, dialect);
    throw hint ? new PatternError({ kind, reason: `${reason}; ${hint}`, source, span, auxiliarySpan }) : error;
  }
}

function hintAt(source: string, fault: number, dialect: Title): string | undefined {
  for (let start = fault; start >= Math.max(0, fault - LONGEST_LEAD); start--) {
    if (isEscaped(source, start)) continue;
    const construct = CONSTRUCTS.find(({ shape }) => {
      shape.lastIndex = start;
      return shape.test(source) && shape.lastIndex > fault;
    });
    if (!construct) continue;
    const { what, dialects, instead } = construct;
    if (dialects.includes(dialect)) return undefined;
    const owners = dialects.join(", ").replace(/, (\w+)$/, " and $1");
    return `${what} belongs to ${owners}${instead?.[dialect] ? `, and ${dialect} writes ${instead[dialect]}` : ""}`;
  }
  return undefined;
}

function isEscaped(source: string, at: number): boolean {
  let first = at;
  while (source[first - 1] === "\\") first--;
  return (at - first) % 2 === 1;
}
