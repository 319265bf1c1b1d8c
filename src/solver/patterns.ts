import { dfaOfTerm } from "../automata/from-term.js";
import { expressionOfAutomaton } from "../automata/state-elimination/to-expression.js";
import { fromCodePoints, MAX_SMT_CHARACTER } from "../core/characters.js";
import type { Budget } from "../core/limits.js";
import { readJs, readJsTree } from "../dialects/js/read.js";
import type { Expression } from "../engine/expression.js";
import { lower } from "../engine/lower.js";
import { searchWord } from "../engine/search/search.js";
import { TermStore } from "../engine/terms/store.js";
import { subtermsOf, type Term } from "../engine/terms/term.js";
import { MatchFinder } from "../matches/execution/match-finder.js";
import type { PatternLanguage } from "../smt/script/script-term.js";
import { replaceRegexAll } from "../smt/values/replace-regex.js";
import { SmtString } from "../smt/values/smt-string.js";

/** How many members that go on past a shorter member are tried, in the search for a match that is not the shortest. */
const MAX_EXAMPLES = 12;
const MARK = "\0";

/** The source and flags of each pattern that was read. */
const WRITTEN = /* @__PURE__ */ new WeakMap<PatternLanguage, readonly [string, string]>();

/** Boolean operations are kept this deep. Below that, the automaton takes them too. */
const MAX_DEPTH = 100;

/** `re.from_ecma2020`: the strings that a JavaScript pattern spans. It throws what the dialect's reader does. */
export function readEcmaPattern(source: string, flags: string): PatternLanguage {
  const language = patternLanguageOf(readJs(source, flags, true));
  WRITTEN.set(language, [source, flags]);
  return language;
}

/** An expression as a regex of the solver. */
export function patternLanguageOf(expression: Expression): PatternLanguage {
  return (store) => withoutLookarounds(store, lower(store, expression), 0);
}

/** A text in which JavaScript and `str.replace_re_all` replace different matches of a pattern, if a few tries find one. */
export function findOtherMatch(pattern: PatternLanguage, budget: Budget): SmtString | undefined {
  const store = new TermStore(budget, MAX_SMT_CHARACTER);
  const language = pattern(store);
  const finder = new MatchFinder(readJsTree(...(WRITTEN.get(pattern) as [string, string])), budget);
  const differsOn = (text: string): boolean => {
    let [replaced, at] = ["", 0];
    for (const [span] of finder.find(text, "all", 0, budget)) {
      replaced += text.slice(at, span?.[0]) + MARK;
      at = span?.[1] ?? at;
    }
    const ours = replaceRegexAll(store, SmtString.from(text), language, SmtString.from(MARK));
    return !ours.equals(SmtString.from(replaced + text.slice(at)));
  };
  const something = store.loop(store.any, 1, Infinity);
  const extended = store.concat(store.intersection([language, something]), something);
  let untried = language;
  for (let tries = 0; tries < MAX_EXAMPLES; tries++) {
    const codes = searchWord(store, untried, "shortest")?.spell();
    if (codes === undefined) break;
    const text = fromCodePoints(codes);
    const example = [text, text + text].find(differsOn);
    if (example !== undefined) return SmtString.from(example);
    // A lazy repeat has many members that show nothing, so each try starts with another character.
    const tried = tries === 0 ? store.none : store.literal(codes.slice(0, 1), store.all);
    untried = store.intersection([untried, extended, store.complement(tried)]);
  }
  return undefined;
}

/** The same language as characters, concatenations, unions and loops, by way of its automaton. */
export function plainTermOf(store: TermStore, language: Term): Term {
  return lower(store, expressionOfAutomaton(dfaOfTerm(store, language, store.sets.full.intervals), store.budget));
}

/** The solver cuts and joins languages freely, which a lookaround would see. Most become intersections by themselves. */
function withoutLookarounds(store: TermStore, term: Term, depth: number): Term {
  const isLookaround = ({ kind }: Term): boolean => ["ahead", "behind", "notBehind", "scope"].includes(kind);
  if (!subtermsOf(term, store.budget).some(isLookaround)) return term;
  const inner = (part: Term): Term => withoutLookarounds(store, part, depth + 1);
  if (depth < MAX_DEPTH) {
    if (term.kind === "union") return store.union(term.members.map(inner));
    if (term.kind === "intersection") return store.intersection(term.members.map(inner));
    if (term.kind === "complement") return store.complement(inner(term.body));
    if (term.kind === "utf16") return store.utf16(term.detail, inner(term.body));
  }
  return plainTermOf(store, term);
}
