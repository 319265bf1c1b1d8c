import type { CharSet } from "../../../engine/terms/char-set.js";
import { SmtString } from "../../../smt/values/smt-string.js";
import { refuted, solved, UNKNOWN } from "../../result.js";
import { type Expr, subexprsOf } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import { Substitution } from "../../rewriting/substitution.js";
import { automatonOf, partition, setsOf } from "../automata/automaton.js";
import { isReplacement, transducerOf } from "../automata/transducer.js";
import { type Equation, type Problem, type Word, wordOf } from "../problem.js";
import type { ProblemResult } from "../procedure.js";
import { constantEquationsOf, isUnknown, unknownsIn } from "../words.js";
import { type Branch, ROOT, withGoal } from "./branch.js";
import { type Candidate, findCandidate } from "./candidate.js";
import { type Settlement, searchBranches } from "./depth-first.js";
import { findUnevenFactor } from "./factors.js";
import {
  countFactor,
  eitherOr,
  guessValue,
  locateSubstring,
  measureResult,
  mismatches,
  splitOnNumeral,
} from "./refinements.js";

/** How many counters and facts a branch may have at first, and how many rounds of lemmas on numerals it gets for each. */
const FIRST_EFFORT = 16;
const BRIEF_EFFORT = 4;
const ROUNDS_PER_EFFORT = 2;

/** What ends a search: a solution, an equation that it cannot meet, or a branch that guesses an equation's value. */
type Found = Exclude<ProblemResult, { answer: "unsat" }> | { readonly guess: Branch; readonly equation: Equation };

/** The value of a word under a candidate. */
type Spelling = (word: Word) => SmtString;

/**
 * Pulls the memberships back to the variables, case by case. The other constraints wait until a candidate breaks one,
 * and are then taken in as automata with counters: exactly, but for an equation, of which only consequences are.
 */
export class BranchSearch {
  readonly #problem: Problem;
  readonly #make: Rewriter;
  readonly #maxFactorLength: number;
  readonly #unknowns: readonly Expr[];
  readonly #numerals: readonly Expr[];
  /** Every set that the constraints tell from its complement. */
  readonly #sets: CharSet[] = [];

