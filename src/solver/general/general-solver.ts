import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { LimitError } from "../../core/errors.js";
import { TermStore } from "../../engine/terms/store.js";
import { Unspecified, type Value } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { FormulaSearch } from "../arithmetic/formula-search.js";
import { Assignment } from "../assignment.js";
import { Model } from "../model.js";
import { STRING_AXIOMS } from "../positions/axioms.js";
import type { Lemma } from "../positions/lemma.js";
import { Refinement } from "../positions/refinement.js";
import { type Binding, eliminateVariables } from "../rewriting/elimination.js";
import { type Expr, subexprsOf, variablesIn } from "../rewriting/expr.js";
import { Importer } from "../rewriting/importer.js";
import { Rewriter } from "../rewriting/rewriter.js";
import { Substitution, type Valuation } from "../rewriting/substitution.js";
import type { Statistics } from "../statistics.js";
import { applyDefinitions } from "../translation/definitions.js";
import { witnessOfString } from "../witness.js";
import { casesOf } from "./cases.js";
import { type Meter, UNFINISHED } from "./meter.js";
import { Portfolio } from "./portfolio.js";

/** The steps of the search before the procedures get their first turn. Most scripts are decided by then. */
const FIRST_TURN = 60_000;
const TURN_GROWTH = 2;
/** Bounds on the total length of the variables, to be doubled: a loose one for the first rounds, then a tight one. */
const FIRST_LENGTH_BOUND = 4096n;
const LEAST_LENGTH_BOUND = 2n;
const FREE_ROUNDS = 10;
/** How many cases may fail on terms that have no meaning here before the answer is `unknown`. */
const MAX_FAILED_CASES = 16;

/** Values that the assertions have been evaluated to hold under, `"unsat"`, or why there is no answer. */
export type GeneralVerdict = Assignment | "unsat" | Unspecified;

const stringVariablesIn = (exprs: readonly Expr[]): Expr[] =>
  variablesIn(exprs).filter(({ sort }) => sort === "String");

/** Decides assertions from the whole theory, as far as it can. The README of `src/solver/` tells how. */
export class GeneralSolver {
  readonly #assertions: readonly ScriptTerm[];
  readonly #meter: Meter;
  readonly #make: Rewriter;
  readonly #importer: Importer;
  readonly #definitions = new Map<ScriptTerm, ScriptTerm>();
  readonly #formula: Expr;
  readonly #bindings: readonly Binding[];
  #variables: readonly Expr[];
  readonly #search: FormulaSearch;
  readonly #refinement: Refinement;
  readonly #portfolio: Portfolio;
  readonly #totalLength: Expr;
  #lengthBound = FIRST_LENGTH_BOUND;
  #isBounded = false;
  #guess: Valuation;
  /** Why values that met all that the search knows still failed. Once there is a reason, no answer is `unsat`. */
  #failure: Unspecified | undefined;
  #failedCases = 0;
  #rounds = 0;

