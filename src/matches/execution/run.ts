import type { Budget } from "../../core/limits.js";
import { anchorHolds, characterAfter, characterBefore } from "../../pattern/anchors.js";
import type { State } from "../automaton/state.js";
import type { Guard, Step } from "../automaton/step.js";
import { FAILS, Memo, SUCCEEDS } from "./memo.js";
import type { StepIndex } from "./step-index.js";

/** What a tag holds before its last change is known, and if that change unsets it. */
const UNDECIDED = -2;
const UNSET = -1;
/** How many entries of a stack take the memory that one state of a `Budget` stands for. */
const ENTRIES_PER_STATE = 24;
const STACK_CHARGE = 1024;

/**
 * Follows the paths of an ordered automaton over one text, depth first. Where paths can meet, it notes which states fail
 * at which places, so each pair is tried once and the time is linear in the text.
 */
export class Run {
  readonly #index: StepIndex;
  readonly #text: string;
  readonly #codeUnits: boolean;
  readonly #budget: Budget;
  /** That of the pattern itself, which never looks back, and that of its guards. */
  readonly #memo: Memo;
  #guardMemo: Memo | undefined = undefined;
  /** The states and places in lookarounds from which the groups of the current match have been read. */
  #readMemo: Memo | undefined = undefined;
  /** The steps that are still to be tried, each list with the next one's index, its place, and the counts of notes and trail. */
  readonly #untried: (readonly Step[])[] = [];
  readonly #untriedAt: number[] = [];
  /** The state and place of each note that the current path has made in the memo of the guards. */
  readonly #notes: number[] = [];
  /** The steps of the current path that have actions, and their places. */
  readonly #trail: Step[] = [];
  readonly #trailAt: number[] = [];
  #untriedCount = 0;
  #noteCount = 0;
  #trailCount = 0;
  #chargedEntries = STACK_CHARGE;

  constructor(index: StepIndex, text: string, codeUnits: boolean, budget: Budget) {
    this.#index = index;
    this.#text = text;
    this.#codeUnits = codeUnits;
    this.#budget = budget;
    this.#memo = new Memo(text.length, budget);
  }

  /**
   * The tags of the first match from `start` at `at` that ends at `minEnd` or later, each a place or -1. From call to call
   * `at` never goes back, and `minEnd` is above `at + 1` only in the last.
   */
  match(start: State, at: number, tagCount: number, minEnd: number): number[] | undefined {
    this.#memo.forgetBefore(at);
    const end = this.#follow(start, at, this.#memo, true, minEnd);
    if (end < 0) return undefined;
    const tags: number[] = [at, end];
    while (tags.length < tagCount) tags.push(UNDECIDED);
    this.#readTrail(0, tags);
    this.#readMemo?.forgetAll();
    for (let tag = 2; tag < tagCount; tag++) if (tags[tag] === UNDECIDED) tags[tag] = UNSET;
    return tags;
  }

