import type { Budget } from "../../core/limits.js";
import type { Literal } from "../search/sat-solver.js";
import { UnionFind } from "../union-find.js";

/** Why two nodes are equal: a literal of the search, equal operands, or nothing that needs saying. */
type Link = Literal | "congruence" | "given";

interface Node {
  readonly id: number;
  /** Equal functions of equal operands are equal. A node without operands has no function. */
  readonly operator: string;
  readonly operands: readonly Node[];
  /** The nodes of which it is an operand, and those from which it must differ. */
  readonly uses: Node[];
  readonly rivals: { readonly node: Node; readonly reason: Literal }[];
  /** The members of a class form a cycle. */
  next: Node;
  /** For a root: the member that is a value. No two values are equal. */
  value: Node | undefined;
  /** The merges form a forest, whose paths are the proofs. */
  proof: { readonly to: Node; readonly link: Link } | undefined;
}

/** A chain of equalities from `start` to a node that must differ from it, for the reasons in `closing`. */
export interface Clash {
  readonly start: number;
  readonly chain: readonly { readonly to: number; readonly reasons: readonly Literal[] }[];
  readonly closing: readonly Literal[];
}

/** Classes of equal terms, closed under congruence. It explains its clashes, and takes back merges in reverse order. */
export class CongruenceClosure {
  readonly #budget: Budget;
  readonly #nodes: Node[] = [];
  readonly #classes = new UnionFind();
  /** By a function and the classes of its operands. */
  readonly #applications = new Map<string, Node>();
  readonly #undoings: (() => void)[] = [];

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** A new node. One with operands may be added only where no merge will be undone, and may join a class at once. */
  add(operator: string, operandIds: readonly number[], isValue: boolean): number {
    this.#budget.addStates(2 + (operandIds.length >> 2));
    const [id, operands] = [this.#nodes.length, operandIds.map((operand) => this.#nodes[operand])];
    const node = { id, operator, operands, uses: [], rivals: [], proof: undefined } as unknown as Node;
    node.next = node;
    node.value = isValue ? node : undefined;
    this.#nodes.push(node);
    for (const operand of new Set(operands)) operand.uses.push(node);
    const twin = operands.length > 0 ? this.#twinOf(node) : undefined;
    if (twin !== undefined) this.merge(id, twin.id, "congruence");
    return id;
  }

  /** A point that `undo` can go back to. */
  mark(): number {
    return this.#undoings.length;
  }

  /** Takes back all merges and separations since the mark. */
  undo(mark: number): void {
    while (this.#undoings.length > mark) this.#undoings.pop()?.();
  }

  /** Makes two nodes equal, and all that follows. After a clash, it must be undone. */
  merge(left: number, right: number, link: Link): Clash | undefined {
    const pending: [Node, Node, Link][] = [[this.#nodes[left], this.#nodes[right], link]];
    for (const [one, other, why] of pending) {
      const roots = [this.#rootOf(one), this.#rootOf(other)];
      if (roots[0] === roots[1]) continue;
      const mark = this.#classes.mark();
      const root = this.#nodes[this.#classes.union(one.id, other.id)];
      const [child, inChild, inRoot] = root === roots[0] ? [roots[1], other, one] : [roots[0], one, other];
      const [value, moved] = [root.value, membersOf(child)];
      const swapSuccessors = (): unknown => ([root.next, child.next] = [child.next, root.next]);
      swapSuccessors();
      root.value ??= child.value;
      addProof(inChild, inRoot, why);
      this.#undoings.push(() => {
        (one.proof?.to === other ? one : other).proof = undefined;
        root.value = value;
        swapSuccessors();
        this.#classes.undo(mark);
      });
      if (value && child.value) return this.#clash(value, child.value, []);
      for (const member of moved) {
        this.#budget.tick(4 + member.rivals.length);
        const rival = member.rivals.find(({ node }) => this.#rootOf(node) === root);
        if (rival !== undefined) return this.#clash(member, rival.node, [rival.reason]);
        for (const use of member.uses) {
          const twin = this.#twinOf(use);
          if (twin !== undefined) pending.push([use, twin, "congruence"]);
        }
      }
    }
    return undefined;
  }

  /** Makes two nodes differ. */
  separate(left: number, right: number, reason: Literal): Clash | undefined {
    const [one, other] = [this.#nodes[left], this.#nodes[right]];
    if (this.#rootOf(one) === this.#rootOf(other)) return this.#clash(one, other, [reason]);
    one.rivals.push({ node: other, reason });
    other.rivals.push({ node: one, reason });
    this.#undoings.push(() => void [one.rivals.pop(), other.rivals.pop()]);
    return undefined;
  }

  /** Whether two nodes are equal, or `undefined` if their classes and values leave that open. */
  areEqual(left: number, right: number): boolean | undefined {
    const [one, other] = [this.#rootOf(this.#nodes[left]), this.#rootOf(this.#nodes[right])];
    return one === other || (one.value && other.value ? false : undefined);
  }

  #rootOf({ id }: Node): Node {
    return this.#nodes[this.#classes.find(id)];
  }

  /** An application of the same function to equal operands. If there is none yet, this one becomes it. */
  #twinOf(node: Node): Node | undefined {
    this.#budget.tick(8 + 2 * node.operands.length);
    const key = `${node.operator} ${node.operands.map(({ id }) => this.#classes.find(id))}`;
    const twin = this.#applications.get(key);
    if (twin !== undefined) return twin;
    const states = 1 + (node.operands.length >> 4);
    this.#applications.set(key, node);
    this.#undoings.push(() => {
      this.#applications.delete(key);
      this.#budget.states -= states;
    });
    this.#budget.addStates(states);
    return undefined;
  }

  /** The chain starts at the older node, so that the clashes of one pair have the same start. */
  #clash(one: Node, other: Node, closing: readonly Literal[]): Clash {
    const path = one.id < other.id ? this.#pathBetween(one, other) : this.#pathBetween(other, one);
    const chain = path.slice(1).map((node, i) => ({ to: node.id, reasons: this.#explain(path[i], node) }));
    return { start: path[0].id, chain, closing };
  }

  #pathBetween(from: Node, to: Node): Node[] {
    const [up, down] = [ancestorsOf(from), ancestorsOf(to)];
    this.#budget.tick(up.length + down.length);
    while (up.length > 1 && up.at(-2) === down.at(-2)) [up.length, down.length] = [up.length - 1, down.length - 1];
    return up.concat(down.reverse().slice(1));
  }

  /** The literals behind the merge of two neighbours in the forest. */
  #explain(one: Node, other: Node): Literal[] {
    const lowerOf = (a: Node, b: Node): Node => (a.proof?.to === b ? a : b);
    const reasons: Literal[] = [];
    const merges = new Set([lowerOf(one, other)]);
    for (const { operands, proof } of merges) {
      if (typeof proof?.link === "number") reasons.push(proof.link);
      if (proof?.link !== "congruence") continue;
      for (const [at, operand] of operands.entries()) {
        const path = this.#pathBetween(operand, proof.to.operands[at]);
        for (let i = 1; i < path.length; i++) merges.add(lowerOf(path[i - 1], path[i]));
      }
    }
    return reasons;
  }
}

function membersOf(first: Node): Node[] {
  const members = [first];
  for (let member = first.next; member !== first; member = member.next) members.push(member);
  return members;
}

function ancestorsOf(node: Node): Node[] {
  const ancestors = [node];
  for (let { proof } = node; proof !== undefined; proof = proof.to.proof) ancestors.push(proof.to);
  return ancestors;
}

/** Turns the tree of `from` so that this is its root, and hangs it under `to`. */
function addProof(from: Node, to: Node, link: Link): void {
  for (let [node, proof]: [Node | undefined, Node["proof"]] = [from, { to, link }]; node; ) {
    const old: Node["proof"] = node.proof;
    node.proof = proof;
    [node, proof] = [old?.to, old && { to: node, link: old.link }];
  }
}
