import { requireBound, requireObject, requireSwitch } from "../core/arguments.js";
import type { Limits } from "../core/limits.js";
import { requireByte } from "./arguments.js";

/** How a Rust pattern is read. A switch is off unless it says otherwise. Inline flags override their options. */
export interface ParseOptions extends Limits {
  /** Flag `i`: letters match in either case. */
  readonly caseInsensitive?: boolean;
  /** Flag `m`: `^` and `$` also match at the ends of lines. */
  readonly multiLine?: boolean;
  /** Flag `s`: `.` also matches a line terminator. */
  readonly dotMatchesNewLine?: boolean;
  /** Flag `R`: CR, LF and CRLF each end a line, in place of `lineTerminator`. */
  readonly crlf?: boolean;
  /** Flag `U`: `a*` is lazy and `a*?` is greedy. */
  readonly swapGreed?: boolean;
  /** Flag `x`: white space is skipped, and `#` starts a comment. */
  readonly ignoreWhitespace?: boolean;
  /** Flag `u`: classes, case folding and word boundaries know Unicode, not only ASCII. On by default. */
  readonly unicode?: boolean;
  /** Reads `\141` as an octal escape. Otherwise it is refused as a backreference. */
  readonly octal?: boolean;
  /** Reads `a{,3}` as `a{0,3}`. */
  readonly emptyMinRange?: boolean;
  /** Refuses a pattern that could match invalid UTF-8. On by default. */
  readonly utf8?: boolean;
  /** The byte that ends a line, for `.` and for `^` and `$` under flag `m`. The default is 10, a line feed. */
  readonly lineTerminator?: number;
  /** How deep the AST may be. The default is 250, and `Infinity` lifts the limit. */
  readonly nestLimit?: number;
}

/** Options with every default filled in. */
export type Settings = Required<Omit<ParseOptions, keyof Limits>>;

/** Fills in the defaults, and throws an `ArgumentError` for a value of the wrong type or out of range. */
export function settingsOf(options: ParseOptions = {}): Settings {
  requireObject("options", options);
  return {
    caseInsensitive: requireSwitch("caseInsensitive", options.caseInsensitive ?? false),
    multiLine: requireSwitch("multiLine", options.multiLine ?? false),
    dotMatchesNewLine: requireSwitch("dotMatchesNewLine", options.dotMatchesNewLine ?? false),
    crlf: requireSwitch("crlf", options.crlf ?? false),
    swapGreed: requireSwitch("swapGreed", options.swapGreed ?? false),
    ignoreWhitespace: requireSwitch("ignoreWhitespace", options.ignoreWhitespace ?? false),
    unicode: requireSwitch("unicode", options.unicode ?? true),
    octal: requireSwitch("octal", options.octal ?? false),
    emptyMinRange: requireSwitch("emptyMinRange", options.emptyMinRange ?? false),
    utf8: requireSwitch("utf8", options.utf8 ?? true),
    lineTerminator: requireByte("lineTerminator", options.lineTerminator ?? 0x0a),
    nestLimit: requireBound("nestLimit", options.nestLimit ?? 250),
  };
}
