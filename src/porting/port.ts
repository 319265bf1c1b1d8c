import { showString } from "../core/abbreviation.js";
import { optionsOf, requireSwitch } from "../core/arguments.js";
import { CODE_POINTS, CODE_UNITS } from "../core/characters.js";
import { IntervalSet } from "../core/interval-set.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Dialect, dialectNamed, type Source, treeOf } from "../dialects/registry.js";
import { inWholeCharacters } from "../dialects/writing/code-units/whole-characters.js";
import type { PatternText } from "../dialects/writing/pattern-writer.js";
import { NO_FLAGS, variantsOf, type WrittenFlags } from "../dialects/writing/printing/modes.js";
import { leastBy, readingCostOf } from "../dialects/writing/printing/print.js";
import { dangerOf, explosionError, linearEditOf } from "../language/explosions.js";
import { compareTrees } from "../matches/comparison/compare.js";
import { choice, look, oneOf, repeat, rewrite, sequence } from "../pattern/build.js";
import { withCallsExpanded, withoutLookConditionals } from "../pattern/calls.js";
import { orRefusal } from "../pattern/meaning.js";
import { nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";
import { withExactLineAnchors, withSplitCounts } from "./adapt.js";
import { withoutAtomicParts } from "./atomic.js";
import { mayStartInsideCharacter } from "./parts.js";
import { printTree } from "./print.js";
import { findDifference, withCountsAsSplit } from "./proof.js";
import { noNaturalForm } from "./refusal.js";
import { Target } from "./target.js";

const ASCII = /* @__PURE__ */ IntervalSet.range(0, 0x7f);
const PRINTABLE_ASCII = /* @__PURE__ */ IntervalSet.range(0x20, 0x7e);
const TEXT_START: PatternNode = { kind: "anchor", start: 0, end: 0, anchor: { type: "textStart" } };
/** By the standard it holds everywhere, so it needs no proof. In V8 it fails inside an astral character. */
const BETWEEN_CHARACTERS = /* @__PURE__ */ look("behind", false, choice([TEXT_START, oneOf(CODE_POINTS)]));

/** The options of `port`. */
export interface PortOptions extends Limits {
  /**
   * Write the plainer class even where it differs on rare characters: those that are new in Unicode 17, and the few whose
   * case or whose being white space the dialects disagree on. `differsOn` then shows one.
   */
  readonly approximate?: boolean;
}

/** A pattern in another dialect. */
export interface Ported {
  source: string;
  /** JavaScript's flags, or PHP's modifiers. The other dialects get theirs inline. */
  flags: string;
  /** A text in which the first match or one of its groups differs. It is absent if there is none. */
  differsOn?: string;
  /** Present if the source's engine never backtracks, this can take exponential time, and no edit was found that helps. */
  growth?: "exponential";
}

/**
 * The pattern in another dialect, with its structure, its groups and their names. Its first match and groups are proved to
 * be the same in every text that both dialects can be given, or else `differsOn` shows that they are not. Throws an
 * `UnsupportedError` for a part that has no natural form there, such as a lookahead in Go. A result that would
 * explode where the source does not is fixed, or has `growth`, or is refused with a `LimitError`.
 */
export function port(pattern: Source, dialect: Dialect, options?: PortOptions): Ported {
  const { approximate = false, timeoutMs, maxStates } = optionsOf(options);
  const budget = new Budget({ timeoutMs, maxStates });
  requireSwitch("approximate", approximate);
  dialectNamed(dialect);
  const tree = treeOf(pattern, options);
  if (tree.dialect === dialect) return { source: tree.source, flags: pattern.flags ?? "" };

  let target = new Target(tree, dialect, approximate, budget);
  const root = adapted(tree, target, approximate);
  let text = plainestText(tree, root, target);
  if (text === undefined) {
    // A backreference that ignores case needs JavaScript's `i` flag for all of the pattern.
    target = new Target(tree, dialect, true, budget);
    text = plainestText(tree, root, target);
  }
  if (text === undefined)
    throw noNaturalForm(tree, tree.written, `${target.title} cannot ignore case in only a part of this`);

  const result = target.read(text);
  if (result instanceof Error)
    throw noNaturalForm(tree, tree.written, `${target.title} refuses this: ${result.reason}`);
  const differsOn = findDifference(withCountsAsSplit(tree, target.writer.maxCount, budget), result, budget);
  if (differsOn !== undefined && dialectNamed(tree.dialect).refusesLoosePorts) refuseIfLoose(tree, result, target);
  if (target.writer.searchesInsideCharacters && mayStartInsideCharacter(target.build, result.written)) {
    text = plainestText(tree, sequence([BETWEEN_CHARACTERS, root]), target) as PatternText;
  }
  return { ...withoutExplosion(text, tree, target), ...(differsOn !== undefined && { differsOn }) };
}

/** Engines differ on unset groups and empty iterations, and a port that shows this in ordinary text is of no use. */
function refuseIfLoose(source: PatternTree, result: PatternTree, { title, build }: Target): void {
  // A comparison in code units takes no heed of the alphabet, so the guards keep out all other characters themselves.
  const guardsOf = ({ codeUnits }: PatternTree): PatternNode[] => {
    const all = codeUnits ? CODE_UNITS : CODE_POINTS;
    const [other, any] = [oneOf(all.subtract(PRINTABLE_ASCII)), repeat(oneOf(all), 0, Infinity)];
    return [look("behind", true, sequence([other, any])), look("ahead", true, sequence([any, other]))];
  };
  const [left, right] = [source, result].map((tree) => ({
    ...tree,
    alphabet: ASCII,
    compiled: sequence([...guardsOf(tree), tree.compiled]),
  }));
  const comparison = orRefusal(() => compareTrees(left, right, "first", build.budget));
  if (comparison instanceof Error || comparison.relation !== "spansDiffer") return;
  const reason = `written alike in ${title}, this finds another match in ${showString(comparison.text)}`;
  throw noNaturalForm(source, source.written, reason);
}

/** The result, with a fix if it explodes where the source does not. */
function withoutExplosion(text: PatternText, source: PatternTree, target: Target): Ported {
  const { budget } = target.build;
  const result = target.read(text) as PatternTree;
  if (dangerOf(result, budget) !== "explodes" || dangerOf(source, budget) !== "none") return text;
  const fixed = linearEditOf(result, budget);
  if (fixed) return fixed;
  if (!source.semantics.backtracks) return { ...text, growth: "exponential" };
  throw explosionError(target.title, text);
}

function adapted(tree: PatternTree, target: Target, approximate: boolean): PatternNode {
  const { maxCount, avoidQuirks, atomicParts } = target.writer;
  let root = withCallsExpanded(withoutLookConditionals(tree.written));
  if (!atomicParts) root = withoutAtomicParts(tree, root, target);
  if (target.writer.hasLookarounds && !approximate) root = withExactLineAnchors(root);
  if (tree.codeUnits && target.writer.alphabet !== CODE_UNITS) root = inWholeCharacters(root);
  root = avoidQuirks?.(root) ?? root;
  if (tree.sticky) {
    const anchored = rewrite(root, (node) => (node.kind === "searchStart" ? TEXT_START : node));
    root = anchored === root ? sequence([TEXT_START, root]) : anchored;
  }
  return maxCount === undefined ? root : withSplitCounts(root, maxCount, target.build.budget);
}

/** The pattern under the flags that make it plainest, or `undefined` if no flags let the target say it. */
function plainestText(tree: PatternTree, root: PatternNode, target: Target): PatternText | undefined {
  const nodes = nodesOf(root);
  const mayHelp: Record<keyof WrittenFlags, boolean> = {
    ignoreCase: target.ignoresCase,
    multiline: nodes.some((node) => node.kind === "anchor" && /line(?:Start|End)/i.test(node.anchor.type)),
    dotAll: nodes.some((node) => node.kind === "chars" && tree.alphabet.isSubsetOf(node.set)),
    ascii: true,
  };
  const flags = target.writer.patternFlags.filter((flag) => mayHelp[flag]);
  const texts = variantsOf(NO_FLAGS, flags).flatMap((mode) => {
    const text = printTree(tree, root, target, mode);
    return text === undefined ? [] : target.writer.withFlags(text, mode);
  });
  return leastBy(texts, (text) => readingCostOf(text.source) + text.flags.length);
}
