import { checkStringLength } from "../../core/limits.js";
import type { Command } from "./session.js";
import { escapeText, formatNote, quoteMessage } from "./transcript.js";

const BOOLEAN = { form: /^(true|false)$/, wanted: "true or false" };
const NUMERAL = { form: /^\d+$/, wanted: "a numeral" };
const STRING = { form: /^"/, wanted: "a string" };

/** The options that a script may set. Models, cores and incremental use are always on, and there is no randomness. */
const OPTIONS = /* @__PURE__ */ new Map([
  [":print-success", { ...BOOLEAN, initial: "false" }],
  [":global-declarations", { ...BOOLEAN, initial: "false" }],
  [":produce-models", { ...BOOLEAN, initial: "true" }],
  [":produce-unsat-cores", { ...BOOLEAN, initial: "true" }],
  [":produce-unsat-assumptions", { ...BOOLEAN, initial: "true" }],
  [":produce-assertions", { ...BOOLEAN, initial: "false" }],
  [":incremental", { ...BOOLEAN, initial: "true" }],
  [":timeout", { ...NUMERAL, initial: "0" }],
  [":random-seed", { ...NUMERAL, initial: "0" }],
  [":verbosity", { ...NUMERAL, initial: "0" }],
  [":regular-output-channel", { ...STRING, initial: '"stdout"' }],
  [":diagnostic-output-channel", { ...STRING, initial: '"stderr"' }],
]);

/** The response to a valid command or option that is not provided. */
export const UNSUPPORTED = "unsupported";

/** `(set-logic` symbol `)`. Every logic is taken, since the terms alone say whether a script can be decided. */
export function setLogic({ scanner }: Command): undefined {
  scanner.expectSymbol();
  scanner.expect(")");
}

/** `(set-info` attribute `)` */
export function setInfo({ scanner }: Command): undefined {
  scanner.expect("keyword", "a keyword");
  scanner.skipAttributeValue();
  scanner.expect(")");
}

/** `(set-option` attribute `)` */
export function setOption({ scanner, session }: Command): string | undefined {
  scanner.expect("keyword", "a keyword");
  const keyword = scanner.lexeme;
  const option = OPTIONS.get(keyword);
  if (option === undefined) {
    scanner.skipRestOfList();
    return UNSUPPORTED;
  }
  scanner.next();
  const value = scanner.lexeme;
  if (!option.form.test(value)) throw scanner.unexpected(option.wanted);
  scanner.expect(")");
  // Any other channel is a file, and a script is not trusted to write one.
  if (keyword === ":regular-output-channel" && !/^"std(out|err)"$/.test(value)) return UNSUPPORTED;
  session.settings.set(keyword, value);
  if (keyword === ":global-declarations") session.stack.keepsNames = value === "true";
  return undefined;
}

function readLastKeyword({ scanner }: Command): string {
  scanner.expect("keyword", "a keyword");
  const keyword = scanner.lexeme;
  scanner.expect(")");
  return keyword;
}

/** `(get-option` keyword `)` */
export function getOption(command: Command): string {
  const keyword = readLastKeyword(command);
  return escapeText(command.session.settings.get(keyword) ?? OPTIONS.get(keyword)?.initial ?? UNSUPPORTED);
}

/** `(get-info` keyword `)` */
export function getInfo(command: Command): string {
  const keyword = readLastKeyword(command);
  if (keyword === ":all-statistics") {
    const counts = [...command.session.statistics.counts].map(([name, count]) => `:${name} ${count}`);
    return `(${counts.sort().join("\n ")})`;
  }
  const value = infoOf(keyword, command);
  return value === undefined ? UNSUPPORTED : `(${keyword} ${value})`;
}

function infoOf(keyword: string, { session, scanner, start }: Command): string | undefined {
  switch (keyword) {
    case ":name":
      return '"reglang"';
    case ":version":
      return '"0.2.0"';
    case ":authors":
      return '"The reglang authors"';
    case ":error-behavior":
      return "continued-execution";
    case ":assertion-stack-levels":
      return String(session.stack.depth);
    case ":reason-unknown":
      if (session.outcome?.answer === "unknown") return quoteMessage(formatNote(session.outcome.note));
      throw scanner.error("CommandInvalid", "the last check-sat did not answer unknown", start);
    default:
      return undefined;
  }
}

/** `(echo` string `)`. The standard has the literal printed as it is, with its quotes. */
export function echo({ scanner }: Command): string {
  scanner.expect("string", "a string");
  const literal = scanner.lexeme;
  scanner.expect(")");
  checkStringLength(literal.length);
  return escapeText(literal);
}
