import type { ScriptTerm } from "./script-term.js";

/** The theories that are left out, by the sorts and the functions that give them away. */
const THEORIES: readonly (readonly [name: string, sign: RegExp])[] = [
  ["the theory of arrays", /^(\(Array |const$)/],
  ["the theory of bit-vectors", /^(\(_ BitVec |bv\d|#[xb]|int2bv$|int_to_bv$|nat2bv$)/],
  ["the theory of reals", /^(Real$|\/$|to_real$|to_int$|is_int$|\d+\.)/],
  ["the theory of floating point", /^(\(_ FloatingPoint |Float\d|RoundingMode$|to_fp$|[+-](oo|zero)$|NaN$)/],
  ["the theory of sequences", /^(\(Seq |seq\.)/],
];

/** The theory of a term with no meaning here, from its operands and from its name or sorts, as a sentence's subject. */
export function theoryOf(operands: readonly ScriptTerm[], ...signs: readonly string[]): string {
  const all = signs.concat(operands.map(({ sort }) => sort));
  const isUsed = (name: string): boolean =>
    operands.some(({ operator, value }) => operator === "foreign" && value === name);
  return THEORIES.find(([name, sign]) => all.some((each) => sign.test(each)) || isUsed(name))?.[0] ?? "another theory";
}
