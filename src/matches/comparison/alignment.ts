// Most edits leave a backreference and its group alone. Those can then be paired up as opaque steps, and only the regular
// parts between them need a search.
import { fold } from "../../core/fold.js";
import type { Budget } from "../../core/limits.js";
import { Bounds } from "../../pattern/backreferences/bounds.js";
import { CaptureFlow, readersIn } from "../../pattern/backreferences/flow.js";
import { simplified } from "../../pattern/backreferences/simplify.js";
import { choice, EMPTY, look, repeat, rewrite, sequence } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { proceduralNodesOf } from "../../pattern/procedural.js";
import { childrenOf, type NodeOf, nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import { TextSpace } from "../text-space.js";
import { NodeTable } from "./node-table.js";
import { factorsOf, NormalForms } from "./normal-form.js";
import { beforeAnyRest, type Question, WHOLE_MATCH } from "./questions.js";
import { TagComparison } from "./tag-comparison.js";

/** That each match of the left pattern is one of the right, or that both find the same spans, or the same groups too. */
export type Claim = "included" | "sameSpans" | "sameGroups";

/** What stands around a pair of parts. */
interface Context {
  /** It matches wherever the rest of the left pattern does. */
  readonly after: readonly PatternNode[];
  /** The rest succeeds everywhere, so it does not matter where a match ends. */
  readonly isLast: boolean;
  /** Nor does it matter where it starts. */
  readonly isFirst?: boolean;
}

type Pair = readonly [left: PatternNode, right: PatternNode];

const AT_END: Context = { after: [], isLast: true };
const ENDS_AT_MARK: Question = {
  ...WHOLE_MATCH,
  marks: "one",
  extend: (root, space) => sequence([root, space.atMark]),
};

/**
 * Whether a claim about two patterns can be proved part by part, from every place. It says no where it cannot tell. With
 * `retries`, a match may be rejected for being empty.
 */
export function provesByAlignment(
  trees: readonly PatternTree[],
  claim: Claim,
  budget: Budget,
  retries = false,
): boolean {
  const [left, right] = trees;
  const rulesOf = ({ semantics: rules, codeUnits, sticky }: PatternTree) =>
    String([
      rules.emptyIteration,
      rules.exitsAtLeastCount,
      rules.clearsGroups,
      rules.unsetReference,
      rules.emptyMatch,
      codeUnits,
      sticky,
    ]);
  if (rulesOf(left) !== rulesOf(right)) return false;
  if (trees.some(({ compiled }) => proceduralNodesOf(compiled).length > 0)) return areOneTree(trees, budget);
  const forms = new NormalForms(new TextSpace(trees).alphabet, budget);
  const [a, b] = trees.map((tree) => {
    const root = claim === "sameGroups" ? simplified(tree) : withReadGroupsOnly(simplified(tree));
    return forms.of(root, tree.semantics, () => true);
  });
  const alignment = new Alignment(left, [a, b], budget, claim === "sameGroups" ? { counts: () => true } : WHOLE_MATCH);
  return claim === "included"
    ? alignment.includes([a, b], { ...AT_END, isFirst: !left.sticky })
    : alignment.agree([a, b], { after: [], isLast: !retries });
}

/** The laws of the normal form do not hold for calls and verbs, so such trees may differ only in how they are spelt. */
function areOneTree(trees: readonly PatternTree[], budget: Budget): boolean {
  const table = new NodeTable(budget);
  const [left, right] = trees.map(({ compiled }) =>
    rewrite(compiled, (node) => (node.kind === "group" && !node.isPattern ? node.body : table.intern(node))),
  );
  return left === right;
}

/** Drops the groups that nothing reads, and numbers the others from 1. */
function withReadGroupsOnly(root: PatternNode): PatternNode {
  const read = [...readersIn(root).keys()].sort((a, b) => a - b);
  const numberOf = (group: number): number => read.indexOf(group) + 1;
  return rewrite(root, (node) => {
    if (node.kind === "capture") return numberOf(node.index) > 0 ? { ...node, index: numberOf(node.index) } : node.body;
    if (node.kind === "backreference") return { ...node, groups: node.groups.map(numberOf) };
    return node.kind === "conditional" ? { ...node, group: numberOf(node.group) } : node;
  });
}

class Alignment {
  readonly #tree: PatternTree;
  readonly #roots: Pair;
  readonly #budget: Budget;
  readonly #question: Question;
  readonly #bounds: readonly Bounds[];
  readonly #flow: CaptureFlow;
  readonly #facts = new PathFacts();
  readonly #opaque = new Map<PatternNode, boolean>();
  #reversed: Alignment | undefined = undefined;

  constructor(tree: PatternTree, roots: Pair, budget: Budget, question: Question) {
    this.#tree = tree;
    this.#roots = roots;
    this.#budget = budget;
    this.#question = question;
    this.#bounds = roots.map((root) => new Bounds(tree, root));
    this.#flow = new CaptureFlow(choice(roots), tree.semantics);
  }

  /** Whether the right part can take every stretch that the left can, and leave the same in the groups that are read. */
  includes(pair: Pair, context: Context): boolean {
    if (pair[0] === pair[1]) return true;
    return (
      (pair.some((part) => this.#isOpaque(part)) && this.#includesInside(pair, context)) ||
      this.#includesByBounds(pair, context)
    );
  }

  /** Whether the two parts end at the same places in the same order, and with the same groups. */
  agree(pair: Pair, context: Context): boolean {
    const [left, right] = pair;
    if (left === right) return true;
    if (!pair.some((part) => this.#isOpaque(part))) return this.#agreeBySearch(pair, context);
    const isPivot = (item: PatternNode) => this.#isOpaque(item);
    if (pair.some(({ kind }) => kind === "sequence"))
      return this.#inSequence(pair, context, isPivot, (each, around) => this.agree(each, around));
    if (pair.some(({ kind }) => kind === "choice")) {
      return aligned(pair.map(alternativesOf), isPivot, choice)?.every((each) => this.agree(each, context)) ?? false;
    }
    if (left.kind === "repeat" && right.kind === "repeat") {
      const shapeOf = ({ min, max, greed, body }: NodeOf<"repeat">) =>
        String([min, max, greed, nodesOf(body).flatMap((node) => (node.kind === "capture" ? [node.index] : []))]);
      return (
        shapeOf(left) === shapeOf(right) && this.agree([left.body, right.body], this.#inLoop(left, right, context))
      );
    }
    if (left.kind === "look" && right.kind === "look" && areLikeLookaheads(left, right)) {
      const bodies: Pair = [left.body, right.body];
      const leavesGroups = !left.negated && bodies.some((body) => nodesOf(body).some(({ kind }) => kind === "capture"));
      return leavesGroups ? this.agree(bodies, AT_END) : this.includes(bodies, AT_END) && this.#isIncluded(bodies);
    }
    if (left.kind === "atomic" && right.kind === "atomic") return this.agree([left.body, right.body], AT_END);
    return (
      left.kind === "capture" &&
      right.kind === "capture" &&
      left.index === right.index &&
      this.agree([left.body, right.body], context)
    );
  }

  #includesInside(pair: Pair, context: Context): boolean {
    const [left, right] = pair;
    if (left.kind === "choice") return left.items.every((item) => this.includes([item, right], context));
    if (right.kind === "choice") return right.items.some((item) => this.includes([left, item], context));
    if (pair.some(({ kind }) => kind === "sequence")) {
      const byBounds = (each: Pair, around: Context) => each[0] === each[1] || this.#includesByBounds(each, around);
      const isFixed = (item: PatternNode) => item.kind === "backreference" || this.#writes(item);
      return [(item: PatternNode) => this.#isOpaque(item), isFixed].some((isPivot) =>
        this.#inSequence(pair, context, isPivot, (each, around) =>
          isPivot(each[0]) ? this.includes(each, around) : byBounds(each, around),
        ),
      );
    }
    if (left.kind === "repeat" && right.kind === "repeat") {
      // An iteration that the left must take may be one that the right rejects for being empty.
      const writesOf = (node: PatternNode) => String([...this.#flow.of(node).writes].sort());
      const runsAlike =
        writesOf(left) === writesOf(right) && (left.min === right.min || this.#facts.consumes(left.body));
      const fits = runsAlike && left.min >= right.min && left.max <= right.max;
      return fits && this.includes([left.body, right.body], this.#inLoop(left, right, context));
    }
    if (
      left.kind === "look" &&
      right.kind === "look" &&
      areLikeLookaheads(left, right) &&
      !pair.some((part) => this.#writes(part))
    ) {
      return left.negated ? this.#isIncluded([left.body, right.body]) : this.includes([left.body, right.body], AT_END);
    }
    const inside = { ...context, isFirst: false };
    return (
      left.kind === "capture" &&
      right.kind === "capture" &&
      left.index === right.index &&
      this.includes([left.body, right.body], inside)
    );
  }

  /** `includes` the other way round, for the bodies of two lookaheads. */
  #isIncluded([left, right]: Pair): boolean {
    this.#reversed ??= new Alignment(this.#tree, [this.#roots[1], this.#roots[0]], this.#budget, this.#question);
    return this.#reversed.includes([right, left], AT_END);
  }

  #inSequence(
    pair: Pair,
    context: Context,
    isPivot: (item: PatternNode) => boolean,
    holds: (pair: Pair, context: Context) => boolean,
  ): boolean {
    const pairs = aligned(pair.map(factorsOf), isPivot, sequence)?.filter(
      ([left, right]) => left !== EMPTY || right !== EMPTY,
    );
    return (
      pairs?.every((each, at) => {
        const after = [...pairs.slice(at + 1).map(([left]) => left), ...context.after];
        return holds(each, {
          after,
          isLast: context.isLast && at === pairs.length - 1,
          isFirst: context.isFirst && at === 0,
        });
      }) ?? false
    );
  }

  #inLoop(left: NodeOf<"repeat">, right: NodeOf<"repeat">, { after, isLast }: Context): Context {
    const mayStop = left.min <= 1 && this.#facts.consumes(left.body) && this.#facts.consumes(right.body);
    return { after: [repeat(left.body, 0, Infinity), ...after], isLast: isLast && mayStop };
  }

  #includesByBounds(pair: Pair, context: Context): boolean {
    if (pair.some((part) => this.#writes(part))) return false;
    const [left, right] = pair.map((part, side) => {
      const bound = this.#bounds[side].relaxed(part, side === 0 ? "upper" : "lower");
      if (context.isLast) return look("ahead", false, bound);
      return sequence([context.isFirst ? look("behind", false, bound) : bound, this.#restOf(context)]);
    });
    return this.#isSame([choice([left, right]), right], ENDS_AT_MARK);
  }

  #agreeBySearch(pair: Pair, context: Context): boolean {
    if (context.isLast) return this.#isSame(pair, this.#question);
    const [left, right] = pair.map((part) => sequence([part, this.#restOf(context)]));
    return beforeAnyRest(this.#question).every((question) => this.#isSame([left, right], question));
  }

  #restOf({ after }: Context): PatternNode {
    const rest = this.#bounds[0].relaxed(sequence(after), "upper");
    return look(
      "ahead",
      false,
      rewrite(rest, (node) => (node.kind === "capture" ? node.body : node)),
    );
  }

  #isSame(pair: Pair, question: Question): boolean {
    const trees = pair.map((compiled) => ({ ...this.#tree, compiled }));
    return new TagComparison(trees, question, this.#budget).findDifference("sticky") === undefined;
  }

  #writes(node: PatternNode): boolean {
    return this.#flow.of(node).writes.size > 0;
  }

  /** Whether a part reads a group, or sets one that is read. */
  #isOpaque(root: PatternNode): boolean {
    const combine = (node: PatternNode, children: boolean[]): boolean =>
      children.includes(true) ||
      node.kind === "backreference" ||
      node.kind === "conditional" ||
      (node.kind === "capture" && this.#flow.readers.has(node.index));
    return fold(root, childrenOf, combine, this.#opaque);
  }
}

function alternativesOf(node: PatternNode): readonly PatternNode[] {
  return node.kind === "choice" ? node.items : [node];
}

function areLikeLookaheads(left: NodeOf<"look">, right: NodeOf<"look">): boolean {
  return left.direction === "ahead" && right.direction === "ahead" && left.negated === right.negated;
}

/** Pairs up the pivots of two lists, and the runs between them, if both lists have equally many. */
function aligned(
  lists: readonly (readonly PatternNode[])[],
  isPivot: (item: PatternNode) => boolean,
  join: (run: readonly PatternNode[]) => PatternNode,
): Pair[] | undefined {
  const [left, right] = lists.map((items) => {
    const runs: PatternNode[][] = [[]];
    for (const item of items) {
      if (isPivot(item)) runs.push([item], []);
      else runs[runs.length - 1].push(item);
    }
    return runs;
  });
  if (left.length !== right.length) return undefined;
  const isSame = (a: readonly PatternNode[], b: readonly PatternNode[]) =>
    a.length === b.length && a.every((item, i) => item === b[i]);
  return left.map((run, at) => {
    const part = join(run);
    return [part, isSame(run, right[at]) ? part : join(right[at])];
  });
}
