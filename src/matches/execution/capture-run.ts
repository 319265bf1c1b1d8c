import { LimitError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { anchorHolds, characterAfter, characterBefore } from "../../pattern/anchors.js";
import { inOrder } from "../../pattern/build.js";
import type { Direction, NodeOf, PatternNode, PatternTree } from "../../pattern/tree.js";
import type { OrderedAutomaton } from "../automaton/ordered-automaton.js";
import type { State } from "../automaton/state.js";
import type { Move } from "../automaton/step.js";
import { FAILS, Memo } from "./memo.js";
import type { Procedures, Thread } from "./procedures.js";
import { afterCapture, CALL, type Capture, KEPT, type Registers, withPlace } from "./registers.js";

/** A state with several moves, which are tried in turn, or a verb, which has one. */
interface Branch extends Readonly<Thread> {
  readonly moves: readonly Move[];
  next: number;
  /** The two counters of the run, as they were when it came here. */
  readonly reads: number;
  readonly work: number;
}

/** A failure that took fewer moves than this is cheaper to repeat than to remember. */
const WORK_WORTH_KEEPING = 32;
/** How many remembered failures, or open branches, take the memory of one state of a `Budget`. */
const ENTRIES_PER_STATE = 2;
/** How many lookarounds and atomic groups may be open at once. Only recursion comes near it. */
const MAX_OPEN_BODIES = 1000;

/**
 * Runs a pattern whose groups can hold too many texts to be part of its states. The captures travel beside the state, and
 * a failure is remembered with the texts of the groups that may still be read. So for a fixed number of such groups the
 * time is polynomial. A failure that read no group is remembered for all captures, which keeps most searches linear.
 */
export class CaptureRun {
  /** If a verb ended the last attempt, the first place at which the search may go on. */
  resumesAt?: number;
  readonly #automaton: OrderedAutomaton;
  readonly #codeUnits: boolean;
  readonly #unsetFails: boolean;
  readonly #text: string;
  readonly #budget: Budget;
  readonly #procedures: Procedures | undefined;
  /** The failures that read no group: of the pattern itself, which never looks back, and of the bodies inside it. */
  readonly #memos: readonly [Memo, Memo];
  readonly #failures = new Set<string>();
  readonly #bodies = new Map<string, { readonly before: Registers; readonly after: Thread | undefined }>();
  readonly #contents = new Map<string, number>();
  #entries = 0;
  #deepest = 0;
  #reads = 0;
  #searchStart = 0;
  #openBodies = 0;
  /** The moves that no remembered failure accounts for. */
  #work = 0;

  /** The automaton's tree has atomic groups in place of possessive repeats. */
  constructor(automaton: OrderedAutomaton, tree: PatternTree, text: string, budget: Budget, procedures?: Procedures) {
    this.#automaton = automaton;
    this.#codeUnits = tree.codeUnits;
    this.#unsetFails = tree.semantics.unsetReference === "fails";
    this.#text = text;
    this.#budget = budget;
    this.#procedures = procedures;
    this.#memos = [new Memo(text.length, budget), new Memo(text.length, budget)];
  }

  /** As `Run.match`. `\G` holds at `searchStart`. */
  match(state: State, at: number, tagCount: number, minEnd: number, searchStart: number): number[] | undefined {
    this.#searchStart = searchStart;
    this.resumesAt = undefined;
    this.#forget(at);
    const found = this.#follow({ state, at, registers: new Array(tagCount).fill(undefined) }, 0, minEnd);
    if (found === undefined) return undefined;
    const tags = [found.registers[KEPT]?.start ?? at, found.at];
    for (let tag = 2; tag < tagCount; tag += 2)
      tags.push(found.registers[tag]?.start ?? -1, found.registers[tag]?.end ?? -1);
    return tags;
  }

  /** What depends on captures is seldom met from another start. To drop it bounds the memory, and keeps the time polynomial. */
  #forget(at: number): void {
    this.#memos[0].forgetBefore(at);
    if (this.#entries === 0) return;
    this.#budget.states -= Math.floor(this.#entries / ENTRIES_PER_STATE);
    this.#entries = 0;
    for (const table of [this.#failures, this.#bodies, this.#contents]) table.clear();
  }

  /** The end of the first path, which takes over `thread`. `level` is 1 in a lookaround or an atomic group. */
  #follow(thread: Thread, level: 0 | 1, minEnd: number): Thread | undefined {
    const memo = this.#memos[level];
    const branches: Branch[] = [];
    for (;;) {
      this.#budget.tick(2);
      this.#work++;
      const { state, at, registers } = thread;
      if (state.task === "accept" && at >= minEnd) return thread;
      const moves = this.#advance(thread);
      const isVerb = state.node.kind === "verb";
      if (moves === true || (moves && moves.length === 1 && !isVerb && this.#take(thread, moves[0]))) continue;
      if (moves && (moves.length > 1 || isVerb) && memo.read(state.id, at) !== FAILS) {
        if (this.#failures.size > 0 && this.#failures.has(this.#keyOf(thread, level))) this.#reads++;
        else branches.push({ state, at, registers, moves, next: 0, reads: this.#reads, work: this.#work });
        if (branches.length > this.#deepest && ++this.#deepest % ENTRIES_PER_STATE === 0) this.#budget.addStates();
      }
      for (let top = branches.at(-1); ; top = branches.at(-1)) {
        if (top === undefined || this.resumesAt !== undefined) return undefined;
        thread.at = top.at;
        thread.registers = top.registers;
        if (top.next < top.moves.length) {
          if (this.#take(thread, top.moves[top.next++])) break;
        } else this.#noteFailure(branches.pop() as Branch, level);
      }
    }
  }

  #noteFailure(branch: Branch, level: 0 | 1): void {
    const { node } = branch.state;
    if (node.kind === "verb") this.resumesAt = node.verb === "commit" ? Infinity : node.verb === "skip" ? branch.at : 0;
    else if (branch.reads === this.#reads) this.#memos[level].exchange(branch.state.id, branch.at, FAILS);
    else if (this.#work - branch.work < WORK_WORTH_KEEPING) return;
    else {
      this.#failures.add(this.#keyOf(branch, level));
      this.#charge();
    }
    this.#work = branch.work;
  }

  /** Does a task that needs the text or the captures, and tells whether it succeeded. For any other, gives its moves. */
  #advance(thread: Thread): boolean | readonly Move[] {
    const { state, at, registers } = thread;
    const { task, node, rest } = state;
    const { states } = this.#automaton;
    if (task === "accept") return false;
    if (node.kind === "capture") {
      thread.registers =
        task === "close"
          ? afterCapture(registers, node.index, at, this.#procedures?.stacked.has(node.index) ?? false)
          : withPlace(registers, 2 * node.index + 1, at);
      this.#budget.tick(registers.length >> 3);
    }
    if (task === "leave") {
      if (node.kind === "balance") this.#reads++;
      return (this.#procedures as Procedures).leave(thread);
    }
    if (task !== "match") return this.#automaton.movesOf(state);
    switch (node.kind) {
      case "chars": {
        const code = this.#characterAt(at, state.direction);
        return node.set.has(code) && this.#arrive(thread, rest, past(at, code, state.direction));
      }
      case "backreference":
        return this.#arrive(thread, rest, this.#afterReference(thread, node));
      case "conditional":
        this.#reads++;
        return this.#arrive(thread, states.push("match", node.items[registers[2 * node.group] ? 0 : 1], rest), at);
      case "look":
        return this.#runBody(thread, node.body, node.direction) < 0 === node.negated && this.#arrive(thread, rest, at);
      case "atomic":
        return this.#arrive(thread, rest, this.#runBody(thread, node.body, state.direction));
      default:
        return this.#procedures ? this.#advanceProcedure(thread, this.#procedures) : this.#automaton.movesOf(state);
    }
  }

  #advanceProcedure(thread: Thread, procedures: Procedures): boolean | readonly Move[] {
    const { state, at, registers } = thread;
    const { node, rest } = state;
    switch (node.kind) {
      case "verb":
        if (node.verb === "accept") return this.#arrive(thread, procedures.afterAccept(rest), at);
        return [{ guards: [], actions: [], target: rest }];
      case "searchStart":
        this.#reads++;
        return at === this.#searchStart && this.#arrive(thread, rest, at);
      case "inCall": {
        this.#reads++;
        const group = registers[CALL]?.call?.group;
        return group !== undefined && (node.groups?.includes(group) ?? true) && this.#arrive(thread, rest, at);
      }
      case "group":
      case "call":
      case "balance":
      case "keep":
        if (node.kind === "group" && !node.isPattern) return this.#automaton.movesOf(state);
        this.#budget.tick(registers.length >> 3);
        procedures.enter(thread, node);
        return true;
      default:
        return this.#automaton.movesOf(state);
    }
  }

  /** Goes on with `state` at `at`, unless that is -1. */
  #arrive(thread: Thread, state: State, at: number): boolean {
    thread.state = at === thread.at ? state : this.#automaton.states.settled(state);
    thread.at = at;
    return at >= 0;
  }

  #take(thread: Thread, { guards, actions, target }: Move): boolean {
    for (const guard of guards) {
      if (guard.kind === "anchor" && !anchorHolds(guard.node.anchor, this.#text, thread.at, this.#codeUnits))
        return false;
    }
    for (const action of actions) {
      if (action.kind !== "clear") continue;
      const registers = [...thread.registers];
      for (const tag of action.tags) registers[tag] = undefined;
      thread.registers = registers;
    }
    thread.state = target;
    return true;
  }

  /** Where the first match of a body ends, or -1. The thread gains the captures that it sets. */
  #runBody(thread: Thread, body: PatternNode, direction: Direction): number {
    const { states } = this.#automaton;
    const start = { ...thread, state: states.push("match", body, states.accepting[direction]) };
    if (this.#procedures) return this.#runBodyAnew(thread, start);
    if (start.state.live.size > 0) this.#reads++;
    const { before, after } = remember(this.#bodies, this.#keyOf(start, 1), () => {
      this.#charge();
      return { before: thread.registers, after: this.#follow(start, 1, 0) };
    });
    if (after === undefined) return -1;
    if (after.registers !== before) {
      thread.registers = after.registers.map((capture, i) => (capture === before[i] ? thread.registers[i] : capture));
    }
    return after.at;
  }

  /** What a body does to calls and to stacks of captures cannot be carried over from an earlier run of it. */
  #runBodyAnew(thread: Thread, start: Thread): number {
    if (++this.#openBodies > MAX_OPEN_BODIES) {
      const reason = `the recursion nests more than ${MAX_OPEN_BODIES} atomic groups and lookarounds`;
      throw new LimitError(reason, "nestingDepth", MAX_OPEN_BODIES);
    }
    const after = this.#follow(start, 1, 0);
    this.#openBodies--;
    thread.registers = after?.registers ?? thread.registers;
    return after?.at ?? -1;
  }

  #afterReference({ state, at, registers }: Thread, { groups, fold }: NodeOf<"backreference">): number {
    this.#reads++;
    const capture = registers[2 * (groups.find((group) => registers[2 * group]) ?? 0)];
    if (capture === undefined) return this.#unsetFails ? -1 : at;
    const { direction } = state;
    const [first, last] = inOrder(direction, [capture.start, capture.end]);
    let end = at;
    for (let place = first; place !== last; ) {
      const [captured, code] = [this.#characterAt(place, direction), this.#characterAt(end, direction)];
      if (code !== captured && !fold?.(captured).has(code)) return -1;
      place = past(place, captured, direction);
      end = past(end, code, direction);
      this.#budget.tick();
    }
    return end;
  }

  #characterAt(at: number, direction: Direction): number {
    return (direction === "ahead" ? characterAfter : characterBefore)(this.#text, at, this.#codeUnits);
  }

  /** All that the rest of a path depends on. A group that is still open is known by its start. */
  #keyOf({ state, at, registers }: Readonly<Thread>, level: 0 | 1): string {
    let key = `${level} ${state.id} ${at}`;
    if (this.#procedures) return key + this.#keyOfAll(registers, this.#procedures.read);
    for (const group of state.live)
      key += ` ${group < 0 ? registers[1 - 2 * group]?.start : this.#contentOf(registers[2 * group])}`;
    this.#budget.tick(8);
    return key;
  }

  /** Which groups a call goes on to read is not worked out, so all count, with their stacks and in every open call. */
  #keyOfAll(innermost: Registers, groups: readonly number[]): string {
    let key = "";
    for (let registers: Registers | undefined = innermost; registers; registers = registers[CALL]?.call?.saved) {
      key += ` /${registers[CALL]?.call?.group}`;
      for (const group of groups) {
        key += ` ${registers[2 * group + 1]?.start}`;
        for (let held = registers[2 * group]; held; held = held.earlier) key += `,${held.start}-${held.end}`;
      }
    }
    this.#budget.tick(8 + (key.length >> 2));
    return key;
  }

  #contentOf(capture: Capture | undefined): number | undefined {
    if (capture && capture.content === undefined) {
      this.#budget.tick((capture.end - capture.start) >> 3);
      capture.content = remember(this.#contents, this.#text.slice(capture.start, capture.end), () => this.#charge());
    }
    return capture?.content;
  }

  /** Charges for an entry of a table, and gives it a number. */
  #charge(): number {
    if (++this.#entries % ENTRIES_PER_STATE === 0) this.#budget.addStates();
    return this.#entries;
  }
}

function past(at: number, code: number, direction: Direction): number {
  return at + (code > 0xffff ? 2 : 1) * (direction === "ahead" ? 1 : -1);
}