  constructor(assertions: readonly ScriptTerm[], statistics: Statistics, meter: Meter) {
    this.#assertions = assertions;
    this.#meter = meter;
    const make = new Rewriter(new TermStore(this.#meter, MAX_SMT_CHARACTER), statistics);
    this.#make = make;
    this.#importer = new Importer(make);
    applyDefinitions(assertions, this.#importer, this.#definitions, this.#meter);
    const conjuncts = assertions.map((assertion) => this.#importer.import(assertion));
    const imported = make.all(conjuncts.concat(this.#importer.namings));
    ({ formula: this.#formula, bindings: this.#bindings } = eliminateVariables(make, imported));
    this.#variables = stringVariablesIn([this.#formula]);
    const numerals = [...subexprsOf([this.#formula])].filter(({ operator }) => operator === "str.from_int");
    this.#totalLength = make.sum(this.#variables.concat(numerals).map((text) => make.length(text)));
    this.#search = new FormulaSearch(make, STRING_AXIOMS);
    this.#search.assert(this.#formula);
    this.#refinement = new Refinement(make, this.#search);
    this.#portfolio = new Portfolio(make, this.#meter);
    this.#guess = (variable) => this.#plainValueOf(variable);
  }

  /** Takes turns between the search and the procedures. It yields the steps of each, and may never end. */
  *turns(): Generator<number, GeneralVerdict> {
    for (let steps = FIRST_TURN; ; steps *= TURN_GROWTH) {
      const states = this.#meter.states;
      let verdict: GeneralVerdict | undefined;
      try {
        verdict = this.#runSearch(steps);
      } catch (error) {
        if (!(error instanceof LimitError) || error.limit === "timeoutMs") throw error;
        this.#meter.states = states;
        return this.#runProceduresAlone(error);
      }
      verdict ??= this.#runProcedures(steps);
      if (verdict !== undefined) return verdict === "unsat" ? (this.#failure ?? verdict) : verdict;
      yield steps;
    }
  }

  /** Chooses lengths, fills in characters and learns from what fails, for about so many steps. */
  #runSearch(steps: number): GeneralVerdict | undefined {
    const end = this.#meter.steps + steps;
    const isOver = (): boolean => this.#meter.steps > end;
    for (let rounds = 0; ; rounds++) {
      const isFound = this.#checkShortestFirst(isOver);
      if (isFound === false) return "unsat";
      if (isFound === undefined) {
        // To refute a bound can be much harder than to solve without it.
        if (rounds === 0 && this.#isBounded) [this.#lengthBound, this.#isBounded] = [4n * this.#lengthBound, false];
        return undefined;
      }
      const verdict = this.#refine(steps);
      if (verdict !== undefined || isOver()) return verdict;
    }
  }

  /** Fills in the search's lengths. That gives a model, or lemmas for the search, unless it takes too many steps. */
  #refine(steps: number): GeneralVerdict | undefined {
    const { statistics } = this.#make;
    const lemmas: Lemma[] = [];
    const values = this.#meter.within(steps, () => {
      const evaluate = this.#refinement.refine(this.#variables, lemmas);
      return new Map(this.#variables.map((variable) => [variable, evaluate(variable)]));
    });
    statistics.count("rounds");
    if (++this.#rounds === FREE_ROUNDS) this.#lengthBound = LEAST_LENGTH_BOUND;
    for (const { name, premises, conclusion, isLax } of lemmas) {
      statistics.count(name);
      this.#search.addLemma(premises, conclusion, isLax);
    }
    if (values === UNFINISHED) return undefined;
    this.#guess = (variable) => values.get(variable) ?? this.#plainValueOf(variable);
    if (lemmas.length > 0) return undefined;
    const verdict = this.#evaluate(this.#guess);
    if (verdict instanceof Assignment || ++this.#failedCases > MAX_FAILED_CASES) return verdict;
    this.#failure ??= verdict;
    this.#leaveCase(verdict);
    return undefined;
  }

  /** Makes the search choose other literals or, if `term` divides by 0, another divisor. */
  #leaveCase({ term }: Unspecified): void {
    const [make, search] = [this.#make, this.#search];
    // The term is taken as it is written, since rewriting may have dropped the division, as from `(* 0 (div 1 n))`.
    const isNotZero = (divisor: ScriptTerm): Expr => make.not(make.equal(this.#importer.import(divisor), 0n));
    const isDivision = term.operator === "div" || term.operator === "mod";
    const written = isDivision ? make.all(term.operands.slice(1).map(isNotZero)) : make.false;
    const remedy = this.#withBindings(() => undefined).apply(written);
    this.#variables = stringVariablesIn([...this.#variables, remedy]);
    const premises = casesOf(make, search, this.#formula).flatMap((each) => each.premises);
    search.addLemma(premises, remedy);
  }

  /** Replaces each variable that was eliminated by its body, and any other by what `replace` gives. */
  #withBindings(replace: (variable: Expr) => Expr | undefined): Substitution {
    const bound = new Map<Expr, Expr>();
    const substitution = new Substitution(this.#make, (expr) =>
      expr.operator === "variable" ? (bound.get(expr) ?? replace(expr)) : undefined,
    );
    for (const [variable, body] of this.#bindings.toReversed()) bound.set(variable, substitution.apply(body));
    return substitution;
  }

  /** Keeps the strings short for as long as that can work, so that the search does not run off past a solution. */
  #checkShortestFirst(isOver: () => boolean): boolean | undefined {
    for (const search = this.#search; ; ) {
      const bound = this.#isBounded ? [this.#make.atMost(this.#totalLength, this.#lengthBound)] : [];
      const isFound = search.checkUntil(isOver, bound);
      if (isFound === undefined) return undefined;
      if (isFound ? search.valueOf(this.#totalLength) <= this.#lengthBound : !this.#isBounded) return isFound;
      if (!isFound) this.#lengthBound *= 2n;
      this.#isBounded = isFound;
    }
  }

  /** Gives the search's case to the procedures, and then the next case for as long as they refute each. */
  #runProcedures(steps: number): GeneralVerdict | undefined {
    const search = this.#search;
    const end = this.#meter.steps + 16 * steps;
    for (;;) {
      const outcome = this.#portfolio.decide(casesOf(this.#make, search, this.#formula), this.#guess, steps);
      if (outcome === undefined) return undefined;
      if (typeof outcome === "function") {
        const verdict = this.#evaluate(outcome);
        return verdict instanceof Assignment ? verdict : undefined;
      }
      search.addLemma(outcome, this.#make.false);
      const isFound = search.checkUntil(() => this.#meter.steps > end, []);
      if (isFound !== true) return isFound === false ? "unsat" : undefined;
    }
  }

  /** The search has met a limit, and cannot go on. The procedures may still decide what is asserted outright. */
  #runProceduresAlone(limit: LimitError): GeneralVerdict {
    const cases = casesOf(this.#make, { isChosen: () => false }, this.#formula);
    for (let steps = FIRST_TURN; ; steps *= TURN_GROWTH) {
      const outcome = this.#portfolio.decide(cases, this.#guess, steps);
      if (Array.isArray(outcome)) return "unsat";
      const verdict = typeof outcome === "function" ? this.#evaluate(outcome) : undefined;
      if (verdict instanceof Assignment) return verdict;
      if (!this.#portfolio.wantsMore) throw limit;
    }
  }

  /** The search's value for an integer or a Boolean, and else the least value of the sort. */
  #plainValueOf(variable: Expr): Value {
    if (variable.sort === "Int") return this.#search.valueOf(variable);
    if (variable.sort === "Bool") return this.#search.isChosen(variable);
    return variable.sort === "String" ? SmtString.EMPTY : this.#make.store.none;
  }

  /** The values as an assignment, if the assertions as written hold under it. */
  #evaluate(valuation: Valuation): Assignment | Unspecified {
    const values = this.#withBindings((variable) => this.#make.literal(valuation(variable)));
    const assignment = new Assignment();
    for (const [term, expr] of this.#importer.variables) {
      const body = this.#definitions.get(term);
      const value = body === undefined ? values.apply(expr).value : undefined;
      if (body !== undefined) assignment.definitions.set(term, body);
      else if (typeof value === "bigint") assignment.integers.set(term, value);
      else if (typeof value === "boolean") assignment.flags.set(term, value);
      else if (value instanceof SmtString) assignment.words.set(term, witnessOfString(value));
    }
    const model = new Model(assignment, this.#meter);
    for (const assertion of this.#assertions) {
      const value = model.evaluate(assertion);
      if (value instanceof Unspecified) return value;
      if (value !== true) return new Unspecified(assertion, "no values were found that satisfy the assertion");
    }
    return assignment;
  }
}
