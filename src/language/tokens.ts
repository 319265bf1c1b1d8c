import { expressionOfAutomaton } from "../automata/state-elimination/to-expression.js";
import { optionsOf, wrongArgument } from "../core/arguments.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Dialect, type Source, treeOf } from "../dialects/registry.js";
import { type Lexer, type TokenRule, TokenRules } from "../matches/lexer.js";
import { treeOfBody } from "../pattern/from-expression.js";
import { matchedTextOf, withWritableReferences } from "../pattern/meaning.js";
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
  const tree = withWritableReferences(treeOf(source, optionsOf(options)));
  // An atomic group that cannot be written out is refused here too, with its own place.
  matchedTextOf(tree);
  return { tree, ordered: true };
}

/** The tokens of a language that was read from one pattern are that pattern's matches. Those of any other are its strings. */
function ruleOfLanguage(language: Language, limits: Limits | undefined): TokenRule {
  const { expression, domain } = language;
  const isPattern = expression.kind === "pattern";
  // Its backreferences were written out only as far as a search needs them. A Rust pattern has none, but has options.
  if (isPattern && expression.source && expression.source.dialect !== "rust") {
    const { dialect, text, flags } = expression.source;
    return { ...ruleOfSource({ dialect: dialect as Dialect, source: text, flags }, limits), ordered: false };
  }
  const body = isPattern ? expression.body : expressionOfAutomaton(language.toDfa(limits), new Budget(limits));
  const compiled = treeOfBody(body);
  const tree = { ...treeOf(/(?:)/), compiled, codeUnits: isPattern && expression.codeUnits, alphabet: domain.alphabet };
  return { tree, ordered: false };
}
