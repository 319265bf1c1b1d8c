import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import type { Budget } from "../../core/limits.js";
import { TermStore } from "../../engine/terms/store.js";
import { readClosedTerm, unsupportedTerm } from "../script/closed-term.js";
import { Evaluator } from "../script/evaluator.js";
import { Unspecified, type Value } from "../script/operations.js";
import type { ScriptTerm } from "../script/script-term.js";
import { TermFold } from "../script/term-fold.js";
import type { SmtString } from "../values/smt-string.js";
import type { ReBuilder } from "./re-builder.js";
import type { Regex } from "./regex.js";

/** The term of `builder` that a closed SMT-LIB text of sort `RegLan` stands for. */
export function readRegex(builder: ReBuilder, text: string, budget: Budget): Regex {
  return new RegexReader(builder, budget).read(readClosedTerm(text, "RegLan"));
}

/** Keeps the structure of the `RegLan` terms, and evaluates their operands of other sorts. */
class RegexReader extends TermFold<Regex> {
  readonly #builder: ReBuilder;
  readonly #budget: Budget;
  readonly #evaluator: Evaluator;

  constructor(builder: ReBuilder, budget: Budget) {
    super();
    this.#builder = builder;
    this.#budget = budget;
    this.#evaluator = new Evaluator(new TermStore(budget, MAX_SMT_CHARACTER));
  }

  read(root: ScriptTerm): Regex {
    return this.fold(root);
  }

  protected operandsOf({ operator, operands }: ScriptTerm): readonly ScriptTerm[] {
    if (operator === "ite") return [operands[this.#valueOf(operands[0]) ? 1 : 2]];
    return operands.filter((operand) => operand.sort === "RegLan");
  }

  protected combine(term: ScriptTerm, subs: Regex[]): Regex {
    const builder = this.#builder;
    this.#budget.addStates();
    switch (term.operator) {
      case "ite":
        return subs[0];
      case "re.none":
        return builder.none();
      case "re.allchar":
        return builder.any();
      case "re.all":
        return builder.all();
      case "str.to_re":
        return builder.literal(this.#valueOf(term.operands[0]) as SmtString);
      case "re.range": {
        // The range is empty unless each bound is one character.
        const [start, end] = term.operands.map((bound) => (this.#valueOf(bound) as SmtString).toCode());
        return start < 0 || end < 0 ? builder.none() : builder.range(start, end);
      }
      case "re.++":
        return builder.concat(subs);
      case "re.union":
        return builder.union(subs);
      case "re.inter":
        return builder.inter(subs);
      case "re.diff":
        return subs.reduce((left, right) => builder.diff(left, right));
      case "re.comp":
        return builder.comp(subs[0]);
      case "re.*":
        return builder.star(subs[0]);
      case "re.+":
        return builder.plus(subs[0]);
      case "re.opt":
        return builder.opt(subs[0]);
      default: {
        const [min, max] = term.operands.slice(1).map((count) => this.#countOf(count, term));
        return term.operator === "re.^" ? builder.pow(subs[0], min) : builder.loop(subs[0], min, max);
      }
    }
  }

  #valueOf(term: ScriptTerm): Value {
    const value = this.#evaluator.evaluate(term);
    if (value instanceof Unspecified) throw unsupportedTerm(value.term, value.reason);
    return value;
  }

  #countOf(term: ScriptTerm, repetition: ScriptTerm): number {
    const count = Number(this.#valueOf(term));
    if (count >= 0 && count <= Number.MAX_SAFE_INTEGER) return count;
    throw unsupportedTerm(repetition, "a repeat count must be from 0 to 2^53 - 1");
  }
}
