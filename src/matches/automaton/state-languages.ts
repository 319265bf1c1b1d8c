import { remember } from "../../core/remember.js";
import { withoutOverflow } from "../../engine/deep-recursion.js";
import type { Expression } from "../../engine/expression.js";
import { Lowering } from "../../engine/lower.js";
import type { Context, Lookbehind } from "../../engine/terms/context.js";
import type { TermStore } from "../../engine/terms/store.js";
import { LOOKS_BEHIND, partsOf, type Term } from "../../engine/terms/term.js";
import { NO_CAPTURES } from "../../pattern/backreferences/captures.js";
import { withoutOptionalTail } from "../../pattern/backreferences/simplify.js";
import { atomic, capture, repeat, sequence } from "../../pattern/build.js";
import { PlainMeaning } from "../../pattern/plain-meaning.js";
import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import type { OrderedAutomaton } from "./ordered-automaton.js";
import type { State } from "./state.js";
import type { Guard, Step } from "./step.js";

/** The terms of one question about places in a text. Each is a condition on the rest of the text, in a `Context`. */
export class Conditions {
  readonly store: TermStore;
  readonly #lowering: Lowering;
  readonly #seen = new Set<Term>();
  readonly #lookbehinds: Lookbehind[] = [];

  constructor(store: TermStore) {
    this.store = store;
    this.#lowering = new Lowering(store, "codePoints");
  }

  /** How many lookbehinds the terms so far have. A context that was made when there were fewer cannot judge them all. */
  get lookbehindCount(): number {
    return this.#lookbehinds.length;
  }

  /** The context at the start of a text. */
  get start(): Context {
    const lookbehinds = this.#lookbehinds.toSorted((a, b) => a.id - b.id);
    return this.store.context(
      lookbehinds,
      lookbehinds.map(({ body }) => body),
    );
  }

  /** The texts that start with a match of a tree that has no backreference or atomic group. */
  ofNode(node: PatternNode): Term {
    return this.startingWith(new PlainMeaning().of(node) as Expression);
  }

  /** The texts that start with a match of `expression`, and go on as `rest`. */
  startingWith(expression: Expression, rest: Term = this.store.all): Term {
    const term = withoutOverflow(() => this.#lowering.term(expression, 0));
    for (const pending = [term]; pending.length > 0; ) {
      const part = pending.pop() as Term;
      if (!(part.flags & LOOKS_BEHIND) || this.#seen.has(part)) continue;
      this.#seen.add(part);
      if (part.kind === "behind" || part.kind === "notBehind") this.#lookbehinds.push(part);
      for (const inner of partsOf(part)) pending.push(inner);
    }
    return this.store.concat(term, rest);
  }
}

/** Says of the forward states, steps and guards of an automaton on which rests of a text they succeed. */
export class StateLanguages {
  readonly automaton: OrderedAutomaton;
  readonly #conditions: Conditions;
  /** `null` for a state that depends on captures, or on an atomic group, and so is not one task and then the rest. */
  readonly #plain = new Map<State, Term | null>();
  readonly #states = new Map<State, Term>();
  readonly #steps = new Map<Step, Term>();
  readonly #guards = new Map<State | Expression | PatternNode, Term>();

  constructor(automaton: OrderedAutomaton, conditions: Conditions) {
    this.automaton = automaton;
    this.#conditions = conditions;
    this.#plain.set(automaton.states.accepting.ahead, conditions.store.all);
  }

  /** Where a state that is reached by consuming a character succeeds. */
  ofState(state: State): Term {
    return this.#ofPlain(state) ?? remember(this.#states, state, () => this.#writtenOut(state));
  }

  /** Where the step can be taken and then succeeds, whatever the steps before it do. */
  ofStep(step: Step): Term {
    const { store } = this.#conditions;
    return remember(this.#steps, step, () => {
      const ways = this.branchesOf(step).map(({ set, target }) => store.concat(set, this.ofState(target)));
      return this.behindGuards(step, store.union(ways));
    });
  }

  /** What a step consumes, as a term, sorted by the state that it leads to. */
  branchesOf(step: Step): { readonly set: Term; readonly target: State }[] {
    const { store } = this.#conditions;
    if (step.set === undefined) return [{ set: store.epsilon, target: step.target }];
    if (!step.spells) return [{ set: store.chars(step.set), target: step.target }];
    return Array.from(step.set, (code) => ({
      set: store.range(code, code),
      target: this.automaton.targetOf(step, code),
    }));
  }

  /** `rest`, where the guards of the step hold. */
  behindGuards({ guards }: Step, rest: Term): Term {
    return guards.reduceRight((term, guard) => this.#conditions.store.concat(this.#ofGuard(guard), term), rest);
  }

  #ofGuard(guard: Guard): Term {
    const { store } = this.#conditions;
    const { automaton } = this;
    if (guard.kind === "cut") {
      return remember(this.#guards, guard.start, () => {
        const better = automaton.stepsOf(guard.start).map((step) => this.ofStep(step));
        return store.ahead(store.complement(store.union(better)));
      });
    }
    const captures = guard.kind === "look" ? guard.start.captures : NO_CAPTURES;
    const expression = (guard.kind === "look" && guard.outcome) || automaton.expander.expression(guard.node, captures);
    return remember(this.#guards, expression, () => this.#conditions.startingWith(expression, store.epsilon));
  }

  #ofPlain(top: State): Term | null {
    const above: State[] = [];
    let state = top;
    for (; !this.#plain.has(state); state = state.rest) above.push(state);
    return above.reduceRight(
      (rest, each) => {
        const term = rest && this.#before(each, rest);
        this.#plain.set(each, term);
        return term;
      },
      this.#plain.get(state) as Term | null,
    );
  }

  #before(state: State, rest: Term): Term | null {
    if (state.task === "close") return rest;
    if ((state.task !== "match" && state.task !== "loop") || state.live.size > 0) return null;
    const { store } = this.#conditions;
    const { expander } = this.automaton;
    const node = nodeOf(state);
    if (node.kind === "chars") return store.concat(store.chars(node.set), rest);
    return this.#conditions.startingWith(expander.plain.of(node) ?? expander.expression(node), rest);
  }

  /** Puts the tasks back together as a tree, as far as they bear on one another, and writes that out. */
  #writtenOut(top: State): Term {
    const { captures } = top;
    let items: PatternNode[] = [];
    let state = top;
    for (; this.#ofPlain(state) === null; state = state.rest) {
      const { task, node } = state;
      this.automaton.budget.addStates();
      if (task === "match" || task === "loop") items.push(nodeOf(state));
      else if (task === "commit") items = [atomic(sequence(items))];
      else if (node.kind === "capture" && state.live.has(-node.index)) {
        items = [capture(node.index, sequence(items), captures.get(-node.index))];
      }
    }
    const rest = this.ofState(state);
    // A probe ends in an optional item, which must not split each iteration of a loop by what it would read.
    const tree = rest === this.#conditions.store.all ? withoutOptionalTail(sequence(items)) : sequence(items);
    return this.#conditions.startingWith(this.automaton.expander.expression(tree, captures), rest);
  }
}

/** What a `match` or `loop` task has left to match. */
function nodeOf({ task, node, count }: State): PatternNode {
  if (task === "match") return node;
  const { body, min, max, greed } = node as NodeOf<"repeat">;
  return repeat(body, Math.max(min - count, 0), max - count, greed === "lazy" ? greed : "greedy");
}
