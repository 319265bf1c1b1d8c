import { step } from "../../engine/derivatives/step.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import { starredSetOf } from "../../engine/terms/term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { factorsOf } from "../factors.js";
import type { Expr } from "./expr.js";
import type { Rewriter } from "./rewriter.js";
import type { Rule } from "./rule.js";

/** The formula that says that every character of a string is in a set. */
export function writtenIn(make: Rewriter, text: Expr, set: CharSet): Expr {
  return make.member(text, make.store.loop(make.store.oneOf(set), 0, Infinity));
}

/** The set of a formula that `writtenIn` made, and `undefined` for any other. */
export function alphabetOf({ operator, operands }: Expr): CharSet | undefined {
  const language = operator === "str.in_re" ? operands[1].language : undefined;
  return language && starredSetOf(language);
}

/** The rules for `str.in_re`. */
export const MEMBERSHIP_RULES: readonly Rule[] = [
  {
    name: "membership-trivial",
    law: "Every string is in re.all, and none is in re.none",
    operators: ["str.in_re"],
    apply: (make, [, { language }]) =>
      language === make.store.all || language === make.store.none ? make.literal(language.nullable) : undefined,
  },
  {
    name: "membership-complement",
    law: "s ∈ ¬R = s ∉ R",
    operators: ["str.in_re"],
    apply: (make, [text, { language }]) =>
      language?.kind === "complement" ? make.not(make.member(text, language.body)) : undefined,
  },
  {
    name: "membership-word",
    law: "s ∈ w, w·Σ*, Σ*·w and Σ*·w·Σ* say that s equals, starts with, ends with and contains the word w",
    operators: ["str.in_re"],
    apply(make, [text, { language }]) {
      if (language === undefined) return undefined;
      const { all, epsilon, budget } = make.store;
      const factors = language === epsilon ? [] : factorsOf(language);
      const [isOpenBefore, isOpenAfter] = [factors[0] === all, factors.at(-1) === all];
      const codes: number[] = [];
      budget.tick(factors.length);
      for (const factor of factors.slice(Number(isOpenBefore), factors.length - Number(isOpenAfter))) {
        if (factor.kind !== "chars" || factor.set.intervals.size > 1) return undefined;
        codes.push(factor.set.representative);
      }
      const word = make.literal(SmtString.ofCodes(codes));
      if (isOpenBefore) return isOpenAfter ? make.contains(text, word) : make.apply("str.suffixof", [word, text]);
      return isOpenAfter ? make.apply("str.prefixof", [word, text]) : make.equal(text, word);
    },
  },
  {
    name: "membership-alphabet",
    law: "s · t ∈ A* = s ∈ A* ∧ t ∈ A*, for a set of characters",
    operators: ["str.in_re"],
    apply(make, [text, { language }]) {
      if (text.operator !== "str.++" || language === undefined || !starredSetOf(language)) return undefined;
      return make.all(text.operands.map((part) => make.member(part, language)));
    },
  },
  {
    name: "membership-derivative",
    law: "w · s ∈ R = s ∈ the derivative of R by the word w",
    operators: ["str.in_re"],
    apply(make, [{ operator, operands }, { language }]) {
      if (operator !== "str.++" || operands[0].text === undefined || language === undefined) return undefined;
      const rest = operands[0].text.toCodePoints().reduce((term, code) => step(make.store, term, code), language);
      return make.member(make.concat(operands.slice(1)), rest);
    },
  },
  {
    name: "membership-connective",
    law: "Membership in a regex with variables is taken through its union, intersection, complement and option",
    operators: ["str.in_re"],
    apply(make, [text, { operator, operands }]) {
      const isIn = (regex: Expr): Expr => make.apply("str.in_re", [text, regex]);
      switch (operator) {
        case "re.union":
          return make.any(operands.map(isIn));
        case "re.inter":
          return make.all(operands.map(isIn));
        case "re.diff":
          return make.all(operands.map((regex, i) => (i === 0 ? isIn(regex) : make.not(isIn(regex)))));
        case "re.comp":
          return make.not(isIn(operands[0]));
        case "re.opt":
          return make.or(make.equal(text, make.empty), isIn(operands[0]));
        default:
          return undefined;
      }
    },
  },
  {
    name: "membership-affix",
    law: "s ∈ to_re(t) · R says that s starts with t, and that the rest is in R. The same at the end.",
    operators: ["str.in_re"],
    apply(make, [text, { operator, operands }]) {
      const at =
        operator === "re.++" && operands.length > 1
          ? [0, operands.length - 1].find((i) => operands[i].operator === "str.to_re")
          : undefined;
      if (at === undefined) return undefined;
      const [affix] = operands[at].operands;
      const others = operands.toSpliced(at, 1);
      const rest = make.substring(
        text,
        at === 0 ? make.length(affix) : 0n,
        make.minus(make.length(text), make.length(affix)),
      );
      return make.and(
        make.apply(at === 0 ? "str.prefixof" : "str.suffixof", [affix, text]),
        make.apply("str.in_re", [rest, others.length === 1 ? others[0] : make.apply("re.++", others)]),
      );
    },
  },
  {
    name: "regex-ite",
    law: "f(ite(c, R, S)) = ite(c, f(R), f(S)), for regexes R and S",
    operators: [
      "str.in_re",
      "str.replace_re",
      "str.replace_re_all",
      "re.++",
      "re.union",
      "re.inter",
      "re.diff",
      "re.comp",
      "re.opt",
      "re.*",
      "re.+",
      "re.loop",
      "re.^",
    ],
    apply(make, operands, operator) {
      const at = operands.findIndex((operand) => operand.operator === "ite" && operand.sort === "RegLan");
      if (at < 0) return undefined;
      const [condition, ...branches] = operands[at].operands;
      const [ifTrue, ifFalse] = branches.map((branch) => make.apply(operator, operands.with(at, branch)));
      return make.ite(condition, ifTrue, ifFalse);
    },
  },
  {
    name: "membership-strings",
    law: "s ∈ to_re(t) = (s = t), and s ∈ range(t, u) says that all three are characters, with s between the others",
    operators: ["str.in_re"],
    apply(make, [text, { operator, operands }]) {
      if (operator === "str.to_re") return make.equal(text, operands[0]);
      if (operator !== "re.range") return undefined;
      const [low, code, high] = [operands[0], text, operands[1]].map((each) => make.apply("str.to_code", [each]));
      return make.and(make.atMost(0n, low), make.atMost(low, code), make.atMost(code, high));
    },
  },
];
