import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { type Chained, HashTable, mix } from "../../engine/terms/hash-table.js";
import { type Captures, keyOf, NO_CAPTURES, select } from "../../pattern/backreferences/captures.js";
import { type CaptureFlow, type Groups, NO_GROUPS, unite, without } from "../../pattern/backreferences/flow.js";
import { EMPTY } from "../../pattern/build.js";
import type { Direction, PatternNode } from "../../pattern/tree.js";
import type { Move, Step } from "./step.js";

/** What a state does before it goes on with the rest. */
export type Task =
  /** Nothing is left: the match succeeds. */
  | "accept"
  /** Match the node. */
  | "match"
  /** Decide whether the repeat, which has done `count` iterations, does another. */
  | "loop"
  /** Do that iteration. */
  | "iteration"
  /** End an iteration that has consumed nothing so far. */
  | "emptyCheck"
  /** End the capturing group. */
  | "close"
  /** End a call, a balancing group, or a pattern that has verbs. */
  | "leave"
  /** End an atomic group. */
  | "commit"
  /** Fail unless the groups that leave the lookaround hold `captures`. */
  | "expect"
  /** Go on with `captures`, where the text so far of an open group stands under the negative of its number. */
  | "restore";

/** All that is left to do of a match, as a stack of tasks. Within one table, equal states are the same object. */
export class State implements Chained<State> {
  readonly id: number;
  readonly hash: number;
  readonly task: Task;
  readonly node: PatternNode;
  readonly count: number;
  /** An accepting state is its own rest. */
  readonly rest: State;
  readonly direction: Direction;
  readonly isAtomic: boolean;
  readonly hasEmptyCheck: boolean;
  captures: Captures = NO_CAPTURES;
  /** The groups whose captures may still be read. */
  live: Groups = NO_GROUPS;
  next: State | undefined = undefined;
  /** Cached by `OrderedAutomaton.stepsOf`. */
  steps: readonly Step[] | undefined = undefined;
  /** Cached by `OrderedAutomaton.movesOf`. */
  moves: readonly Move[] | undefined = undefined;
  /** How many of the steps that are known lead here. */
  arrivals = 0;

  constructor(id: number, hash: number, task: Task, node: PatternNode, count: number, rest: State | Direction) {
    this.id = id;
    this.hash = hash;
    this.task = task;
    this.node = node;
    this.count = count;
    const isLast = typeof rest === "string";
    this.rest = isLast ? this : rest;
    this.direction = isLast ? rest : rest.direction;
    this.isAtomic = task === "commit" || (!isLast && rest.isAtomic);
    this.hasEmptyCheck = task === "emptyCheck" || (!isLast && rest.hasEmptyCheck);
  }
}

/** What captures are worth, in states. */
function sizeOf(captures: Captures): number {
  let size = 0;
  if (captures.size > 0) for (const text of captures.values()) size += 1 + (text.length >> 4);
  return size;
}

/** Makes and owns states. */
export class StateTable {
  /** The accepting state of each direction. */
  readonly accepting: Readonly<Record<Direction, State>> = {
    ahead: new State(0, 0, "accept", EMPTY, 0, "ahead"),
    behind: new State(1, 0, "accept", EMPTY, 0, "behind"),
  };
  readonly #owner: { readonly budget: Budget };
  readonly #flow: CaptureFlow;
  readonly #table = new HashTable<State>(64);
  readonly #numbers = new Map<PatternNode | string, number>();
  readonly #settled = new Map<State, State>();
  readonly #cut = new Map<State, State>();
  #size = 2;

  constructor(owner: { readonly budget: Budget }, flow: CaptureFlow) {
    this.#owner = owner;
    this.#flow = flow;
  }

  /** How many states there are. */
  get size(): number {
    return this.#size;
  }

  /** The state that does one task, and then `rest`. */
  push(task: Task, node: PatternNode, rest: State, count = 0, captures: Captures = NO_CAPTURES): State {
    const hash = mix(mix(mix(rest.id, this.#numberOf(node)), count | 0), task.length);
    for (let state = this.#table.chain(hash); state !== undefined; state = state.next) {
      if (state.rest === rest && state.node === node && state.count === count && state.task === task) return state;
    }
    this.#owner.budget.addStates(1 + sizeOf(captures));
    const state = new State(this.#size++, hash, task, node, count, rest);
    state.captures = captures;
    if (this.#flow.readers.size > 0) state.live = this.#liveAt(state);
    this.#table.add(state);
    return state;
  }

  /** The state that matches the nodes in turn, and then does `rest`. */
  matching(nodes: readonly PatternNode[], rest: State = this.accepting.ahead): State {
    return nodes.reduceRight((after, node) => this.push("match", node, after), rest);
  }

  /** `state`, after those of the captures that it may read. */
  withCaptures(state: State, captures: Captures): State {
    const live = select(captures, state.live);
    return live.size === 0 ? state : this.push("restore", EMPTY, state, this.#numberOf(keyOf(live)), live);
  }

  /** The state that goes on with `rest` only if the groups hold just these captures. */
  expecting(groups: Groups, captures: Captures, rest: State): State {
    const state = this.push("expect", EMPTY, rest, this.#numberOf(`${[...groups]}=${keyOf(captures)}`), captures);
    state.live = groups;
    return state;
  }

  /** A state whose steps are given, and which no other equals. */
  withSteps(steps: readonly Step[]): State {
    const state = new State(this.#size++, 0, "match", EMPTY, 0, this.accepting.ahead);
    state.steps = steps;
    return state;
  }

  /** `state` once a character is consumed, so that no open iteration is empty. */
  settled(state: State): State {
    return state.hasEmptyCheck ? this.#rebuild(state, this.#settled) : state;
  }

  /** `state`, accepting where its innermost atomic group ends. */
  cut(state: State): State {
    return this.#rebuild(state, this.#cut);
  }

  #rebuild(top: State, known: Map<State, State>): State {
    const settles = known === this.#settled;
    const baseOf = (state: State): State | undefined => {
      if (settles) return state.hasEmptyCheck ? known.get(state) : state;
      return state.task === "commit" ? this.accepting[state.direction] : known.get(state);
    };
    const above: State[] = [];
    let state = top;
    for (; baseOf(state) === undefined; state = state.rest) above.push(state);
    return above.reduceRight((rest, each) => {
      const isDropped = settles && each.task === "emptyCheck";
      const rebuilt = isDropped ? rest : this.push(each.task, each.node, rest, each.count, each.captures);
      known.set(each, rebuilt);
      return rebuilt;
    }, baseOf(state) as State);
  }

  #numberOf(thing: PatternNode | string): number {
    return remember(this.#numbers, thing, () => this.#numbers.size);
  }

  #liveAt({ task, node, rest, direction }: State): Groups {
    if (task === "close" && node.kind === "capture" && rest.live.has(node.index)) {
      return unite(without(rest.live, new Set([node.index])), new Set([-node.index]));
    }
    const { reads, overwrites } = this.#flow.of(node, direction);
    if (task === "match") return unite(reads, without(rest.live, overwrites));
    return task === "loop" || task === "iteration" ? unite(reads, rest.live) : rest.live;
  }
}
