// An atomic group keeps the first path that gets through it. A path is the first exactly if, at each choice on its way,
// no better way on would get through. That is a negative lookaround, so the group can be written without order.
import { remember } from "../core/remember.js";
import type { Allowance } from "./allowance.js";
import type { CaptureFlow } from "./backreferences/flow.js";
import { asAtomic, choice, EMPTY, FAIL, inOrder, look, repeat, sequence, withChildren } from "./build.js";
import { PathFacts } from "./path-facts.js";
import { childrenOf, type Direction, type NodeOf, type PatternNode, type Semantics } from "./tree.js";

/** Some of a node's paths, which follow one another in priority and either all consume something or none does. */
interface Paths {
  readonly node: PatternNode;
  readonly consume: boolean;
}

/** What guarding one way makes: a lookaround and the sequences around it, here and again as expressions. */
const NODES_PER_WAY = 10;

/** How deep a tree may be, with those that are derived from it on the way. It bounds the recursion. */
const MAX_DEPTH = 1000;

const STOP: Paths = { node: EMPTY, consume: false };

/** Rewrites trees that are matched in one direction so that only their first path can match. */
export class FirstPath {
  readonly #direction: Direction;
  readonly #semantics: Semantics;
  readonly #flow: CaptureFlow;
  readonly #allowance: Allowance;
  readonly #facts = new PathFacts();
  readonly #peeled = new Map<PatternNode, PatternNode>();
  #depth = 0;

  constructor(direction: Direction, semantics: Semantics, flow: CaptureFlow, allowance: Allowance) {
    this.#direction = direction;
    this.#semantics = semantics;
    this.#flow = flow;
    this.#allowance = allowance;
  }

  /** A tree that has, of the paths of `node` after which `rest` matches, only the first. It may have some after which it does not. */
  of(node: PatternNode, rest: PatternNode = EMPTY): PatternNode {
    return this.#descend(() => (this.#facts.chooses(node) ? this.#firstOf(node, rest) : node));
  }

  /**
   * A tree with the same paths as a loop that `exitsAtLeastCount` bears on, with one iteration written apart. It is
   * `undefined` for any other loop.
   */
  peeled(node: NodeOf<"repeat">): PatternNode | undefined {
    const { body, min, max, greed } = node;
    const rule = this.#semantics.exitsAtLeastCount;
    if (rule === undefined || min === max || this.#facts.consumes(body)) return undefined;
    const isCopied = rule === "ifUnbounded" && max < Infinity;
    if (isCopied ? max - min === 1 : min === 0) return undefined;
    return remember(this.#peeled, node, () => {
      const times = (least: number, most: number) => (most === 0 ? EMPTY : { ...node, min: least, max: most });
      if (isCopied) {
        const more = this.#then(body, times(0, max - min - 1));
        return this.#then(times(min, min), choice(greed === "lazy" ? [EMPTY, more] : [more, EMPTY]));
      }
      return this.#then(times(min - 1, min - 1), this.exitingIfEmpty(body, times(0, max - min)));
    });
  }

