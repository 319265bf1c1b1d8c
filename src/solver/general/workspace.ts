import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { ChildBudget } from "../../core/child-budget.js";
import { remember } from "../../core/remember.js";
import { TermStore } from "../../engine/terms/store.js";
import { Unspecified, type Value } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { FormulaSearch } from "../arithmetic/formula-search.js";
import { Assignment } from "../assignment.js";
import { expandFiniteDomains } from "../equality/finite-domains.js";
import { brokenCongruences } from "../equality/lemmas.js";
import { FunctionTable } from "../function-table.js";
import { Model } from "../model.js";
import { STRING_AXIOMS } from "../positions/axioms.js";
import { type Binding, eliminateVariables } from "../rewriting/elimination.js";
import type { Expr } from "../rewriting/expr.js";
import { type Application, Importer } from "../rewriting/importer.js";
import { Rewriter } from "../rewriting/rewriter.js";
import { Substitution, substitutionOf, type Valuation } from "../rewriting/substitution.js";
import { FIRST_TURN, type Task } from "../task.js";
import { applyDefinitions } from "../translation/definitions.js";

const workspaces = new WeakMap<Task, Workspace | undefined>();

/** What the steps for the whole theory share: the open assertions in normal form, and one search over them. */
export class Workspace {
  readonly budget: ChildBudget;
  readonly make: Rewriter;
  /** The assertions, and the lemmas on declared functions that have been needed so far. */
  formula: Expr;
  /** The uses of declared functions, over the variables that are left. */
  readonly applications: readonly Application[];
  /** The steps of a first turn. A large formula needs more before the search has any case at all. */
  readonly firstTurn: number;
  /** The strings that the search has last filled in. */
  strings: ReadonlyMap<Expr, Value> = new Map();
  readonly #assertions: readonly ScriptTerm[];
  readonly #importer: Importer;
  readonly #definitions = new Map<ScriptTerm, ScriptTerm>();
  readonly #bindings: readonly Binding[];
  readonly #values: Pick<FormulaSearch, "valueOf" | "isChosen">;
  #search: FormulaSearch | undefined;

  /** The one workspace of a task, or `undefined` if an earlier step has reached a limit in making it. */
  static of(task: Task): Workspace | undefined {
    if (!workspaces.has(task)) workspaces.set(task, undefined).set(task, new Workspace(task));
    return workspaces.get(task);
  }

  private constructor({ assertions, statistics, budget }: Task) {
    this.budget = new ChildBudget(budget);
    const make = new Rewriter(new TermStore(this.budget, MAX_SMT_CHARACTER), statistics);
    this.make = make;
    this.#assertions = assertions;
    this.#importer = new Importer(make);
    applyDefinitions(assertions, this.#importer, this.#definitions, this.budget);
    const conjuncts = assertions.map((assertion) => this.#importer.import(assertion));
    const imported = make.all(conjuncts.concat(this.#importer.namings));
    const { formula, bindings } = eliminateVariables(make, imported);
    this.formula = expandFiniteDomains(make, formula);
    this.#bindings = bindings;
    this.#values = this.#search = new FormulaSearch(make, STRING_AXIOMS);
    this.#search.assert(this.formula);
    let remaining: Substitution | undefined;
    this.applications = [...this.#importer.applications.values()].map(({ symbol, operands, result }) => {
      remaining ??= this.#withBindings(() => undefined);
      const [first, ...rest] = [result, ...operands].map(remaining.apply, remaining);
      return { symbol, operands: rest, result: first };
    });
    for (const application of this.applications) this.#search.addApplication(application);
    this.firstTurn = Math.max(FIRST_TURN, 2 * this.budget.steps);
  }

  /**
   * Lends the search. A limit can stop it in the middle of a change, so it is not taken back from work that throws, and
   * later work is not run. The states that such work has charged are free again.
   */
  withSearch<Value>(work: (search: FormulaSearch) => Value): Value | undefined {
    const [search, states] = [this.#search, this.budget.states];
    this.#search = undefined;
    try {
      const value = search && work(search);
      this.#search = search;
      return value;
    } finally {
      if (this.#search === undefined) this.budget.states = states;
    }
  }

  /** The values that the search has got to. */
  readonly guess: Valuation = (variable) => {
    if (variable.sort === "Int") return this.#values.valueOf(variable);
    if (variable.sort === "Bool") return this.#values.isChosen(variable);
    return variable.sort === "String" ? (this.strings.get(variable) ?? SmtString.EMPTY) : this.make.store.none;
  };

  /** A term of the script, over the variables that are left in `formula`. */
  import(term: ScriptTerm): Expr {
    return this.#withBindings(() => undefined).apply(this.#importer.import(term));
  }

  /** Where values give a declared function two results, adds lemmas that rule that out. False if they give none two. */
  addCongruences(search: FormulaSearch, valuation: Valuation): boolean {
    const { make } = this;
    const lemmas = brokenCongruences(make, this.applications, substitutionOf(make, valuation));
    make.statistics.count("congruence", lemmas.length);
    for (const lemma of lemmas) search.assert(lemma);
    if (lemmas.length > 0) this.formula = make.all([this.formula, ...lemmas]);
    return lemmas.length > 0;
  }

  /** The values as an assignment if the assertions, as they were written, hold under it. If not, the term to blame. */
  evaluate(valuation: Valuation): Assignment | Unspecified {
    const values = this.#withBindings((variable) => this.make.literal(valuation(variable)));
    const assignment = new Assignment();
    const tables = new Map<Expr, FunctionTable>();
    for (const { symbol, operands, result } of this.applications) {
      const [value, ...row] = [result, ...operands].map((each) => values.apply(each).value as Value);
      if ([value, ...row].every((each) => each !== undefined))
        remember(tables, symbol, () => new FunctionTable()).set(row, value);
    }
    for (const [term, expr] of this.#importer.variables) {
      const body = this.#definitions.get(term);
      if (body !== undefined) assignment.definitions.set(term, body);
      else if (tables.has(expr)) assignment.functions.set(term, tables.get(expr) as FunctionTable);
      else assignment.set(term, values.apply(expr).value);
    }
    const model = new Model(assignment, this.budget);
    for (const assertion of this.#assertions) {
      const value = model.evaluate(assertion);
      if (value instanceof Unspecified) return value;
      if (value !== true) return new Unspecified(assertion, "no values were found that satisfy the assertion");
    }
    return assignment;
  }

  /** Replaces each variable that was eliminated by its body, and any other by what `replace` gives. */
  #withBindings(replace: (variable: Expr) => Expr | undefined): Substitution {
    const bound = new Map<Expr, Expr>();
    const substitution = new Substitution(this.make, (expr) =>
      expr.operator === "variable" ? (bound.get(expr) ?? replace(expr)) : undefined,
    );
    for (const [variable, body] of this.#bindings.toReversed()) bound.set(variable, substitution.apply(body));
    return substitution;
  }
}
