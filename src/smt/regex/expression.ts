import { SMT_CHARACTERS } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import { checkStringLength } from "../../core/limits.js";
import {
  chars,
  complement,
  concat,
  type Expression,
  intersection,
  NOTHING,
  repeat,
  union,
} from "../../engine/expression.js";
import { operandsOf, type Repetition, repetitionOf } from "./re-op.js";
import type { Regex } from "./regex.js";

/**
 * What `root` means, for the engine. It is exact on SMT-LIB strings. A complement also holds strings with greater
 * characters, which the range of the question leaves out.
 */
export function expressionOfRegex(root: Regex): Expression {
  const any = chars(SMT_CHARACTERS);
  let literalLength = 0;
  const characters = new Map<number, Expression>();
  const characterOf = (code: number): Expression => {
    const character = characters.get(code) ?? chars(IntervalSet.range(code, code));
    characters.set(code, character);
    return character;
  };

  return fold<Regex, Expression>(
    root,
    ({ op }) => operandsOf(op),
    ({ op }, operands) => {
      switch (op.kind) {
        case "literal":
          literalLength += op.word.length;
          checkStringLength(literalLength);
          return concat(op.word.toCodePoints().map(characterOf));
        case "range":
          return chars(op.range.set);
        case "none":
          return NOTHING;
        case "any":
          return any;
        case "all":
          return repeat(any, 0, Infinity);
        case "concat":
          return concat(operands);
        case "union":
          return union(operands);
        case "inter":
          return intersection(operands);
        case "comp":
          return complement(operands[0]);
        case "diff":
          return intersection([operands[0], complement(operands[1])]);
        default: {
          const { min, max } = repetitionOf(op) as Repetition;
          return repeat(operands[0], min, max);
        }
      }
    },
  );
}