  /** The paths of an iteration, of which only those that consume something go on to `rest`. */
  exitingIfEmpty(body: PatternNode, rest: PatternNode): PatternNode {
    return choice(this.#split(body).map((way) => (way.consume ? this.#then(way.node, rest) : way.node)));
  }

  #descend<Result>(work: () => Result): Result {
    this.#allowance.spend(1);
    if (this.#depth >= MAX_DEPTH) this.#allowance.refuse("AtomicGroupTooLarge");
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  #firstOf(node: PatternNode, rest: PatternNode): PatternNode {
    switch (node.kind) {
      case "sequence": {
        let after = rest;
        const fromLast = inOrder(this.#direction, node.items).toReversed();
        const firsts = fromLast.map((item) => {
          const first = this.of(item, after);
          after = this.#then(item, after);
          return first;
        });
        return sequence(inOrder(this.#direction, firsts.reverse()));
      }
      case "choice":
        return choice(this.#guarded(node.items, () => rest));
      case "repeat":
        return this.#loop(node, rest);
      case "capture":
        // A lookaround inside the group cannot tell what the group will hold.
        if (this.#flow.of(rest, this.#direction).reads.has(node.index))
          this.#allowance.refuse("BackreferenceInAtomicGroup");
        return { ...node, body: this.of(node.body, rest) };
      default:
        return withChildren(
          node,
          childrenOf(node).map((child) => this.of(child, rest)),
        );
    }
  }

  /** Each way with only its first path, and only where no earlier way leads on. */
  #guarded(ways: readonly PatternNode[], restAfter: (index: number) => PatternNode): PatternNode[] {
    let noBetter = EMPTY;
    this.#allowance.spend(NODES_PER_WAY * ways.length);
    return ways.map((way, index) => {
      const guarded = this.#then(noBetter, this.of(way, restAfter(index)));
      noBetter = sequence([noBetter, look(this.#direction, true, this.#then(way, restAfter(index)))]);
      return guarded;
    });
  }

  #loop(node: NodeOf<"repeat">, rest: PatternNode): PatternNode {
    const { body, min, max, greed } = node;
    const peeled = this.peeled(node);
    if (peeled) return this.of(peeled, rest);
    if (body.kind === "chars" && greed === "greedy" && rest === EMPTY) {
      const short = this.#then(repeat(body, min, max - 1), look(this.#direction, true, body));
      return max === Infinity ? short : choice([repeat(body, max, max), short]);
    }
    const iterations = (least: number, most: number): PatternNode =>
      most === 0 ? EMPTY : { ...node, min: least, max: most };
    const ways = this.#waysOn(node);
    const wayNodes = ways.map((way) => way.node);
    // The ways that iterate, and those that leave, when at most `most` more iterations may follow.
    const guardedWays = (most: number): PatternNode[] => {
      const again = this.#then(iterations(0, most), rest);
      return this.#guarded(wayNodes, (index) => (ways[index].consume ? again : rest));
    };

    let tail = EMPTY;
    if (max === Infinity) {
      const guarded = guardedWays(Infinity);
      const those = (consume: boolean) => choice(guarded.filter((_, index) => ways[index].consume === consume));
      tail = this.#then(repeat(those(true), 0, Infinity), those(false));
    } else {
      for (let most = 0; most < max - min; most++) {
        const later = tail;
        tail = choice(guardedWays(most).map((way, index) => (ways[index].consume ? this.#then(way, later) : way)));
      }
    }
    if (!this.#facts.chooses(body)) return this.#then(iterations(min, min), tail);
    for (let left = 0; left < min; left++) {
      const iteration = this.of(body, this.#then(iterations(left, max - min + left), rest));
      tail = this.#then(this.#asIteration(iteration), tail);
    }
    return tail;
  }

  /** What a loop can do once it has its least count, in order of priority. A way that consumes iterates. */
  #waysOn({ body, greed }: NodeOf<"repeat">): Paths[] {
    const iterations = this.#split(body)
      .filter(({ consume }) => consume || this.#semantics.emptyIteration === "exits")
      .map(({ node, consume }) => ({ node: this.#asIteration(node, body), consume }));
    return greed === "lazy" ? [STOP, ...iterations] : [...iterations, STOP];
  }

  /** An iteration on its own, which still unsets all the groups of `body` if the dialect does that. */
  #asIteration(paths: PatternNode, body: PatternNode = paths): PatternNode {
    if (!this.#semantics.clearsGroups || this.#flow.of(body).writes.size === 0) return paths;
    const neverTaken = { ...body, kind: "repeat", body, min: 0, max: 0, greed: "greedy" } as const;
    return repeat(paths === body ? paths : sequence([neverTaken, paths]), 1, 1);
  }

  /** All the paths of `node`, in order of priority. */
  #split(node: PatternNode): Paths[] {
    return this.#descend(() => (this.#facts.consumes(node) ? [{ node, consume: true }] : this.#splitNullable(node)));
  }

  #splitNullable(node: PatternNode): Paths[] {
    switch (node.kind) {
      case "sequence": {
        const items = inOrder(this.#direction, node.items);
        let paths = [STOP];
        for (const item of items) paths = this.#extend(paths, item);
        return paths;
      }
      case "choice":
        return node.items.flatMap((item) => this.#split(item));
      case "repeat": {
        const { body, min, max, greed } = node;
        if (max === 0) return [{ node, consume: false }];
        if (greed === "possessive") return this.#split(asAtomic(node));
        const peeled = this.peeled(node);
        if (peeled) return this.#split(peeled);
        let paths = [STOP];
        const optional = this.#waysOn(node).map(({ node: way, consume }) => ({
          node: consume ? this.#then(way, repeat(body, 0, max - min - 1, greed)) : way,
          consume,
        }));
        for (let iteration = 0; iteration < min; iteration++) {
          const ways = this.#split(body).map((way) => ({ ...way, node: this.#asIteration(way.node, body) }));
          paths = this.#extend(paths, repeat(body, 1, 1), ways);
        }
        return max === min ? paths : this.#extend(paths, repeat(body, 0, max - min, greed), optional);
      }
      case "atomic":
        return this.#split(this.of(node.body));
      case "capture":
      case "group":
      case "strings":
        return this.#split(node.body).map(({ node: body, consume }) => ({ node: { ...node, body }, consume }));
      case "backreference":
        return [true, false].flatMap((consume) =>
          node.consumes === !consume ? [] : { node: { ...node, consumes: consume }, consume },
        );
      case "conditional":
        return node.items.flatMap((item, i) =>
          this.#split(item).map(({ node: way, consume }) => ({
            node: { ...node, items: i === 0 ? [way, FAIL] : [FAIL, way] },
            consume,
          })),
        );
      default:
        return [{ node, consume: false }];
    }
  }

  /** The paths, each followed by `next`. */
  #extend(paths: readonly Paths[], next: PatternNode, ways: readonly Paths[] = this.#split(next)): Paths[] {
    this.#allowance.spend(paths.length * ways.length);
    return paths.flatMap(({ node, consume }) =>
      consume
        ? { node: this.#then(node, next), consume }
        : ways.map((way) => ({ node: this.#then(node, way.node), consume: way.consume })),
    );
  }

  #then(first: PatternNode, second: PatternNode): PatternNode {
    return sequence(inOrder(this.#direction, [first, second]));
  }
}
