import { MAX_SMT_CHARACTER } from "../../../src/core/characters.js";
import { Budget } from "../../../src/core/limits.js";
import { TermStore } from "../../../src/engine/terms/store.js";
import { SmtString } from "../../../src/smt/values/smt-string.js";
import type { Expr } from "../../../src/solver/rewriting/expr.js";
import { Rewriter } from "../../../src/solver/rewriting/rewriter.js";
import { Substitution } from "../../../src/solver/rewriting/substitution.js";
import { Statistics } from "../../../src/solver/statistics.js";
import { seededDraw } from "../../support/random-scripts.mjs";

const WORDS = ["", "a", "b", "1", "aa", "ab", "ba", "aab", "aba", "abab", "A", "aB"];
/** The sorts of each function's operands: Boolean, integer, string or regex. Any other function takes regexes. */
const OPERANDS = {
  and: "BBB",
  or: "BBB",
  ite: "BSS",
  "<=": "I",
  "*": "II",
  div: "II",
  mod: "II",
  "=": "SS",
  code: "SI",
  "str.++": "SSS",
  "str.len": "S",
  "str.substr": "SII",
  "str.indexof": "SSI",
  "str.in_re": "SR",
  "str.<": "SS",
  "str.replace": "SSS",
  "str.replace_all": "SSS",
  "str.replace_re": "SRS",
  "str.replace_re_all": "SRS",
  "str.contains": "SS",
  "str.prefixof": "SS",
  "str.suffixof": "SS",
  "str.to_lower": "S",
  "str.to_upper": "S",
  "str.rev": "S",
  "str.to_int": "S",
  "str.from_int": "I",
  "str.to_code": "S",
  "str.from_code": "I",
  "str.to_re": "S",
  "re.range": "SS",
  "re.++": "RR",
  "re.union": "RR",
  "re.inter": "RR",
  "re.diff": "RR",
  "re.comp": "R",
  "re.opt": "R",
  "re.*": "R",
  "re.+": "R",
  "re.loop": "R12",
  "re.^": "R2",
};

/** Random terms in normal form, over so few variables and words that rules often fit. */
export class RandomTerms {
  make = new Rewriter(
    new TermStore(new Budget({ timeoutMs: Infinity, maxStates: Infinity }), MAX_SMT_CHARACTER),
    new Statistics(),
  );
  variables = { S: ["String", "String"], I: ["Int", "Int"], B: ["Bool"] };

  constructor(seed: number) {
    this.draw = seededDraw(seed);
    for (const [sort, names] of Object.entries(this.variables))
      this.variables[sort] = names.map((name) => this.make.variable(name));
  }

  pick(items) {
    return items[this.draw(items.length)];
  }

  operandsFor(operator: string, depth: number): Expr[] {
    if (operator === "str.contains" && this.draw(8) === 0) {
      const word = () => this.make.literal(SmtString.from(this.pick([...WORDS, "b1", "1a"])));
      const replace = this.pick(["str.replace", "str.replace_all"]);
      return [this.make.apply(replace, [this.term("S", depth), word(), word()]), word()];
    }
    return [...(operator === "ite" && this.draw(2) ? "BII" : OPERANDS[operator])].map((sort) => this.term(sort, depth));
  }

  term(sort: string, depth: number): Expr {
    const { make } = this;
    if (sort === "1" || sort === "2") return make.literal(BigInt(sort));
    if (this.draw(depth + 1) === 0)
      return sort === "R" || this.draw(5) < 2 ? make.literal(this.value(sort)) : this.pick(this.variables[sort]);
    const inner = (each = sort) => this.term(each, depth - 1);
    const one =
      (...operators: string[]) =>
      () => {
        const operator = this.pick(operators);
        return make.apply(operator, this.operandsFor(operator, depth - 1));
      };
    const table = () =>
      make.ite(this.term("B", 1), make.literal(this.value(sort)), make.ite(this.variables.B[0], inner(), inner()));
    const choice = () => (this.draw(3) ? make.ite(inner("B"), inner(), inner()) : table());
    const sum = () =>
      make.sum([inner(), inner()], [this.pick([1n, 2n, -2n]), this.pick([0n, 1n, -1n, 4n])], this.value("I"));
    const makers = {
      B: [
        one("and", "or", "<=", "=", "str.in_re"),
        () => make.not(inner()),
        () => make.not(make.contains(this.variables.S[0], make.literal(SmtString.from(this.pick("ab"))))),
      ],
      I: [one("str.len"), one("str.len"), one("str.indexof", "str.to_int", "str.to_code", "div", "mod"), sum, choice],
      S: [
        one("str.++"),
        one("str.++"),
        one("str.to_lower", "str.to_upper", "str.rev"),
        one("str.substr"),
        one("str.replace", "str.replace_all", "str.from_int", "str.from_code", "str.replace_re", "str.replace_re_all"),
        () => make.substring(inner(), BigInt(this.draw(2)), BigInt(this.draw(4))),
        () =>
          make.apply(this.pick(["str.replace", "str.replace_all"]), [inner(), this.term("S", 0), this.term("S", 0)]),
        choice,
      ],
      R: [
        one("str.to_re"),
        one("re.++", "re.range"),
        one("re.union", "re.inter", "re.diff", "re.comp", "re.opt"),
        choice,
      ],
    };
    return this.pick(makers[sort])();
  }

  value(sort: string) {
    const { store } = this.make;
    if (sort === "B") return this.draw(2) === 0;
    if (sort === "I") return BigInt(this.pick([-2, -1, 0, 0, 1, 1, 2, 3, 97]));
    const word = SmtString.from(this.pick(WORDS));
    if (sort === "S") return word;
    const [before, after] = [0, 1].map(() => this.pick([store.epsilon, store.all]));
    const framed = store.concat(before, store.literal(word.toCodePoints(), after));
    return this.pick([
      framed,
      framed,
      store.complement(framed),
      store.loop(store.range(97, 97 + this.draw(2)), 0, Infinity),
    ]);
  }

  /** Evaluates terms under random values. With literal operands a function is computed, and no rule is tried. */
  randomEvaluation(): (expr: Expr) => Expr {
    const values = new Map(
      Object.entries(this.variables).flatMap(([sort, all]) =>
        all.map((each) => [each, this.make.literal(this.value(sort))]),
      ),
    );
    const substitution = new Substitution(this.make, (expr) => values.get(expr));
    return (expr) => substitution.apply(expr);
  }
}