  /** Takes the trail off from its end, where the last change of each tag comes first. */
  #readTrail(base: number, tags: number[]): void {
    while (this.#trailCount > base) {
      const { actions } = this.#trail[--this.#trailCount];
      const at = this.#trailAt[this.#trailCount];
      for (let i = actions.length - 1; i >= 0; i--) {
        const action = actions[i];
        if (action.kind === "save") {
          if (tags[action.tag] === UNDECIDED) tags[action.tag] = at;
        } else if (action.kind === "clear") {
          for (const tag of action.tags) if (tags[tag] === UNDECIDED) tags[tag] = UNSET;
        } else if (action.tags.some((tag) => tags[tag] === UNDECIDED)) {
          const inner = this.#trailCount;
          this.#follow(action.start, at, this.#guardMemo as Memo, true, 0);
          this.#readTrail(inner, tags);
        }
      }
    }
  }

  /** Where the first path ends, or -1. With `needsPath` it stays on the trail; without, any place may be given. */
  #follow(start: State, from: number, memo: Memo, needsPath: boolean, minEnd: number): number {
    const text = this.#text;
    const codeUnits = this.#codeUnits;
    const ahead = start.direction === "ahead";
    const [untriedBase, noteBase, trailBase] = [this.#untriedCount, this.#noteCount, this.#trailCount];
    let state = start;
    let at = from;
    let isJoin = !needsPath;
    search: for (;;) {
      this.#budget.tick();
      let steps: readonly Step[] = NO_STEPS;
      let next = 0;
      let code = ahead ? characterAfter(text, at, codeUnits) : characterBefore(text, at, codeUnits);
      const known = isJoin ? memo.exchange(state.id, at, FAILS) : 0;
      if (known !== FAILS) {
        // The pattern's own path needs no notes: the next match starts no earlier than this one ends.
        if (isJoin && memo !== this.#memo) this.#note(state.id, at);
        if (known === SUCCEEDS && (!needsPath || this.#wasRead(state, at))) break;
        steps = this.#index.stepsOn(state, code);
      }
      for (;;) {
        while (next >= steps.length) {
          if (this.#untriedCount === untriedBase) {
            this.#noteCount = noteBase;
            this.#trailCount = trailBase;
            return -1;
          }
          const top = 4 * --this.#untriedCount;
          steps = this.#untried[this.#untriedCount];
          next = this.#untriedAt[top];
          at = this.#untriedAt[top + 1];
          this.#noteCount = this.#untriedAt[top + 2];
          this.#trailCount = this.#untriedAt[top + 3];
          code = ahead ? characterAfter(text, at, codeUnits) : characterBefore(text, at, codeUnits);
        }
        const step = steps[next++];
        if (step.guards.length > 0 && !this.#hold(step.guards, at)) continue;
        if (step.set === undefined && at < minEnd) continue;
        if (next < steps.length) this.#postpone(steps, next, at);
        if (step.actions.length > 0 && needsPath) this.#record(step, at);
        if (step.set === undefined) break search;
        state = step.spells ? this.#index.automaton.targetOf(step, code) : step.target;
        at += (code > 0xffff ? 2 : 1) * (ahead ? 1 : -1);
        isJoin = step.spells || state.arrivals > 1;
        break;
      }
    }
    this.#untriedCount = untriedBase;
    for (; this.#noteCount > noteBase; this.#noteCount -= 2) {
      memo.exchange(this.#notes[this.#noteCount - 2], this.#notes[this.#noteCount - 1], SUCCEEDS);
    }
    return at;
  }

  /** Whether a later iteration's lookaround went on from here, so that all the tags which the rest of the path sets are decided. */
  #wasRead(state: State, at: number): boolean {
    this.#readMemo ??= new Memo(this.#text.length, this.#budget);
    return this.#readMemo.exchange(state.id, at, SUCCEEDS) === SUCCEEDS;
  }

  #hold(guards: readonly Guard[], at: number): boolean {
    for (const guard of guards) {
      if (guard.kind === "anchor") {
        if (!anchorHolds(guard.node.anchor, this.#text, at, this.#codeUnits)) return false;
      } else {
        this.#guardMemo ??= new Memo(this.#text.length, this.#budget);
        const matches = this.#follow(guard.start, at, this.#guardMemo, false, 0) >= 0;
        if (matches === (guard.kind === "cut" || guard.node.negated)) return false;
      }
    }
    this.#budget.tick(guards.length);
    return true;
  }

  #postpone(steps: readonly Step[], next: number, at: number): void {
    const top = 4 * this.#untriedCount;
    this.#untried[this.#untriedCount++] = steps;
    this.#untriedAt[top] = next;
    this.#untriedAt[top + 1] = at;
    this.#untriedAt[top + 2] = this.#noteCount;
    this.#untriedAt[top + 3] = this.#trailCount;
    this.#charge();
  }

  #note(state: number, at: number): void {
    this.#notes[this.#noteCount++] = state;
    this.#notes[this.#noteCount++] = at;
    this.#charge();
  }

  #record(step: Step, at: number): void {
    this.#trail[this.#trailCount] = step;
    this.#trailAt[this.#trailCount++] = at;
    this.#charge();
  }

  #charge(): void {
    if (5 * this.#untriedCount + this.#noteCount + 2 * this.#trailCount < this.#chargedEntries) return;
    this.#chargedEntries += STACK_CHARGE;
    this.#budget.addStates(Math.ceil(STACK_CHARGE / ENTRIES_PER_STATE));
  }
}

const NO_STEPS: readonly Step[] = [];
