import type { ScriptTerm } from "../smt/script/script-term.js";

/** An assertion, and its links to those that share a variable with it. */
export interface Entry {
  readonly assertion: ScriptTerm;
  /** Its place on the stack. */
  readonly index: number;
  /** The variables and shared terms that no earlier assertion holds. */
  readonly owned: ScriptTerm[];
  /** The owners of what it holds, and then the later assertions that hold what it owns. */
  readonly neighbours: Entry[];
}

/** A stack of assertions, in which any two that share a variable are connected. */
export class AssertionGraph {
  readonly #entries: Entry[] = [];
  readonly #owners = new Map<ScriptTerm, Entry>();

  /** The graph of these assertions. */
  static of(assertions: readonly ScriptTerm[]): AssertionGraph {
    const graph = new AssertionGraph();
    for (const assertion of assertions) graph.push(assertion);
    return graph;
  }

  /** The entry at a place on the stack. */
  entryAt(index: number): Entry {
    return this.#entries[index];
  }

  /** How many assertions it holds. */
  get size(): number {
    return this.#entries.length;
  }

  /** Whether the entry is still on the stack. */
  has(entry: Entry): boolean {
    return this.#entries[entry.index] === entry;
  }

  /** Adds an assertion, in time linear in the part of it that is new. */
  push(assertion: ScriptTerm): Entry {
    const entry: Entry = { assertion, index: this.size, owned: [], neighbours: [] };
    const pending = [assertion];
    for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
      if (term.isGround) continue;
      const owner = this.#owners.get(term);
      if (owner === undefined) {
        if (term.uses > 1 || term.operator === "variable") {
          this.#owners.set(term, entry);
          entry.owned.push(term);
        }
        for (const operand of term.operands) pending.push(operand);
      } else if (owner !== entry && owner.neighbours.at(-1) !== entry) {
        owner.neighbours.push(entry);
        entry.neighbours.push(owner);
      }
    }
    this.#entries.push(entry);
    return entry;
  }

  /** Removes the last assertion. Each part that its group falls into has one of its neighbours. */
  pop(): Entry {
    const entry = this.#entries.pop() as Entry;
    for (const term of entry.owned) this.#owners.delete(term);
    for (const neighbour of entry.neighbours) neighbour.neighbours.pop();
    return entry;
  }

  /** All the entries that are connected to this one, in the order of the stack. */
  groupOf(entry: Entry): Entry[] {
    const group = new Set([entry]);
    for (const { neighbours } of group) for (const neighbour of neighbours) group.add(neighbour);
    return [...group].sort((left, right) => left.index - right.index);
  }
}
