import type { Unspecified } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { FormulaSearch, SearchEnd } from "../arithmetic/formula-search.js";
import { Assignment } from "../assignment.js";
import type { Lemma } from "../positions/lemma.js";
import { Refinement } from "../positions/refinement.js";
import { type Result, refuted, solved, UNKNOWN } from "../result.js";
import { type Expr, subexprsOf, variablesIn } from "../rewriting/expr.js";
import { type Method, turnLengths } from "../task.js";
import { casesOf } from "./cases.js";
import { Workspace } from "./workspace.js";

/** Bounds on the total length of the variables, to be doubled: a loose one for the first candidates, then a tight one. */
const FIRST_LENGTH_BOUND = 4096n;
const LEAST_LENGTH_BOUND = 2n;
const LOOSE_CANDIDATES = 10;
/** How many cases may fail on terms that have no meaning here before the answer is `unknown`. */
const MAX_FAILED_CASES = 16;

type Progress = Result<Assignment, ScriptTerm> | "working";

/** Chooses lengths, fills in characters, and learns from what fails. It finds short solutions, and needs no induction. */
export const POSITIONS: Method = {
  name: "positions",
  *run(task) {
    const space = Workspace.of(task);
    let positions: PositionSearch | undefined;
    for (const lengths = turnLengths(space?.firstTurn); ; yield "working") {
      const progress = space?.withSearch((search) => {
        positions ??= new PositionSearch(space, search, task.assertions);
        return positions.takeTurn(lengths.next().value);
      });
      if (progress !== "working") return progress ?? UNKNOWN;
    }
  },
};

class PositionSearch {
  readonly #space: Workspace;
  readonly #search: FormulaSearch;
  readonly #assertions: readonly ScriptTerm[];
  readonly #refinement: Refinement;
  readonly #totalLength: Expr;
  #variables: readonly Expr[];
  #lengthBound = FIRST_LENGTH_BOUND;
  #isBounded = false;
  #candidates = 0;
  /**
   * The cases whose values met all that the search knows, and still failed. Each is left only under an assumption, so
   * no refutation can rest on leaving it.
   */
  readonly #failures: { readonly obstacle: Unspecified; readonly isLeft: Expr }[] = [];

  constructor(space: Workspace, search: FormulaSearch, assertions: readonly ScriptTerm[]) {
    const { make, formula } = space;
    this.#space = space;
    this.#search = search;
    this.#assertions = assertions;
    this.#refinement = new Refinement(make, search);
    const uses = space.applications.flatMap(({ operands, result }) => [result, ...operands]);
    const texts = [...subexprsOf([formula, ...uses])].filter(({ sort }) => sort === "String");
    this.#variables = texts.filter(({ operator }) => operator === "variable");
    const numerals = texts.filter(({ operator }) => operator === "str.from_int");
    this.#totalLength = make.sum(this.#variables.concat(numerals).map((text) => make.length(text)));
  }

  /** Goes on for about so many steps. */
  takeTurn(steps: number): Progress {
    const { budget } = this.#space;
    const lastStep = budget.steps + steps;
    const isOver = (): boolean => budget.steps > lastStep;
    for (let isFirst = true; ; isFirst = false) {
      const end = this.#checkShortestFirst(isOver);
      if (end === "refuted") return refuted(this.#assertions);
      if (end === "assumptions-failed") return { answer: "unknown", obstacle: this.#failures[0].obstacle };
      if (end === "unfinished") {
        // To refute a bound can be much harder than to solve without it.
        if (isFirst && this.#isBounded) [this.#lengthBound, this.#isBounded] = [4n * this.#lengthBound, false];
        return "working";
      }
      const progress = this.#refine(steps);
      if (progress !== "working" || isOver()) return progress;
    }
  }

  /** Keeps the strings short for as long as that can work, so that the search does not run off past a solution. */
  #checkShortestFirst(isOver: () => boolean): SearchEnd {
    for (const search = this.#search; ; ) {
      const assumptions = this.#failures.map(({ isLeft }) => isLeft);
      if (this.#isBounded) assumptions.push(this.#space.make.atMost(this.#totalLength, this.#lengthBound));
      const end = search.checkUntil(isOver, assumptions);
      if (end === "assumptions-failed" && this.#isBounded) this.#lengthBound *= 2n;
      else if (end !== "satisfied" || search.valueOf(this.#totalLength) <= this.#lengthBound) return end;
      this.#isBounded = end === "satisfied";
    }
  }

  /** Fills in the search's lengths. That gives a model, or lemmas for the search, unless it takes too many steps. */
  #refine(steps: number): Progress {
    const space = this.#space;
    const lemmas: Lemma[] = [];
    const filling = space.budget.withinSteps(() => {
      const evaluate = this.#refinement.refine(this.#variables, lemmas);
      space.strings = new Map(this.#variables.map((variable) => [variable, evaluate(variable)]));
    }, steps);
    space.make.statistics.count("rounds");
    if (++this.#candidates === LOOSE_CANDIDATES) this.#lengthBound = LEAST_LENGTH_BOUND;
    for (const { name, premises, conclusion, isLax } of lemmas) {
      space.make.statistics.count(name);
      this.#search.addLemma(premises, conclusion, isLax);
    }
    if (!filling.isDone || lemmas.length > 0 || space.addCongruences(this.#search, space.guess)) return "working";
    const model = space.evaluate(space.guess);
    if (model instanceof Assignment) return solved(model);
    if (this.#failures.length === MAX_FAILED_CASES) return { answer: "unknown", obstacle: model };
    this.#leaveCase(model);
    return "working";
  }

  /** Makes the search choose other literals or, if the obstacle divides by 0, another divisor. */
  #leaveCase(obstacle: Unspecified): void {
    const [space, { make }, { operator, operands }] = [this.#space, this.#space, obstacle.term];
    // The term is taken as it is written, since rewriting may have dropped the division, as from `(* 0 (div 1 n))`.
    const isNotZero = (divisor: ScriptTerm): Expr => make.not(make.equal(space.import(divisor), 0n));
    const remedy = operator === "div" || operator === "mod" ? make.all(operands.slice(1).map(isNotZero)) : make.false;
    this.#variables = variablesIn([...this.#variables, remedy]).filter(({ sort }) => sort === "String");
    const isLeft = make.variable("Bool");
    const premises = casesOf(make, this.#search, space.formula).flatMap((each) => each.premises);
    this.#search.addLemma([isLeft, ...premises], remedy);
    this.#failures.push({ obstacle, isLeft });
  }
}
