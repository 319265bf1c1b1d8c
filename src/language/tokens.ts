import { expressionOfAutomaton } from "../automata/state-elimination/to-expression.js";
import { optionsOf, wrongArgument } from "../core/arguments.js";
import { UnsupportedError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Dialect, dialectNamed, type Source, treeOf } from "../dialects/registry.js";
import { type Lexer, type TokenRule, TokenRules } from "../matches/lexer.js";
import { WidePattern } from "../matches/references/wide-pattern.js";
import { treeOfBody } from "../pattern/from-expression.js";
import { matchedTextOf, orRefusal, withExpandableReferences } from "../pattern/meaning.js";
import type { PatternTree } from "../pattern/tree.js";
import { Language, type Pattern } from "./language.js";

/** The options of `checkRules` and `findOverlaps`. */
export interface RuleOptions extends Limits {
  /** The rules are those of a lexer: each is tried at one place in a text, and its match must not be empty. */
  readonly lexer?: Lexer;
}

/** Returns `rules` if it is an array. */
export function requireRules(rules: readonly Pattern[]): readonly Pattern[] {
  if (!Array.isArray(rules)) throw wrongArgument("rules", "an array", rules);
  return rules;
}

/** The rules as a lexer's, if the options ask for that. */
export function tokenRulesOf(rules: readonly Pattern[], options: RuleOptions | undefined): TokenRules | undefined {
  const lexer = options?.lexer;
  if (lexer === undefined) return undefined;
  if (lexer !== "first" && lexer !== "longest") throw wrongArgument("lexer", '"first" or "longest"', lexer);
  const ruleOf = (rule: Pattern) =>
    rule instanceof Language ? ruleOfLanguage(rule, options) : ruleOfSource(rule, options);
  return new TokenRules(Array.from(rules, ruleOf), lexer);
}

function ruleOfSource(source: Source, options: RuleOptions | undefined): TokenRule {
  return ruleOfTree(treeOf(source, optionsOf(options)), true);
}

function ruleOfTree(tree: PatternTree, ordered: boolean): TokenRule {
  const refusal = orRefusal(() => matchedTextOf(tree));
  if (!(refusal instanceof UnsupportedError)) return { tree: withExpandableReferences(tree), ordered };
  return { tree, ordered, wide: { pattern: new WidePattern(tree, "matches"), refusal } };
}

/** The tokens of a language that was read from one pattern are that pattern's matches. Those of any other are its strings. */
function ruleOfLanguage(language: Language, limits: Limits | undefined): TokenRule {
  if (language.wide?.kind === "wide") return ruleOfTree(language.wide.written, false);
  const { expression, domain } = language;
  const isPattern = expression.kind === "pattern";
  // Its backreferences were expanded only as far as a search needs them. In a dialect with none, options may be lost instead.
  if (
    isPattern &&
    expression.source &&
    dialectNamed(expression.source.dialect as Dialect).constructs.includes("backreference")
  ) {
    const { dialect, text, flags } = expression.source;
    return { ...ruleOfSource({ dialect: dialect as Dialect, source: text, flags }, limits), ordered: false };
  }
  const body = isPattern ? expression.body : expressionOfAutomaton(language.toDfa(limits), new Budget(limits));
  const compiled = treeOfBody(body);
  const tree = { ...treeOf(/(?:)/), compiled, codeUnits: isPattern && expression.codeUnits, alphabet: domain.alphabet };
  return { tree, ordered: false };
}
