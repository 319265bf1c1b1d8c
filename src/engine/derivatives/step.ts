import { highSurrogateOf, lowSurrogateOf } from "../../core/characters.js";
import { MAX_DEPTH, withoutOverflow } from "../deep-recursion.js";
import type { Context, ContextMove } from "../terms/context.js";
import { copyTerms } from "../terms/copy.js";
import { TermStore } from "../terms/store.js";
import { alternativesOf, type Term, type TermOf, UNBOUNDED } from "../terms/term.js";
import { fullContextOf, movesOf } from "./context-moves.js";
import { isFused, isReversed } from "./surrogate-pairs.js";
import { derive } from "./transitions.js";

/**
 * The derivative of `term` by one character: the strings `w` for which `character·w` is in the term. Intersections and
 * complements are stepped part by part, so no product of their transitions is built.
 */
export function step(store: TermStore, term: Term, character: number): Term {
  return withoutOverflow(() => new Stepper(store, character, undefined).step(term, 0));
}

/** How many states a match may leave in a store before it moves on to a fresh one. */
const MAX_TRAIL = 20_000;

/** Whether the sequence of code points is in the term. Memory stays bounded, however many states it passes through. */
export function accepts(store: TermStore, term: Term, codePoints: ArrayLike<number>): boolean {
  if (codePoints.length < term.minLength || (codePoints.length > term.maxLength && term.maxLength < UNBOUNDED))
    return false;
  const { budget } = store;
  let current = store;
  let state = term;
  let trailStart = budget.states;
  /** What stays charged when a scratch store is dropped. */
  let kept: number | undefined;
  for (let i = 0; i < codePoints.length && state !== current.none && state !== current.all; i++) {
    if (budget.states - trailStart > MAX_TRAIL) {
      kept ??= budget.states;
      budget.states = kept;
      current = new TermStore(budget, store.maxCharacter);
      [state] = copyTerms([state], current);
      // Copying a large term is paid for by as long a trail before the next copy.
      trailStart = 2 * budget.states - kept;
    }
    state = step(current, state, codePoints[i]);
  }
  budget.states = kept ?? budget.states;
  return state.nullable;
}

/** Steps terms by one character in one context. */
class Stepper {
  readonly #store: TermStore;
  readonly #character: number;
  readonly #context: Context | undefined;
  /** Results for terms that may be shared. Near the root a term is not met often enough to matter. */
  #memo: Map<Term, Term> | undefined = undefined;

  constructor(store: TermStore, character: number, context: Context | undefined) {
    this.#store = store;
    this.#character = character;
    this.#context = context;
  }

  step(term: Term, depth: number): Term {
    this.#store.budget.tick();
    if (term.kind === "concat" || term.kind === "loop" || depth > MAX_DEPTH) return this.#follow(term);
    if (depth < 3) return this.#stepParts(term, depth + 1);
    this.#memo ??= new Map();
    const result = this.#memo.get(term) ?? this.#stepParts(term, depth + 1);
    this.#memo.set(term, result);
    return result;
  }

  #stepParts(term: Term, depth: number): Term {
    const store = this.#store;
    switch (term.kind) {
      case "union":
        return store.union(term.members.map((member) => this.step(member, depth)));
      case "intersection":
        return this.#stepIntersection(term, depth);
      case "complement":
        return store.complement(this.step(term.body, depth));
      case "scope": {
        const context = fullContextOf(store, term);
        const move = movesOf(store, context, derive, 0).find(({ set }) => set.has(this.#character)) as ContextMove;
        return store.scope(move.context, new Stepper(store, this.#character, context).step(term.body, depth));
      }
      case "utf16":
        return store.utf16(term.detail, this.#stepPair(term, depth));
      default:
        return this.#follow(term);
    }
  }

  #follow(term: Term): Term {
    const transitions = derive(this.#store, term, this.#context, 0);
    this.#store.budget.tick(transitions.length);
    const targets: Term[] = [];
    for (const { set, target } of transitions) if (set.has(this.#character)) targets.push(target);
    return targets.length === 0 ? this.#store.none : this.#store.union(targets);
  }

  /** Lookaheads in a loop would nest unions and intersections without end, so such unions are multiplied out. */
  #stepIntersection(term: TermOf<"intersection">, depth: number): Term {
    const store = this.#store;
    const flat: Term[] = [];
    const nested: Term[] = [];
    for (const member of term.members) {
      const stepped = this.step(member, depth);
      if (stepped.kind === "none") return stepped;
      (stepped.kind === "union" && stepped.members.some(isIntersection) ? nested : flat).push(stepped);
    }
    let product = store.intersection(flat);
    for (const union of nested) {
      const choices = alternativesOf(product).some(isIntersection) ? alternativesOf(product) : [product];
      product = store.union(choices.flatMap((a) => alternativesOf(union).map((b) => store.intersection([a, b]))));
    }
    return product;
  }

  #stepPair({ body, detail: reading }: TermOf<"utf16">, depth: number): Term {
    const character = this.#character;
    const by = (code: number, term: Term): Term => new Stepper(this.#store, code, undefined).step(term, depth);
    if (character <= 0xffff) return by(character, body);
    const [high, low] = [highSurrogateOf(character), lowSurrogateOf(character)];
    const halves = isReversed(reading) ? by(high, by(low, body)) : by(low, by(high, body));
    return isFused(reading) ? this.#store.union([halves, by(character, body)]) : halves;
  }
}

function isIntersection(term: Term): boolean {
  return term.kind === "intersection";
}
