import { LimitError } from "../../../core/errors.js";
import type { Limits } from "../../../core/limits.js";
import type { Language } from "../../../language/language.js";
import { withinLimits } from "../../failure.js";
import { Lengths } from "../../lengths.js";
import { describeRange } from "../../output/layout.js";
import { showString, witnessCells } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import { type RequiredLiterals, requiredLiteralsOf } from "./literals.js";
import { type MatchLength, matchLengthOf } from "./match-length.js";

/** What is known of the text that a match takes up. */
export interface MatchFacts {
  readonly matchLength?: MatchLength;
  readonly literals?: RequiredLiterals;
}

/** What is known of a pattern's language. A member is `null` if there is no such thing, and absent if undecided. */
export interface LanguageFacts {
  /** The exact lengths of the shortest and the longest string that is accepted. */
  readonly stringLength?: { readonly min: number; readonly max: number } | null;
  readonly accepts?: string | null;
  readonly rejects?: string | null;
}

/** The facts on the matches of a pattern that was read with `whole`. An SMT-LIB term has no matches within a string. */
export function findMatchFacts({ expression }: Language): MatchFacts {
  if (expression.kind !== "pattern") return {};
  return { matchLength: matchLengthOf(expression), literals: requiredLiteralsOf(expression) };
}

/** The facts on a language, and the first limit that kept one from being found. */
export function findLanguageFacts(language: Language, limits: Limits): { facts: LanguageFacts; limit?: LimitError } {
  let limit: LimitError | undefined;
  function decide<Answer>(ask: () => Answer | undefined): Answer | null | undefined {
    const answer = withinLimits(ask);
    if (!(answer instanceof LimitError)) return answer ?? null;
    limit ??= answer;
    return undefined;
  }
  const facts = {
    stringLength: decide(() => {
      const lengths = new Lengths(language, limits);
      const min = lengths.shortest();
      return min === undefined ? undefined : { min, max: lengths.longest() as number };
    }),
    accepts: decide(() => language.example(limits)),
    rejects: decide(() => language.not().example(limits)),
  };
  return { facts, limit };
}

/** The facts as the rows of a table. */
export function factRows(facts: MatchFacts & LanguageFacts, terminal: Terminal): string[][] {
  const { matchLength, literals = {}, stringLength, accepts, rejects } = facts;
  const rows: string[][] = [];
  const addLiterals = (title: string, choices: readonly string[] | undefined): void => {
    if (choices !== undefined) rows.push([title, choices.map(showString).join(" or ")]);
  };
  const add = <Fact>(
    title: string,
    fact: Fact | null | undefined,
    none: string,
    show: (fact: Fact) => string,
  ): void => {
    rows.push([title, fact === undefined ? "undecided" : fact === null ? none : show(fact)]);
  };
  const showWitness = (text: string) => witnessCells(text, terminal).join("  ").trimEnd();

  if (matchLength) rows.push(["A match has", describeRange(matchLength.min, matchLength.max, matchLength.unit)]);
  addLiterals("A match is", literals.is);
  addLiterals("A match starts with", literals.startsWith);
  for (const choices of literals.contains ?? []) addLiterals("A match contains", choices);
  addLiterals("A match ends with", literals.endsWith);
  if (stringLength !== null) add("Accepted strings have", stringLength, "", ({ min, max }) => describeRange(min, max));
  add("It accepts", accepts, "no string", showWitness);
  add("It rejects", rejects, "no string", showWitness);
  return rows;
}
