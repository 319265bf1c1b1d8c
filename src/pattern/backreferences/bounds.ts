// A backreference to a group with many possible texts is not regular, but it lies between two things that are. From above,
// it matches no more than a copy of its group does. From below, the group can be kept to a few chosen texts.
import { CODE_POINTS, CODE_UNITS } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import type { Sequence } from "../../unicode/string-table.js";
import { atomic, choice, EMPTY, FAIL, oneOf, repeat, sequence, withAtomicRepeats, withChildren } from "../build.js";
import { calledBodiesOf } from "../calls.js";
import { isProcedural, type ProceduralNode, proceduralNodesOf } from "../procedural.js";
import {
  type CaseFold,
  childrenOf,
  groupsReadBy,
  type NodeOf,
  nodesOf,
  type PatternNode,
  type PatternTree,
} from "../tree.js";
import { CaptureFlow, type Groups, NO_GROUPS } from "./flow.js";
import { simplified } from "./simplify.js";

/** An `upper` bound has every path of the pattern, and a `lower` bound has only paths of the pattern. */
export type Side = "upper" | "lower";

/** A tree that can be expanded, and whether a lower bound has every path on which its groups hold the chosen texts. */
export interface Bound {
  readonly root: PatternNode;
  readonly isComplete: boolean;
}

/** A group with more possible texts than this is kept to chosen ones. One with fewer is expanded in full. */
const MAX_NARROW_TEXTS = 64;
/** Through how many calls, each inside the one before, a bound follows the called groups. */
const MAX_CALL_CHAIN = 3;
const ASCII = /* @__PURE__ */ IntervalSet.range(0, 0x7f);

const opposite = (side: Side): Side => (side === "upper" ? "lower" : "upper");

/** Regular bounds on a pattern and on its parts. The order of their paths means nothing. */
export class Bounds {
  /** The pattern, with no possessive repeats. */
  readonly root: PatternNode;
  /** The groups that a backreference reads, and that can hold many texts. */
  readonly wideGroups: Groups;
  readonly #alphabet: IntervalSet;
  readonly #anything: PatternNode;
  readonly #procedural: readonly ProceduralNode[];
  readonly #flow: CaptureFlow;
  /** The groups that may be unset where they are read, and then match the empty string. */
  readonly #optional: Groups;
  readonly #captures = new Map<number, NodeOf<"capture">[]>();
  readonly #copies = new Map<number, PatternNode>();

