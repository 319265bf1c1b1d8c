// PCRE2 steps back by the length of each branch of a lookbehind, and then runs that branch forwards.
import { CODE_POINTS } from "../../core/characters.js";
import { remember } from "../../core/remember.js";
import { choice, FAIL, look, oneOf, repeat, rewrite, sequence } from "../../pattern/build.js";
import { calledBodiesOf } from "../../pattern/calls.js";
import { childrenOf, type Extent, type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { checkLimit } from "../reading/limits.js";
import type { PcreScanner } from "./errors.js";

/** The greatest length of a branch. */
const MAX_WIDTH = 65_535;

/** What lengths depend on, besides the tree. */
export interface LengthRules {
  /** Whether groups may share a number, so that a backreference has no known length. */
  readonly sharesNumbers: boolean;
  /** Where each `(?(DEFINE)…)` starts. */
  readonly definitions: ReadonlySet<number>;
}

const isLookbehind = (node: PatternNode): node is NodeOf<"look"> =>
  node.kind === "look" && node.direction === "behind" && node.end > node.start;
const branchesOf = ({ body }: NodeOf<"look">) => (body.kind === "choice" ? body.items : [body]);

/** Throws a `PatternError` for a lookbehind that has a branch of no one length. */
export function checkLookbehinds(root: PatternNode, rules: LengthRules, scanner: PcreScanner): void {
  const lookbehinds = nodesOf(root).filter(isLookbehind);
  const lengths = lookbehinds.length > 0 ? new Lengths(root, rules) : undefined;
  for (const node of lookbehinds) {
    for (const length of branchesOf(node).map((branch) => lengths?.of(branch) ?? 0)) {
      if (Number.isNaN(length)) throw scanner.error("LookbehindWidthVaries", node.start, node.end);
      if (length > MAX_WIDTH) throw scanner.error("LookbehindTooWide", node.start, node.end);
    }
  }
}

/** The tree with `(?<=(?=x).{n})` in place of each `(?<=x)` in which the direction can show. */
export function withForwardLookbehinds(root: PatternNode, rules: LengthRules): PatternNode {
  if (!nodesOf(root).some(isLookbehind)) return root;
  const lengths = new Lengths(root, rules);
  return rewrite(root, (node, original) => {
    if (!isLookbehind(node) || !nodesOf(node).some(showsDirection)) return node;
    const written = branchesOf(original as NodeOf<"look">);
    const branches = branchesOf(node).map((branch, at) => {
      const length = lengths.of(written[at]);
      return sequence([look("ahead", false, branch), repeat(oneOf(CODE_POINTS), length, length)]);
    });
    return written.some((branch) => Number.isNaN(lengths.of(branch))) ? node : { ...node, body: choice(branches) };
  });
}

function showsDirection(node: PatternNode): boolean {
  if (node.kind === "repeat") return node.max > 1 && nodesOf(node).some(({ kind }) => kind === "capture");
  return ["backreference", "call", "conditional", "lookConditional"].includes(node.kind);
}

/** The lengths of parts as PCRE2 works them out. `NaN` stands for one that varies, and spreads by itself. */
class Lengths {
  readonly #rules: LengthRules;
  readonly #bodies: ReadonlyMap<number, PatternNode>;
  readonly #known = new Map<PatternNode, number>();
  #depth = 0;

  constructor(root: PatternNode, rules: LengthRules) {
    this.#rules = rules;
    this.#bodies = calledBodiesOf(root);
  }

  of(node: PatternNode): number {
    return remember(this.#known, node, () => {
      // This is what a part finds that refers to itself by way of others.
      this.#known.set(node, Number.NaN);
      // Each level of groups has up to four nodes.
      checkLimit("nestingDepth", ++this.#depth / 4);
      const length = this.#measure(node);
      this.#depth--;
      return length;
    });
  }

  #measure(node: PatternNode): number {
    switch (node.kind) {
      case "chars":
        // An empty class that is not written only switches a branch off.
        return node.end === 0 && node.set.isEmpty ? 0 : 1;
      case "look":
        return 0;
      case "backreference":
        return this.#rules.sharesNumbers ? Number.NaN : this.#ofGroup(node.groups[0], node);
      case "call":
        return this.#ofGroup(node.group, node);
      case "choice":
        return this.#ofBranches(node.items);
      case "conditional":
      case "lookConditional": {
        const [ifTrue, ifFalse] = node.items.slice(-2);
        // A second branch that is left out does not count.
        const isLeftOut = ifFalse.start === ifTrue.end && ifFalse.end === ifFalse.start;
        return this.#ofBranches(isLeftOut ? [ifTrue] : [ifTrue, ifFalse]);
      }
      case "repeat": {
        const { body, min, max, start } = node;
        if (body.kind === "look" && body.direction === "ahead") return 0;
        if (max === 0 && this.#rules.definitions.has(start)) return 0;
        return min === max ? min * this.of(body) : Number.NaN;
      }
      default: {
        const items = childrenOf(node);
        const end = items.findIndex(endsBranch);
        return (end < 0 ? items : items.slice(0, end)).reduce((sum, item) => sum + this.of(item), 0);
      }
    }
  }

  /** The length of a group is not known inside it. */
  #ofGroup(group: number, { start }: Extent): number {
    const body = this.#bodies.get(group) ?? FAIL;
    return body.start <= start && start < body.end ? Number.NaN : this.of(body);
  }

  #ofBranches(branches: readonly PatternNode[]): number {
    const [first = 0, ...others] = branches.map((branch) => this.of(branch));
    return others.every((length) => length === first) ? first : Number.NaN;
  }
}

function endsBranch(node: PatternNode): boolean {
  return (node.kind === "group" && node.body === FAIL) || (node.kind === "verb" && node.verb === "accept");
}
