import { wrongArgument } from "../../core/arguments.js";
import { SMT_CHARACTERS } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { isRegExp, type Source, treeOf } from "../../dialects/registry.js";
import type { Domain } from "../../engine/domain.js";
import { chars, type Expression, intersection, repeat } from "../../engine/expression.js";
import { expressionOf } from "../../pattern/meaning.js";
import { checkDigitCount, estimateDigits } from "../../smt/script/integers.js";
import { NO_OPERANDS, type Operator, ScriptTerm, type Sort } from "../../smt/script/script-term.js";
import { Source as ScriptSource } from "../../smt/script/source.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { patternLanguageOf } from "../patterns.js";

/** A `Language` of `reglang`. It is named by its shape, so that this entry does not load that class. */
export interface LanguageLike {
  matches(text: string): boolean;
  toSmt(): string;
}

const NO_TEXT = /* @__PURE__ */ new ScriptSource("");

/** A term that stands in no script. */
export function node(
  operator: Operator,
  sort: Sort,
  operands: readonly ScriptTerm[],
  value?: ScriptTerm["value"],
): ScriptTerm {
  return new ScriptTerm(operator, sort, operands, value, NO_TEXT, 0, 0);
}

/** A plain value as a term, or `undefined` if it is of no sort. */
export function literalOf(value: unknown): ScriptTerm | undefined {
  if (typeof value === "string") return node("literal", "String", NO_OPERANDS, SmtString.from(value));
  if (typeof value === "boolean") return node("literal", "Bool", NO_OPERANDS, value);
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) return undefined;
  const integer = BigInt(value as bigint | number);
  checkDigitCount(estimateDigits(integer));
  return node("literal", "Int", NO_OPERANDS, integer);
}

/** The regex of a language, or of the strings that a pattern spans if `whole`, and else finds a match in. */
export function patternNode(pattern: Source | LanguageLike, whole: boolean): ScriptTerm {
  const { expression, domain, dialect }: { expression?: Expression; domain?: Domain; dialect?: string } =
    Object(pattern);
  if (expression !== undefined && domain !== undefined) return languageNode(expression, domain.alphabet);
  if (!isRegExp(pattern) && dialect === undefined) {
    throw wrongArgument("a pattern", "a RegExp, a { dialect, source } or a Language", pattern);
  }
  const tree = treeOf(pattern as Source);
  return languageNode(expressionOf(tree, whole), tree.alphabet);
}

/** A string with a character that the pattern's engine cannot be given is no member. */
function languageNode(expression: Expression, alphabet: IntervalSet): ScriptTerm {
  const members = SMT_CHARACTERS.isSubsetOf(alphabet)
    ? expression
    : intersection([expression, repeat(chars(alphabet), 0, Infinity)]);
  return node("pattern", "RegLan", NO_OPERANDS, patternLanguageOf(members));
}
