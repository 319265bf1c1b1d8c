import type { Checks } from "../../../dialects/writing/checks/checks.js";
import { schemaOf } from "../../../dialects/writing/checks/json-schema.js";
import { isLegible } from "../../../dialects/writing/printing/characters.js";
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
  if (split && (to === "go" || to === "rust")) return listed(language.toChecks(to, limits));
  switch (to) {
    case "js": {
      const { source, flags } = language.toRegExp(limits);
      return { text: `/${source}/${flags}`, document: { source, flags }, patterns: [source] };
    }
    case "rust":
      return pattern(language.toRust(limits));
    case "go":
      return pattern(language.toGo(limits));
    case "python":
      return pattern(language.toPython(limits));
    case "json-schema":
      return indented(language.toChecks("portable", limits));
    case "smt":
      return plain(language.toSmt(limits));
    case "dot":
      return plain(language.toDfa(limits).toDot(limits));
    case "mermaid":
      return plain(language.toDfa(limits).toMermaid(limits));
  }
}

function plain(text: string): Conversion {
  return { text: text.replace(/\n$/, ""), document: text, patterns: [] };
}

function pattern(text: string): Conversion {
  return { text, document: text, patterns: [text] };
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
