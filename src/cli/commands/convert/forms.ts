import { PORTABLE_READER } from "../../../dialects/portable/definition.js";
import { CHECKS_DIALECTS, type Dialect, dialectNamed } from "../../../dialects/registry.js";
import type { Checks } from "../../../dialects/writing/checks/checks.js";
import { schemaOf } from "../../../dialects/writing/checks/json-schema.js";
import { isLegible } from "../../../dialects/writing/printing/characters.js";
import { type ChecksTarget, checksOf, sourceOf } from "../../../language/conversion.js";
import type { Language } from "../../../language/language.js";
import { fromSource } from "../../../language/sources.js";
import type { Wishes } from "../../../language/writing-job.js";
import { limitsOf } from "../../options.js";
import { describeRange, table } from "../../output/layout.js";
import type { ConvertOptions } from "./command.js";

/** A result, for people and for `--json`. */
export interface Conversion {
  readonly text: string;
  readonly document: unknown;
  /** The patterns in it. */
  readonly patterns: readonly string[];
  /** What to tell of how it differs from what was asked for. Finding that out can take a search. */
  warnings?(): string[];
}

/** A result that has only strings, and no groups. */
export interface Form extends Conversion {
  /** The strings that it accepts. */
  readBack(): Language;
}

/** The strings of a language that have the lengths which the options ask for. */
export function withinLengths(language: Language, { minLength, maxLength }: ConvertOptions): Language {
  return minLength === undefined && maxLength === undefined ? language : language.withLength(minLength ?? 0, maxLength);
}

/** A language in the form that the options ask for. */
export function formOf(language: Language, options: ConvertOptions, wishes?: Wishes): Form {
  const { to, split } = options;
  const limits = limitsOf(options);
  const plain = (text: string): Form => ({
    text: text.replace(/\n$/, ""),
    document: text,
    patterns: [],
    readBack: () => language,
  });
  if (split && CHECKS_DIALECTS.includes(to)) {
    const checks = checksOf(language, to as ChecksTarget, limits, wishes);
    return { ...listed(checks), readBack: () => languageOfChecks(checks, { dialect: to as Dialect }) };
  }
  switch (to) {
    case "json-schema": {
      const checks = checksOf(language, "portable", limits, wishes);
      return { ...indented(checks), readBack: () => languageOfChecks(checks, PORTABLE_READER) };
    }
    case "smt":
      return plain(language.toSmt(limits));
    case "dot":
      return plain(language.toDfa(limits).toDot(limits));
    case "mermaid":
      return plain(language.toDfa(limits).toMermaid(limits));
    default: {
      const written = sourceOf(language, to, limits, wishes);
      const { show, literal } = dialectNamed(to);
      const text = show(written);
      const readBack = (): Language => fromSource({ dialect: to, ...written });
      return { text, document: literal ? written : text, patterns: [written.source], readBack };
    }
  }
}

function languageOfChecks(
  { minLength = 0, maxLength, match, reject }: Checks,
  reader: { dialect: Dialect; flags?: string },
): Language {
  const read = (source: string): Language => fromSource({ ...reader, source });
  return read("")
    .withLength(minLength, maxLength)
    .and(...match.map(read), ...reject.map((source) => read(source).not()));
}

function listed(checks: Checks): Conversion {
  const { minLength = 0, maxLength = Infinity, match, reject } = checks;
  const rows = [
    ...(minLength > 0 || maxLength < Infinity ? [["length", describeRange(minLength, maxLength)]] : []),
    ...match.map((text) => ["match", text]),
    ...reject.map((text) => ["reject", text]),
  ];
  const text = rows.length === 0 ? "every string passes" : table(rows).join("\n");
  return { text, document: checks, patterns: [...match, ...reject] };
}

function indented(checks: Checks): Conversion {
  const schema = schemaOf(checks);
  const text = JSON.stringify(schema, undefined, 2)
    .replace(/\{\n +("pattern": .*)\n +\}/g, "{ $1 }")
    .replace(/[^\n -~]/gu, (character) =>
      isLegible(character.codePointAt(0) as number) ? character : asJsonEscape(character),
    );
  return { text, document: schema, patterns: [...checks.match, ...checks.reject] };
}

function asJsonEscape(character: string): string {
  return character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
