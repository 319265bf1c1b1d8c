import { CHECKS_DIALECTS, dialectNamed } from "../../../dialects/registry.js";
import type { Checks } from "../../../dialects/writing/checks/checks.js";
import { schemaOf } from "../../../dialects/writing/checks/json-schema.js";
import { isLegible } from "../../../dialects/writing/printing/characters.js";
import type { ChecksTarget } from "../../../language/conversion.js";
import type { Language } from "../../../language/language.js";
import { limitsOf } from "../../options.js";
import { describeRange, table } from "../../output/layout.js";
import type { ConvertOptions } from "./command.js";

/** A result, for people and for `--json`. */
export interface Conversion {
  readonly text: string;
  readonly document: unknown;
  /** The patterns in it. */
  readonly patterns: readonly string[];
}

/** The strings of a language that have the lengths which the options ask for, in the form that they ask for. */
export function convertLanguage(selected: Language, options: ConvertOptions): Conversion {
  const { to, split, minLength, maxLength } = options;
  const limits = limitsOf(options);
  const isBounded = minLength !== undefined || maxLength !== undefined;
  const language = isBounded ? selected.withLength(minLength ?? 0, maxLength) : selected;
  if (split && CHECKS_DIALECTS.includes(to)) return listed(language.toChecks(to as ChecksTarget, limits));
  switch (to) {
    case "json-schema":
      return indented(language.toChecks("portable", limits));
    case "smt":
      return plain(language.toSmt(limits));
    case "dot":
      return plain(language.toDfa(limits).toDot(limits));
    case "mermaid":
      return plain(language.toDfa(limits).toMermaid(limits));
    default: {
      const written = language.toSource(to, limits);
      const { show, literal } = dialectNamed(to);
      const text = show(written);
      return { text, document: literal ? written : text, patterns: [written.source] };
    }
  }
}

function plain(text: string): Conversion {
  return { text: text.replace(/\n$/, ""), document: text, patterns: [] };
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
