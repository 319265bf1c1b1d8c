// Random SMT-LIB terms, each with its meaning for the naive matcher written down apart from the product's own reading.
import fc from "fast-check";
import { IntervalSet } from "../../src/core/interval-set.js";
import type { Expression } from "../../src/engine/expression.js";
import type { ReBuilder, Regex } from "../../src/smt/index.js";
import { naiveAccepts } from "./naive-matcher.js";
import { allTexts } from "./random-expression.js";

/** A way to build a term, and what it means. */
export interface Recipe {
  build(builder: ReBuilder): Regex;
  readonly meaning: Expression;
}

const [A, B, MAX] = [0x61, 0x62, 0x2ffff];

/** One character from each class that the terms tell apart. */
export const LETTERS = [A, B, MAX, 0];
/** The words that terms are tried on. */
export const WORDS = [...allTexts(LETTERS, 3), ...allTexts([A, B], 5).filter((word) => word.length > 3)];

const range = (start, end) => ({ kind: "chars", set: IntervalSet.range(start, end) });
const repeat = (body, min, max) => ({ kind: "repeat", body, min, max });
const not = (body) => ({ kind: "complement", body });
const recipe = (build, meaning): Recipe => ({ build, meaning });

const letter = fc.constantFrom(A, A, B, B, MAX);
const count = fc.nat(3);

const leaves = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(letter, { maxLength: 2 })
      .map((word) =>
        recipe((re) => re.literal(word), { kind: "concat", items: word.map((code) => range(code, code)) }),
      ),
  },
  fc
    .constantFrom([A, B], [B, A], [B, B], [0, MAX], [MAX, MAX])
    .map(([start, end]) => recipe((re) => re.range(start, end), range(start, end))),
  fc.constantFrom(
    recipe((re) => re.none(), range(1, 0)),
    recipe((re) => re.any(), range(0, MAX)),
    recipe((re) => re.all(), repeat(range(0, MAX), 0, Infinity)),
  ),
);

function unary(sub: Recipe, min: number, max: number): Record<string, [Recipe["build"], unknown]> {
  return {
    star: [(re) => re.star(sub.build(re)), repeat(sub.meaning, 0, Infinity)],
    plus: [(re) => re.plus(sub.build(re)), repeat(sub.meaning, 1, Infinity)],
    opt: [(re) => re.opt(sub.build(re)), repeat(sub.meaning, 0, 1)],
    comp: [(re) => re.comp(sub.build(re)), not(sub.meaning)],
    pow: [(re) => re.pow(sub.build(re), min), repeat(sub.meaning, min, min)],
    loop: [(re) => re.loop(sub.build(re), min, max), repeat(sub.meaning, min, max)],
    atLeast: [(re) => re.loop(sub.build(re), min), repeat(sub.meaning, min, Infinity)],
  };
}

function combine(name: string, subs: Recipe[], min: number, max: number): Recipe {
  const [left, right] = subs;
  const items = subs.map((sub) => sub.meaning);
  if (name === "diff") {
    const meaning = { kind: "intersection", items: [left.meaning, not(right.meaning)] };
    return recipe((re) => re.diff(left.build(re), right.build(re)), meaning);
  }
  if (!["concat", "union", "inter"].includes(name)) return recipe(...unary(left, min, max)[name]);
  return recipe((re) => re[name](subs.map((sub) => sub.build(re))), {
    kind: name.replace("inter", "intersection"),
    items,
  });
}

const names = fc.constantFrom(
  ...["concat", "concat", "concat", "union", "union", "union", "inter", "diff"],
  ...["star", "plus", "opt", "comp", "pow", "loop", "atLeast"],
);
const step = fc.tuple(names, fc.array(fc.nat(3), { minLength: 2, maxLength: 3 }), count, count);

/** Each step combines some of the latest terms, so equal operands, which most laws need, are common. */
export const recipes: fc.Arbitrary<Recipe> = fc
  .tuple(fc.array(leaves, { minLength: 2, maxLength: 4 }), fc.array(step, { maxLength: 7 }))
  .map(([first, steps]) => {
    const made = [...first];
    for (const [name, distances, min, max] of steps) {
      const subs = distances.map((distance) => made[made.length - 1 - (distance % made.length)]);
      made.push(combine(name, subs, min, max));
    }
    return made[made.length - 1];
  });

/** The `WORDS` that pass a test, in a form that is quick to compare. */
export function wordsWhere(test: (word: number[]) => boolean): string {
  return WORDS.filter(test)
    .join(" / ")
    .concat(test([]) ? " ε" : "");
}

/** The `WORDS` of an expression, in the form of `wordsWhere`. */
export function wordsOf(meaning: Expression): string {
  return wordsWhere((word) => naiveAccepts(meaning, word));
}
