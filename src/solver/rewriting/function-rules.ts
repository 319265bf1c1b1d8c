import { type Expr, partsOfText } from "./expr.js";
import type { Integer, Rewriter } from "./rewriter.js";
import type { Rule } from "./rule.js";

/** Whether the bounds of its summands show that `left ≤ right`. */
export function isAtMost(make: Rewriter, left: Integer, right: Integer): boolean {
  const { max } = make.minus(left, right);
  return max !== undefined && max <= 0n;
}

/** The rules for functions that give strings, and for those from strings to integers. */
export const FUNCTION_RULES: readonly Rule[] = [
  {
    name: "concat-flatten",
    law: 'Concatenation is associative, "" is its unit, and literals that meet are joined',
    operators: ["str.++"],
    apply(make, operands) {
      const parts: Expr[] = [];
      const literals: Expr[] = [];
      const endRun = (): void => {
        if (literals.length > 0)
          parts.push(literals.length === 1 ? (literals.pop() as Expr) : make.concat(literals.splice(0)));
      };
      for (const operand of operands) {
        make.store.budget.tick(4 * operand.operands.length);
        for (const part of partsOfText(operand)) {
          if (!part.isLiteral) endRun();
          (part.isLiteral ? literals : parts).push(part);
        }
      }
      endRun();
      if (parts.length <= 1) return parts[0] ?? make.empty;
      const isSame = parts.length === operands.length && parts.every((part, i) => part === operands[i]);
      return isSame ? undefined : make.concat(parts);
    },
  },
  {
    name: "length-concat",
    law: "|s · t| = |s| + |t|",
    operators: ["str.len"],
    apply: (make, [text]) =>
      text.operator === "str.++" ? make.sum(text.operands.map((part) => make.length(part))) : undefined,
  },
  {
    name: "length-replace",
    law: "|replace(s, t, u)| = |replace_all(s, t, u)| = |s|, where |t| = |u|",
    operators: ["str.len"],
    apply(make, [{ operator, operands }]) {
      if (operator !== "str.replace" && operator !== "str.replace_all") return undefined;
      return make.length(operands[1]) === make.length(operands[2]) ? make.length(operands[0]) : undefined;
    },
  },
  {
    name: "substring-outside",
    law: 'substr(s, i, n) = "", where i < 0 or i ≥ |s|',
    operators: ["str.substr"],
    apply: (make, [text, start]) =>
      isAtMost(make, start, -1n) || isAtMost(make, make.length(text), start) ? make.empty : undefined,
  },
  {
    name: "substring-whole",
    law: "substr(s, 0, n) = s, where n ≥ |s|",
    operators: ["str.substr"],
    apply: (make, [text, start, count]) =>
      start.value === 0n && isAtMost(make, make.length(text), count) ? text : undefined,
  },
  {
    name: "substring-skip",
    law: "substr(s · t, i, n) = substr(t, i - |s|, n), where i ≥ |s|",
    operators: ["str.substr"],
    apply(make, [{ operator, operands }, start, count]) {
      if (operator !== "str.++") return undefined;
      let skipped = 0;
      for (; skipped < operands.length && isAtMost(make, make.length(operands[skipped]), start); skipped++) {
        start = make.minus(start, make.length(operands[skipped]));
      }
      return skipped === 0 ? undefined : make.substring(make.concat(operands.slice(skipped)), start, count);
    },
  },
  {
    name: "substring-cut",
    law: "substr(s · t, i, n) = substr(s, i, n), where i + n ≤ |s|",
    operators: ["str.substr"],
    apply(make, [text, start, count]) {
      if (text.operator !== "str.++") return undefined;
      let spare = make.minus(make.length(text), make.plus(start, count));
      let kept = text.operands.length;
      for (; kept > 0 && isAtMost(make, make.length(text.operands[kept - 1]), spare); kept--) {
        spare = make.minus(spare, make.length(text.operands[kept - 1]));
      }
      if (kept === text.operands.length) return undefined;
      return make.substring(make.concat(text.operands.slice(0, kept)), start, count);
    },
  },
  {
    name: "substring-nested",
    law: "substr(substr(s, i, n), j, m) = substr(s, i + j, m), where i, j ≥ 0 and j + m ≤ n",
    operators: ["str.substr"],
    apply(make, [{ operator, operands }, start, count]) {
      if (operator !== "str.substr") return undefined;
      const [text, outerStart, outerCount] = operands;
      const isInside = isAtMost(make, 0n, start) && isAtMost(make, make.plus(start, count), outerCount);
      return isInside && isAtMost(make, 0n, outerStart)
        ? make.substring(text, make.plus(outerStart, start), count)
        : undefined;
    },
  },
  {
    name: "replace-nothing",
    law: "replace(s, t, u) = replace_all(s, t, u) = s, where t = u or s cannot contain t",
    operators: ["str.replace", "str.replace_all"],
    apply: (make, [text, part, replacement]) =>
      part === replacement || make.contains(text, part) === make.false ? text : undefined,
  },
  {
    name: "replace-empty",
    law: 'replace(s, "", u) = u · s, and replace_all(s, "", u) = s',
    operators: ["str.replace", "str.replace_all"],
    apply(make, [text, part, replacement], operator) {
      if (part !== make.empty) return undefined;
      return operator === "str.replace" ? make.concat([replacement, text]) : text;
    },
  },
  {
    name: "replace-whole",
    law: "replace(s, s, u) = u",
    operators: ["str.replace"],
    apply: (_, [text, part, replacement]) => (text === part ? replacement : undefined),
  },
  {
    name: "replace-nullable",
    law: 'replace_re(s, R, u) = u · s, where "" ∈ R',
    operators: ["str.replace_re"],
    apply: (make, [text, regex, replacement]) =>
      regex.language?.nullable ? make.concat([replacement, text]) : undefined,
  },
  {
    name: "index-absent",
    law: "indexof(s, t, i) = -1, where s cannot contain t",
    operators: ["str.indexof"],
    apply: (make, [text, part]) => (make.contains(text, part) === make.false ? make.literal(-1n) : undefined),
  },
  {
    name: "code-literal",
    law: "The code of a literal at a known position, or at its only one, is read off",
    operators: ["code"],
    apply(make, [{ text }, position]) {
      if (text === undefined || (text.length > 1 && !position.isLiteral)) return undefined;
      return make.literal(BigInt(text.charAt(text.length > 1 ? position.offset : 0)?.code ?? 0));
    },
  },
  {
    name: "code-substring",
    law: "code(substr(s, i, n), j) = code(s, i + j)",
    operators: ["code"],
    apply: (make, [{ operator, operands }, position]) =>
      operator === "str.substr" ? make.code(operands[0], make.plus(operands[1], position)) : undefined,
  },
];
