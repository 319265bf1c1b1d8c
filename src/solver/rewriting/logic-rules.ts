import type { CharSet } from "../../engine/terms/char-set.js";
import type { Expr } from "./expr.js";
import { alphabetOf, writtenIn } from "./membership-rules.js";
import type { Rule } from "./rule.js";

/** The rules for connectives. */
export const LOGIC_RULES: readonly Rule[] = [
  {
    name: "junction-flatten",
    law: "a ∧ (b ∧ a) ∧ true = a ∧ b, and a ∧ ¬a = a ∧ false = false. The same for ∨.",
    operators: ["and", "or"],
    apply(make, operands, operator) {
      const decisive = operator === "or" ? make.true : make.false;
      const items = new Set<Expr>();
      for (const operand of operands) {
        if (operand === decisive) return decisive;
        if (operand.operator === operator) for (const item of operand.operands) items.add(item);
        else if (!operand.isLiteral) items.add(operand);
      }
      const flat = [...items];
      if (flat.some(({ negation }) => negation !== undefined && items.has(negation))) return decisive;
      if (flat.length <= 1) return flat[0] ?? make.not(decisive);
      const isSame = flat.length === operands.length && flat.every((item, i) => item === operands[i]);
      return isSame ? undefined : make.apply(operator, flat);
    },
  },
  {
    name: "alphabet-merge",
    law: "s ∈ A* ∧ s ∈ B* = s ∈ (A ∩ B)*, for sets of characters",
    operators: ["and"],
    apply(make, operands) {
      const others = operands.filter((operand) => alphabetOf(operand) === undefined);
      if (others.length + 2 > operands.length) return undefined;
      const { sets } = make.store;
      const alphabets = new Map<Expr, CharSet>();
      for (const operand of operands) {
        const [set, text] = [alphabetOf(operand), operand.operands[0]];
        if (set !== undefined) alphabets.set(text, sets.intersect(set, alphabets.get(text) ?? set));
      }
      if (others.length + alphabets.size === operands.length) return undefined;
      return make.all([...others, ...[...alphabets].map(([text, set]) => writtenIn(make, text, set))]);
    },
  },
];
