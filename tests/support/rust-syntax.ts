import { RRegex } from "rregex";
import { type Hir, type Interval, PatternError } from "../../src/syntax/index.js";

const hex = (value: number) => value.toString(16);

function outlineClass(name: string, ranges: readonly Interval[]): string {
  const listed = ranges.map(({ start, end }) => (start === end ? hex(start) : `${hex(start)}-${hex(end)}`));
  // Rust does not always join the ranges on the two sides of the surrogates.
  return `${name}[${listed.join(" ").replace("-d7ff e000-", "-")}]`;
}

function outlineBytes(bytes: Iterable<number>): string {
  const plain = (byte: number) => byte >= 0x20 && byte < 0x7f;
  return `'${Array.from(bytes, (byte) => (plain(byte) ? String.fromCharCode(byte) : `<${hex(byte)}>`)).join("")}'`;
}

function outlineRepetition(min: number, max: number | undefined, greedy: boolean, sub: string): string {
  return `${greedy ? "greedy" : "lazy"}{${min},${max ?? ""}}(${sub})`;
}

/** A shallow HIR on one line, such as `concat('a' greedy{0,}(class[62-63]))`. */
export function outline(hir: Hir): string {
  switch (hir.kind) {
    case "empty":
      return "empty";
    case "literal":
      return outlineBytes(hir.bytes);
    case "class":
      return outlineClass(hir.class.kind === "bytes" ? "bytes" : "class", hir.class.ranges);
    case "look":
      return hir.look;
    case "repetition":
      return outlineRepetition(hir.min, hir.max, hir.greedy, outline(hir.sub));
    case "capture":
      return `capture${hir.index}${hir.name ?? ""}(${outline(hir.sub)})`;
    default:
      return `${hir.kind}(${hir.subs.map(outline).join(" ")})`;
  }
}

// biome-ignore lint/suspicious/noExplicitAny: rregex gives Rust's enums as loosely typed records.
function outlineRust({ kind }: any): string {
  const value = kind["@values"]?.[0];
  switch (kind["@variant"]) {
    case "Empty":
      return "empty";
    case "Literal":
      return outlineBytes(value["@values"][0]);
    case "Class": {
      const code = (end: string | number) => (typeof end === "string" ? (end.codePointAt(0) as number) : end);
      const ranges = value["@values"][0].ranges.map(({ start, end }: Interval) => ({
        start: code(start),
        end: code(end),
      }));
      return outlineClass(value["@variant"] === "Bytes" ? "bytes" : "class", ranges);
    }
    case "Look":
      return value["@variant"];
    case "Repetition":
      return outlineRepetition(value.min, value.max, value.greedy, outlineRust(value.sub));
    case "Capture":
      return `capture${value.index}${value.name ?? ""}(${outlineRust(value.sub)})`;
    default:
      return `${kind["@variant"].toLowerCase()}(${value.map(outlineRust).join(" ")})`;
  }
}

/** Words of Rust's messages, and the kind of error that each shows. The first that fits counts. */
const KINDS_BY_MESSAGE = [
  ["found in character class", "ClassEscapeInvalid"],
  ["class range, the start", "ClassRangeInvalid"],
  ["range boundary", "ClassRangeLiteral"],
  ["unclosed character class", "ClassUnclosed"],
  ["decimal literal invalid", "DecimalInvalid"],
  ["hexadecimal literal empty", "EscapeHexEmpty"],
  ["not a Unicode scalar", "EscapeHexInvalid"],
  ["hexadecimal digit", "EscapeHexInvalidDigit"],
  ["incomplete escape", "EscapeUnexpectedEof"],
  ["unrecognized escape", "EscapeUnrecognized"],
  ["dangling", "FlagDanglingNegation"],
  ["duplicate flag", "FlagDuplicate"],
  ["operator repeated", "FlagRepeatedNegation"],
  ["expected flag", "FlagUnexpectedEof"],
  ["unrecognized flag", "FlagUnrecognized"],
  ["duplicate capture", "GroupNameDuplicate"],
  ["empty capture", "GroupNameEmpty"],
  ["invalid capture", "GroupNameInvalid"],
  ["unclosed capture", "GroupNameUnexpectedEof"],
  ["unclosed group", "GroupUnclosed"],
  ["unopened group", "GroupUnopened"],
  ["nested", "NestLimitExceeded"],
  ["repetition count range", "RepetitionCountInvalid"],
  ["valid decimal", "RepetitionCountDecimalEmpty"],
  ["unclosed counted", "RepetitionCountUnclosed"],
  ["missing expression", "RepetitionMissing"],
  ["either unclosed", "SpecialWordBoundaryUnclosed"],
  ["unrecognized special", "SpecialWordBoundaryUnrecognized"],
  ["found either the beginning", "SpecialWordOrRepetitionUnexpectedEof"],
  ["invalid Unicode character class", "UnicodeClassInvalid"],
  ["backreferences", "UnsupportedBackreference"],
  ["look-around", "UnsupportedLookAround"],
  ["Unicode not allowed", "UnicodeNotAllowed"],
  ["invalid UTF-8", "InvalidUtf8"],
  ["property value not found", "UnicodePropertyValueNotFound"],
  ["property not found", "UnicodePropertyNotFound"],
];

/** Runs `use` on Rust's own compiled form of a pattern, and frees it. */
export function withRustRegex<Result>(pattern: string, use: (regex: RRegex) => Result): Result {
  const regex = new RRegex(pattern);
  try {
    return use(regex);
  } finally {
    regex.free();
  }
}

/**
 * What regex-syntax makes of a pattern: the outline of its HIR, or the kind of its error and, on one line, the carets.
 * It is `undefined` if the pattern is valid but too big for Rust to compile.
 */
export function rustVerdict(pattern: string): string | undefined {
  try {
    return withRustRegex(pattern, (regex) => outlineRust(regex.syntax()));
  } catch (error) {
    const lines = (error as Error).message.split("\n");
    if (lines[0].includes("size limit")) return undefined;
    const kind = KINDS_BY_MESSAGE.find(([words]) => lines.at(-1)?.includes(words))?.[1];
    if (kind === undefined) throw error;
    return pattern.includes("\n") ? kind : `${kind}|${lines[2].slice(4)}`;
  }
}

/** An error in the form that `rustVerdict` gives. */
export function verdictOfError({ kind, source, span, auxiliarySpan }: PatternError): string {
  if (source.includes("\n")) return kind;
  let carets = "";
  for (const { start, end } of auxiliarySpan ? [auxiliarySpan, span] : [span]) {
    carets = carets.padEnd(start.column - 1) + "^".repeat(Math.max(1, end.column - start.column));
  }
  return `${kind}|${carets}`;
}

/** The result of `action`, or the `PatternError` that it throws. */
export function attempt<Result>(action: () => Result): Result | PatternError {
  try {
    return action();
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
}

/** The `PatternError` that `action` must throw. */
export function patternErrorOf(action: () => unknown): PatternError {
  const result = attempt(action);
  if (result instanceof PatternError) return result;
  throw new Error("no PatternError was thrown");
}