  constructor(tree: PatternTree, root: PatternNode = withAtomicRepeats(simplified(tree))) {
    this.root = root;
    this.#alphabet = tree.codeUnits ? CODE_UNITS : CODE_POINTS;
    this.#anything = repeat(oneOf(this.#alphabet), 0, Infinity);
    this.#procedural = proceduralNodesOf(root);
    // Without clearing, what is read before it is written is just what may be unset.
    this.#flow = new CaptureFlow(root, { ...tree.semantics, clearsGroups: false });
    this.#optional = tree.semantics.unsetReference === "fails" ? NO_GROUPS : this.#flow.of(root).reads;
    for (const node of nodesOf(root))
      if (node.kind === "capture") remember(this.#captures, node.index, () => []).push(node);
    const isWide = (group: number) =>
      this.#flow.spellingOf(group) && countTexts(this.textsOf(group)) > MAX_NARROW_TEXTS;
    this.wideGroups = new Set([...this.#flow.readers.keys()].filter(isWide));
  }

  /** A tree with no assertion or group that matches every text which the group can hold. */
  textsOf(group: number): PatternNode {
    return remember(this.#copies, group, () => {
      if (this.#procedural.some((node) => node.kind === "balance" && node.index === group)) return this.#anything;
      // This is what a reference inside the group itself finds.
      this.#copies.set(group, this.#anything);
      return choice((this.#captures.get(group) ?? []).map(({ body }) => this.#consumedBy(body)));
    });
  }

  /** Whether every path sets the group at most once, and neither a lookaround nor an atomic group is around it. */
  isSetPlainly(group: number): boolean {
    const isPlain = (node: PatternNode) =>
      node.kind !== "look" && node.kind !== "atomic" && !(node.kind === "repeat" && node.max > 1);
    const plain = isPlain(this.root) ? nodesOf(this.root, isPlain) : [];
    const captures = this.#captures.get(group) ?? [];
    return captures.length === 1 && plain.includes(captures[0]);
  }

  /** A bound on any part of the pattern that holds whatever the groups are, and has no backreference or atomic group. */
  relaxed(node: PatternNode, side: Side): PatternNode {
    return this.#bound(node, side, { relaxes: () => true, relaxesAtomic: () => true, restrict: (capture) => capture });
  }

  /** A bound on the pattern that is exact for narrow groups and, as far as it can be, where wide ones hold `values`. */
  withValues(side: Side, values: readonly Sequence[]): Bound {
    if (this.#procedural.length > 0) {
      const relaxesAtomic = (node: PatternNode) =>
        nodesOf(node).some((each) => isProcedural(each) || groupsReadBy(each).length > 0);
      const policy: Policy = { relaxes: () => true, relaxesAtomic, restrict: (capture) => capture };
      return { root: this.#bound(this.root, side, policy), isComplete: false };
    }
    const relaxed = new Set<number>();
    const collect = (node: PatternNode, at: Side): void => {
      if (node.kind === "capture" && at === "upper" && this.wideGroups.has(node.index)) relaxed.add(node.index);
      for (const child of childrenOf(node)) collect(child, node.kind === "look" && node.negated ? opposite(at) : at);
    };
    collect(this.root, side);
    let isComplete = relaxed.size === 0;
    const root = this.#bound(this.root, side, {
      relaxes: (group) => relaxed.has(group),
      // Which path comes first depends on all the paths, so none of them may be approximate.
      relaxesAtomic: (node) => {
        const inside = nodesOf(node);
        const isApproximate = (group: number) =>
          relaxed.has(group) ||
          (this.wideGroups.has(group) && this.#captures.get(group)?.some((each) => inside.includes(each)));
        const relaxes = inside.some((each) => groupsReadBy(each).some(isApproximate));
        isComplete &&= !relaxes;
        return relaxes;
      },
      restrict: (capture) => (this.wideGroups.has(capture.index) ? { ...capture, values } : capture),
    });
    return { root, isComplete };
  }

  #bound(node: PatternNode, side: Side, policy: Policy): PatternNode {
    if (isProcedural(node)) return this.#boundProcedural(node, side, policy);
    if (node.kind === "group" && node.isPattern) {
      // A verb on one path can keep any other from being tried.
      const verbs = this.#procedural.flatMap((each) => (each.kind === "verb" ? each.verb : []));
      if (verbs.length > 0 && side === "lower") return FAIL;
      if (verbs.includes("accept")) return this.#anything;
    }
    if (groupsReadBy(node).some(policy.relaxes)) {
      if (side === "lower") return FAIL;
      if (node.kind === "backreference") return this.#copyFor(node);
      return choice(childrenOf(node).map((item) => this.#bound(item, side, policy)));
    }
    if (node.kind === "atomic" && policy.relaxesAtomic(node)) {
      return side === "lower" ? FAIL : this.#bound(node.body, side, policy);
    }
    const inner = node.kind === "look" && node.negated ? opposite(side) : side;
    // A lookaround leaves the captures of its first match, as an atomic group does.
    const children = node.kind === "look" && this.#leavesCaptures(node) ? [atomic(node.body)] : childrenOf(node);
    const bounded = withChildren(
      node,
      children.map((child) => this.#bound(child, inner, policy)),
    );
    return bounded.kind === "capture" ? policy.restrict(bounded) : bounded;
  }

  /** A call is bounded by its group, and one that is a few calls deep by any text or by none. */
  #boundProcedural(node: ProceduralNode, side: Side, policy: Policy): PatternNode {
    if (node.kind === "keep") return EMPTY;
    if (node.kind !== "call") {
      return side === "lower" ? FAIL : node.kind === "balance" ? this.#bound(node.body, side, policy) : EMPTY;
    }
    policy.calls ??= { bodies: calledBodiesOf(this.root), bounds: new Map(), chain: 0 };
    const { calls } = policy;
    if (calls.chain >= MAX_CALL_CHAIN) return side === "upper" ? this.#anything : FAIL;
    return remember(calls.bounds, `${node.group} ${side} ${calls.chain}`, () => {
      calls.chain++;
      const bound = this.#bound(calls.bodies.get(node.group) ?? FAIL, side, policy);
      calls.chain--;
      return bound;
    });
  }

  #leavesCaptures(look: NodeOf<"look">): boolean {
    const { writes } = this.#flow.of(look);
    if (writes.size === 0) return false;
    const outside = nodesOf(this.root, (node) => node !== look);
    const isLooped = outside.some((node) => node.kind === "repeat" && node.max > 1 && nodesOf(node).includes(look));
    return isLooped || outside.some((node) => groupsReadBy(node).some((group) => writes.has(group)));
  }

  #copyFor({ groups, fold: caseFold }: NodeOf<"backreference">): PatternNode {
    const texts = choice(groups.map((group) => this.textsOf(group)));
    const copy = caseFold ? this.#consumedBy(texts, caseFold) : texts;
    return groups.some((group) => this.#optional.has(group)) ? choice([copy, EMPTY]) : copy;
  }

  #consumedBy(root: PatternNode, caseFold?: CaseFold): PatternNode {
    return fold<PatternNode, PatternNode>(
      root,
      (node) => (node.kind === "look" ? [] : childrenOf(node)),
      (node, children) => {
        if (node.kind === "chars")
          return oneOf(caseFold ? inAnyCase(node.set, caseFold).intersect(this.#alphabet) : node.set);
        if (node.kind === "backreference") return this.#copyFor(node);
        if (node.kind === "call") return this.#anything;
        if (node.kind === "repeat") return repeat(children[0], node.min, node.max);
        return node.kind === "choice" || node.kind === "conditional" ? choice(children) : sequence(children);
      },
    );
  }
}

/** What a bound makes of groups, of their readers, and of atomic groups. */
interface Policy {
  relaxes(group: number): boolean;
  relaxesAtomic(node: NodeOf<"atomic">): boolean;
  restrict(capture: NodeOf<"capture">): PatternNode;
  /** What is known of the called groups under this policy. */
  calls?: {
    readonly bodies: ReadonlyMap<number, PatternNode>;
    readonly bounds: Map<string, PatternNode>;
    chain: number;
  };
}

/** No fewer than the texts of a tree that has only characters, sequences, choices and repeats. */
function countTexts(root: PatternNode): number {
  return fold<PatternNode, number>(root, childrenOf, (node, counts) => {
    if (node.kind === "chars") return node.set.size;
    if (node.kind === "repeat")
      return (node.max - node.min + 1) * Math.max(counts[0], 1) ** Math.min(node.max, MAX_NARROW_TEXTS);
    return node.kind === "choice"
      ? counts.reduce((sum, n) => sum + n, 0)
      : counts.reduce((all, n) => all * Math.max(n, 1), 1);
  });
}

/** A set that holds every case of each member. For a large set it holds all that is beyond ASCII, which is quicker to tell. */
function inAnyCase(set: IntervalSet, caseFold: CaseFold): IntervalSet {
  if (set.size <= ASCII.size) return IntervalSet.unionAll([set, ...Array.from(set, caseFold)]);
  const ascii = [...ASCII].filter((code) => caseFold(code).overlaps(set));
  return IntervalSet.unionAll([set, IntervalSet.of(...ascii), CODE_POINTS.subtract(ASCII)]);
}
