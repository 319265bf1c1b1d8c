import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import type { Unspecified } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { type LengthCondition, negateCondition } from "../lengths/length-search.js";

/** A string variable is in a language. */
export interface Membership {
  readonly kind: "membership";
  readonly variable: ScriptTerm;
  readonly language: Term;
  /** The language that this denies, if it is a denial. */
  readonly opposite: Term | undefined;
  /** How deep the connectives are that were merged into it. */
  readonly depth: number;
}

/** The length of a string variable meets a condition. */
export interface LengthConstraint extends LengthCondition {
  readonly kind: "length";
  readonly variable: ScriptTerm;
}

/** A condition on one string variable. */
export type Constraint = Membership | LengthConstraint;

/** A Boolean variable, or an atom outside the fragment, which is then free to be true or false. */
export interface Flag {
  readonly kind: "flag";
  readonly variable: ScriptTerm | undefined;
  readonly obstacle: Unspecified | undefined;
}

/** A connective. A `not` has one item, which is a flag or a junction. */
export interface Compound {
  readonly kind: "not" | "and" | "or";
  readonly items: readonly Proposition[];
  /** The first atom in it that is outside the fragment. */
  readonly obstacle: Unspecified | undefined;
}

/** A formula that is not a constant. Formulas share nodes and may be very deep. */
export type Proposition = Constraint | Flag | Compound;

/** The meaning of a Boolean term. */
export type Formula = boolean | Proposition;

/** Each merge copies the members of the last, so a long chain of them is quadratic. The search takes over past this. */
const MAX_MERGE_DEPTH = 100;

/** The first atom of a formula that is outside the fragment. */
export function obstacleOf(formula: Formula): Unspecified | undefined {
  return typeof formula === "object" && "obstacle" in formula ? formula.obstacle : undefined;
}

/** Builds formulas. Connectives over memberships of one variable become one membership, which the engine decides. */
export class Formulas {
  readonly store: TermStore;

  constructor(store: TermStore) {
    this.store = store;
  }

  /** `variable` is in `language`. */
  membership(variable: ScriptTerm, language: Term, depth = 0): Formula {
    if (language === this.store.none || language === this.store.all) return language === this.store.all;
    return { kind: "membership", variable, language, opposite: undefined, depth };
  }

  /** The negation. */
  not(formula: Formula): Formula {
    if (typeof formula === "boolean") return !formula;
    switch (formula.kind) {
      case "membership":
      case "length":
        return this.denial(formula);
      case "not":
        return formula.items[0];
      default:
        return this.#compound("not", [formula]);
    }
  }

  /** The negation of a constraint, which is a constraint too. */
  denial(constraint: Constraint): Constraint {
    if (constraint.kind === "length") return { ...constraint, ...negateCondition(constraint) };
    const { kind, variable, language, opposite, depth } = constraint;
    return { kind, variable, language: opposite ?? this.store.complement(language), opposite: language, depth };
  }

  /** The conjunction. */
  and(items: readonly Formula[]): Formula {
    return this.#junction("and", items);
  }

  /** The disjunction. */
  or(items: readonly Formula[]): Formula {
    return this.#junction("or", items);
  }

  /** `ite` between formulas. */
  choose(condition: Formula, ifTrue: Formula, ifFalse: Formula): Formula {
    if (ifTrue === ifFalse) return ifTrue;
    if (ifTrue === true) return this.or([condition, ifFalse]);
    if (ifFalse === true) return this.or([this.not(condition), ifTrue]);
    return this.or([this.and([condition, ifTrue]), this.and([this.not(condition), ifFalse])]);
  }

  /** Both are true, or both are false. */
  same(left: Formula, right: Formula): Formula {
    return this.choose(left, right, this.not(right));
  }

  #junction(kind: "and" | "or", items: readonly Formula[]): Formula {
    const decisive = kind === "or";
    if (items.includes(decisive)) return decisive;
    this.store.budget.tick(items.length);
    const kept: Proposition[] = [];
    const groups = new Map<ScriptTerm, Membership[]>();
    for (const item of items) {
      if (typeof item === "boolean") continue;
      if (item.kind !== "membership" || item.depth >= MAX_MERGE_DEPTH) kept.push(item);
      else if (groups.has(item.variable)) groups.get(item.variable)?.push(item);
      else groups.set(item.variable, [item]);
    }
    for (const [variable, group] of groups) {
      const merged = group.length === 1 ? group[0] : this.#merge(kind, variable, group);
      if (merged === decisive) return decisive;
      if (typeof merged !== "boolean") kept.push(merged);
    }
    return kept.length > 1 ? this.#compound(kind, kept) : (kept[0] ?? !decisive);
  }

  #merge(kind: "and" | "or", variable: ScriptTerm, group: readonly Membership[]): Formula {
    const languages = group.map(({ language }) => language);
    const merged = kind === "and" ? this.store.intersection(languages) : this.store.union(languages);
    return this.membership(variable, merged, 1 + group.reduce((deepest, { depth }) => Math.max(deepest, depth), 0));
  }

  #compound(kind: Compound["kind"], items: readonly Proposition[]): Compound {
    this.store.budget.addStates(1 + (items.length >> 4));
    return { kind, items, obstacle: obstacleOf(items.find(obstacleOf) ?? true) };
  }
}
