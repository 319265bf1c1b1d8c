// What the matcher does at the nodes that no automaton has.
import { UnsupportedError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import { readersIn } from "../../pattern/backreferences/flow.js";
import { FAIL } from "../../pattern/build.js";
import { calledBodiesOf } from "../../pattern/calls.js";
import { proceduralNodesOf } from "../../pattern/procedural.js";
import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import type { State, StateTable } from "../automaton/state.js";
import { afterBalance, CALL, callsItselfInPlace, KEPT, type Registers, withPlace } from "./registers.js";

/** One path of a match, as far as it has come. */
export interface Thread {
  state: State;
  at: number;
  registers: Registers;
}

/** Runs the calls, balancing groups, `\K` and `(*ACCEPT)` of one pattern. */
export class Procedures {
  /** The groups from which a balancing group takes captures. */
  readonly stacked: ReadonlySet<number>;
  /** The groups that anything reads. */
  readonly read: readonly number[];
  readonly hasVerbs: boolean;
  readonly #bodies: ReadonlyMap<number, PatternNode>;
  readonly #states: StateTable;
  readonly #source: string;

  constructor(root: PatternNode, source: string, states: StateTable) {
    const nodes = proceduralNodesOf(root);
    this.stacked = new Set(nodes.flatMap((node) => (node.kind === "balance" ? node.popped : [])));
    this.read = [...new Set([...readersIn(root).keys(), ...this.stacked])];
    this.hasVerbs = nodes.some(({ kind }) => kind === "verb");
    this.#bodies = calledBodiesOf(root);
    this.#states = states;
    this.#source = source;
  }

  /** Moves a thread into a call, a balancing group or the whole pattern, or past `\K`. */
  enter(thread: Thread, node: NodeOf<"call" | "balance" | "group" | "keep">): void {
    const { state, at, registers } = thread;
    if (node.kind === "keep") {
      thread.registers = withPlace(registers, KEPT, at);
      thread.state = state.rest;
      return;
    }
    if (node.kind === "call") {
      if (callsItselfInPlace(registers, node.group, at)) throw this.#endless(node);
      thread.registers = registers.with(CALL, { start: at, end: at, call: { group: node.group, saved: registers } });
    } else if (node.kind === "balance" && node.index !== undefined) {
      thread.registers = withPlace(registers, 2 * node.index + 1, at);
    }
    const body = node.kind === "call" ? (this.#bodies.get(node.group) ?? FAIL) : node.body;
    thread.state = this.#states.push("match", body, this.#states.push("leave", node, state.rest));
  }

  /** Moves it out again, and tells whether that succeeds. */
  leave(thread: Thread): boolean {
    const { state, at, registers } = thread;
    const { node } = state;
    let after: Registers | undefined = registers;
    if (node.kind === "balance") after = afterBalance(registers, node, at);
    else if (node.kind === "call") after = registers[CALL]?.call?.saved.with(KEPT, registers[KEPT]);
    thread.state = state.rest;
    thread.registers = after ?? registers;
    return after !== undefined;
  }

  /** What is left to do after `(*ACCEPT)`: to end the groups that are open, and then the pattern. */
  afterAccept(top: State): State {
    const open: PatternNode[] = [];
    let state = top;
    for (; state.task !== "leave" && state.task !== "accept"; state = state.rest) {
      if (state.task === "close") open.push(state.node);
    }
    return open.reduceRight((rest, group) => this.#states.push("close", group, rest), state);
  }

  #endless({ start, end }: PatternNode): UnsupportedError {
    return new UnsupportedError({
      kind: "InfiniteRecursion",
      reason: "on this text the group calls itself without consuming anything, and the engine gives up with an error",
      source: this.#source,
      span: spanOf(this.#source, start, end),
      advice: "Have the group consume a character before the call.",
    });
  }
}
