import { ASTRAL, CODE_POINTS } from "../core/characters.js";
import { UnsupportedError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
import type { Budget } from "../core/limits.js";
import { Language } from "../language/language.js";
import { compareTrees } from "../matches/comparison/compare.js";
import { NormalForms } from "../matches/comparison/normal-form.js";
import { PatternFinder } from "../matches/execution/pattern-finder.js";
import { oneOf, repeat, rewrite } from "../pattern/build.js";
import { matchedTextOf, orRefusal } from "../pattern/meaning.js";
import { PathFacts } from "../pattern/path-facts.js";
import { placesOf } from "../pattern/places.js";
import { Samples } from "../pattern/samples.js";
import type { PatternTree } from "../pattern/tree.js";
import { withSplitCounts } from "./adapt.js";
import { runAlike } from "./same-tree.js";

const ASTRAL_SAMPLE = /* @__PURE__ */ IntervalSet.of(0x1f600);
/** For a count up to this, the search is quick, and its text is the shorter. */
const MAX_SHORT_RUN = 4;
/** Astral characters are tried at so many places of a pattern, and at so many of each sample. */
const MAX_GUESSES = 12;

/** A text in which the first matches of two patterns differ, or `undefined` if it is proved that there is none. */
export function findDifference(left: PatternTree, right: PatternTree, budget: Budget): string | undefined {
  const guesses = left.codeUnits
    ? [overlongAstralRun(right, budget) ?? []].flat()
    : right.codeUnits
      ? astralSamples(left, budget)
      : [];
  const finders = guesses.length > 0 ? [left, right].map((tree) => new PatternFinder(tree, budget)) : [];
  for (const guess of guesses) {
    const [a, b] = finders.map((finder) => finder.find(guess, "first", 0, budget));
    if (JSON.stringify(a) !== JSON.stringify(b)) return guess;
  }
  // No automaton holds `(\w+) \1`, but both engines run it step for step alike.
  const isWide = (tree: PatternTree) => orRefusal(() => matchedTextOf(tree)) instanceof UnsupportedError;
  if ((isWide(left) || isWide(right)) && runAlike(left, right, budget)) return undefined;
  const comparison = compareTrees(left, right, "first", budget);
  return comparison.relation === "same" ? undefined : comparison.text;
}

/**
 * The tree with those counts split that a law allows, since a search through a thousand iterations is slow. If x has one path
 * and consumes, x{a,b} x{c,d} tries the same ends as x{a+c,b+d}, and first comes to each in the same order.
 */
export function withCountsAsSplit(tree: PatternTree, maxCount: number | undefined, budget: Budget): PatternTree {
  if (maxCount === undefined) return tree;
  const facts = new PathFacts();
  const normal = new NormalForms(CODE_POINTS, budget).of(tree.compiled, tree.semantics, () => true);
  const compiled = withSplitCounts(normal, maxCount, budget, (body) => facts.consumes(body) && !facts.chooses(body));
  return compiled === normal ? tree : { ...tree, compiled };
}

/**
 * A match in which each long count is filled with astral characters, too many for it in code units. A search takes long to
 * come upon such a text.
 */
function overlongAstralRun(tree: PatternTree, budget: Budget): string | undefined {
  const compiled = rewrite(tree.compiled, (node) => {
    if (node.kind !== "repeat" || node.max <= MAX_SHORT_RUN || node.max === Infinity) return node;
    const count = Math.max(node.min, Math.floor(node.max / 2) + 1);
    const isRun = node.body.kind === "chars" && ASTRAL_SAMPLE.isSubsetOf(node.body.set);
    return isRun ? repeat(oneOf(ASTRAL_SAMPLE), count, count) : node;
  });
  if (compiled === tree.compiled) return undefined;
  return Language.ofTree({ ...tree, compiled }, false).example(budget.remainder);
}

/** Texts with an astral member of a class or of a word. A property has hundreds of pairs, which a search in code units is slow on. */
function astralSamples(tree: PatternTree, budget: Budget): string[] {
  const { written } = tree;
  const samples = new Samples(written);
  const found = placesOf(written).flatMap((place) => {
    const { node } = place;
    const set =
      node.kind === "chars" ? node.set : node.kind === "anchor" && "word" in node.anchor ? node.anchor.word : undefined;
    const code = set?.intersect(ASTRAL).min;
    return code === undefined ? [] : { place, character: String.fromCodePoint(code) };
  });
  const example =
    found.length > 0 ? orRefusal(() => Language.ofTree(tree, false).example(budget.remainder)) : undefined;
  const bases = found.slice(0, MAX_GUESSES).flatMap(({ place, character }) =>
    [samples.plain(place, 0), ...(typeof example === "string" ? [example] : [])].map((text) => ({
      sample: [...text],
      character,
    })),
  );
  return bases.flatMap(({ sample, character }) => {
    const places = Array.from({ length: Math.min(sample.length + 1, MAX_GUESSES) }, (_, at) => at);
    return [1, 0].flatMap((replaced) => places.map((at) => sample.toSpliced(at, replaced, character).join("")));
  });
}