  /** The sides of an equation are compared by their factors up to some length. Where those agree, a value is guessed. */
  constructor(problem: Problem, maxFactorLength: number) {
    this.#maxFactorLength = maxFactorLength;
    this.#problem = problem;
    this.#make = problem.make;
    const terms = [
      ...subexprsOf([...problem.literals, ...problem.equations.flatMap(({ right }) => unknownsIn(right))]),
    ];
    problem.store.budget.tick(8 * terms.length);
    this.#unknowns = terms.filter(isUnknown);
    this.#numerals = terms.filter(({ operator }) => operator === "str.to_int");
    const codes = new Set(terms.flatMap(({ text }) => text?.toCodePoints() ?? []));
    if (this.#numerals.length > 0) for (let code = 0x30; code <= 0x39; code++) codes.add(code);
    for (const code of codes) this.#sets.push(problem.store.sets.single(code));
  }

  /** It is `unknown` if it is left with an equation. Unless it `persists`, it also gives up after a brief effort. */
  run(persists = true): ProblemResult {
    const problem = this.#problem;
    const facts = problem.equations.map(({ left, right }) =>
      this.#make.equal(problem.lengthOf(left), problem.lengthOf(right)),
    );
    let root: Branch = { ...ROOT, facts };
    const memberships = [...problem.memberships, ...constantEquationsOf(problem)];
    // The last to be added is the first goal, and a word with few unknowns has few cases.
    const weightOf = (word: Word): number => unknownsIn(word).reduce((sum, { depth }) => sum + 1 + depth, 0);
    for (const { word, language } of memberships.sort((a, b) => weightOf(b.word) - weightOf(a.word))) {
      const automaton = automatonOf(problem.store, language);
      if (automaton === undefined) return refuted(problem.stringLiterals);
      for (const set of new Set(setsOf(automaton.edges))) this.#sets.push(set);
      root = withGoal(root, word, automaton);
    }
    for (let effort = persists ? FIRST_EFFORT : BRIEF_EFFORT; ; effort *= 2) {
      const end = searchBranches(this.#make, root, (branch) => this.#settle(branch, effort, []));
      if (end.kind === "found") return this.#followGuesses(end.found, effort, []);
      if (end.kind === "exhausted") return refuted(end.byLanguagesAlone ? problem.stringLiterals : problem.literals);
      if (!persists) return UNKNOWN;
    }
  }

  /** A guess that fails proves nothing, so this never refutes. */
  #followGuesses(found: Found, effort: number, earlier: readonly Equation[]): ProblemResult {
    if ("answer" in found) return found;
    const guessed = [...earlier, found.equation];
    const end = searchBranches(this.#make, found.guess, (branch) => this.#settle(branch, effort, guessed));
    return end.kind === "found" ? this.#followGuesses(end.found, effort, guessed) : UNKNOWN;
  }

  #classesIn({ singled }: Branch): CharSet[] {
    const { store } = this.#make;
    const patterns = this.#unknowns.filter(isReplacement).flatMap((term) => setsOf(transducerOf(store, term).steps));
    return partition(store, [...this.#sets, ...patterns, ...singled]);
  }

  #settle(branch: Branch, effort: number, guessed: readonly Equation[]): Settlement<Found> {
    const [problem, make] = [this.#problem, this.#make];
    const numeral = this.#numerals.find((value) => !branch.numerals.has(value));
    if (numeral !== undefined) return { kind: "cases", cases: splitOnNumeral(make, branch, numeral) };
    if (branch.totals.size + branch.facts.length > problem.equations.length + effort) return { kind: "cut-short" };
    const candidate = findCandidate(problem, branch, this.#unknowns, ROUNDS_PER_EFFORT * effort);
    if (candidate === "cut-short") return { kind: candidate };
    if (candidate === "refuted") return { kind: "cases", cases: [] };
    const spell = this.#evaluator(candidate);
    const cases = this.#refineResults(branch, candidate, spell) ?? this.#refineDifferences(branch, spell);
    return cases ? { kind: "cases", cases } : this.#refineEquations(branch, candidate, spell, guessed);
  }

  /** The cases of a replacement whose length is wrong, or of a substring that its text does not have. */
  #refineResults(branch: Branch, { integers }: Candidate, spell: Spelling): Iterable<Branch> | undefined {
    const make = this.#make;
    const [counted, measured] = [new Set(branch.totals.values()), new Set(integers.terms)];
    for (const result of this.#unknowns) {
      const length = make.length(result);
      if (counted.has(length)) continue;
      if (isReplacement(result) && length.summands.some((each) => measured.has(each))) {
        const [claimed, actual] = [Number(integers.valueOf(length)), spell([result]).length];
        if (claimed !== actual) return measureResult(make, branch, result, Math.min(claimed, actual));
      } else if (result.operator === "str.substr" && branch.languages.has(result) && isBeyondSearch(result)) {
        const [text, start, count] = result.operands;
        const actual = spell(wordOf(make.store.budget, text)).substr(integers.valueOf(start), integers.valueOf(count));
        if (!actual.equals(spell([result]))) return locateSubstring(make, branch, result);
      }
    }
    return undefined;
  }

  #evaluator({ strings }: Candidate): Spelling {
    const make = this.#make;
    const values = new Substitution(make, (expr) => strings.get(expr) && make.literal(strings.get(expr) as SmtString));
    return (word) => {
      make.store.budget.tick(8 * word.length);
      const partOf = (symbol: number | Expr): SmtString =>
        typeof symbol === "number" ? SmtString.ofCodes([symbol]) : (values.apply(symbol).text as SmtString);
      return SmtString.join(word.map(partOf));
    };
  }

  /** The cases of a disequation or an absence that the values break. A factor is only ruled out where it was found. */
  #refineDifferences(branch: Branch, spell: Spelling): Iterable<Branch> | undefined {
    const [problem, make] = [this.#problem, this.#make];
    const differ = (unless: Expr, text: Word, part: Word, offset: Expr): Iterable<Branch> =>
      eitherOr(make, branch, unless, (rest) => mismatches(make, rest, this.#classesIn(rest), { text, part }, offset));
    for (const { left, right } of problem.disequations) {
      if (!spell(left).equals(spell(right))) continue;
      const isAsLong = make.equal(problem.lengthOf(left), problem.lengthOf(right));
      return differ(make.not(isAsLong), left, right, make.literal(0n));
    }
    for (const { kind, text, part } of problem.absences) {
      const [whole, piece] = [spell(text), spell(part)];
      const room = make.minus(problem.lengthOf(text), problem.lengthOf(part));
      let offset: Expr | undefined;
      if (kind !== "str.suffixof" && whole.startsWith(piece)) offset = make.literal(0n);
      else if (kind !== "str.prefixof" && whole.endsWith(piece)) offset = room;
      else if (kind === "str.contains" && whole.contains(piece)) offset = make.literal(BigInt(whole.indexOf(piece)));
      if (offset !== undefined)
        return differ(make.or(make.below(room, 0n), make.below(room, offset)), text, part, offset);
    }
    return undefined;
  }

  /** The sides of an equation have the same number of each factor, and a value that both can take. */
  #refineEquations(
    branch: Branch,
    { strings, integers }: Candidate,
    spell: Spelling,
    guessed: readonly Equation[],
  ): Settlement<Found> {
    const [problem, make] = [this.#problem, this.#make];
    const broken = problem.equations.filter(({ left, right }) => !spell(left).equals(spell(right)));
    if (broken.length === 0) return { kind: "found", found: solved(problem.solution(strings, integers)) };
    if (broken.some((equation) => guessed.includes(equation))) return { kind: "found", found: UNKNOWN };
    const guesses: Branch[] = [];
    for (const equation of broken) {
      const guess = guessValue(make, branch, equation);
      if (guess === undefined) return { kind: "cases", cases: [] };
      guesses.push(guess);
    }
    const classes = this.#classesIn(branch);
    for (const equation of broken) {
      const sides = [spell(equation.left), spell(equation.right)] as const;
      const factor = findUnevenFactor(make.store.budget, sides, classes, this.#maxFactorLength);
      if (factor !== undefined) return { kind: "cases", cases: [countFactor(make, branch, equation, factor)] };
    }
    return { kind: "found", found: { guess: guesses[0], equation: broken[0] } };
  }
}

/** Whether a term holds a replacement that the search can only unfold step by step. Other substrings it does better. */
function isBeyondSearch(term: Expr): boolean {
  return [...subexprsOf([term])].some((each) => isReplacement(each) && each.operator !== "str.replace");
}
