import type { FormulaSearch } from "../arithmetic/formula-search.js";
import type { Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { within } from "./characters.js";
import { replacedView } from "./replacement.js";

/** A position in a string, under the lengths that the search has chosen. */
export interface Spot {
  readonly text: Expr;
  readonly position: number;
}

/** How a spot comes to be a position in a base. It does so for any lengths, wherever the conditions hold. */
export interface Route {
  /** The position in the base, less that in the string. */
  readonly shift: Expr;
  /** The conditions of the `ite`s on the way. */
  readonly conditions: Expr[];
  /** The position must be in each of these stretches of the string. */
  readonly windows: { readonly start: Expr; readonly length: Expr }[];
}

/** Places that take the memory of one state of a `Budget`, with all that is kept for each. */
const PLACES_PER_STATE = 4;

/**
 * The strings as rows of places, once the search has chosen all lengths and positions. A base has places of its own:
 * it is a variable, a literal, or the result of a function that is not a view. A view borrows those of its operands:
 * it is a concatenation, a substring, an `ite` or a `str.replace`.
 */
export class Layout {
  /** By place: its character, if it is in a literal, and else -1. */
  readonly fixed: number[] = [];
  /** The bases, with the first place of each, in order. */
  readonly #bases: { readonly text: Expr; readonly first: number }[] = [];
  readonly #places = new Map<Expr, Int32Array>();
  readonly #make: Rewriter;
  readonly #search: FormulaSearch;
  /** The states that it has charged. */
  states = 0;

  constructor(make: Rewriter, search: FormulaSearch) {
    this.#make = make;
    this.#search = search;
  }

  /** The value of an integer. */
  numberOf(integer: Expr): number {
    return Number(this.#search.valueOf(integer));
  }

  /** The length of a string. */
  lengthOf(text: Expr): number {
    return this.numberOf(this.#make.length(text));
  }

  /** The place at each position of a string. */
  placesOf(text: Expr): Int32Array {
    let places = this.#places.get(text);
    if (places === undefined) {
      places = this.#layOut(text);
      this.#places.set(text, places);
    }
    return places;
  }

  /** The place at a spot. */
  placeAt({ text, position }: Spot): number {
    return this.placesOf(text)[position];
  }

  /** A place as a position in its base. */
  spotOf(place: number): Spot {
    this.#make.store.budget.tick(this.#bases.length);
    const { text, first } = this.#bases.findLast((base) => base.first <= place) as { text: Expr; first: number };
    return { text, position: place - first };
  }

  /** The way from a spot down to its base. */
  routeOf({ text, position }: Spot): Route {
    const make = this.#make;
    const route = { shift: make.literal(0n), conditions: [] as Expr[], windows: [] as Route["windows"] };
    for (;;) {
      const { operator, operands } = text;
      if (operator === "str.++") {
        let index = 0;
        for (; position >= this.lengthOf(operands[index]); index++) position -= this.lengthOf(operands[index]);
        route.shift = make.minus(route.shift, make.sum(operands.slice(0, index).map((part) => make.length(part))));
        text = operands[index];
      } else if (operator === "ite") {
        const isTrue = this.#search.isChosen(operands[0]);
        route.conditions.push(isTrue ? operands[0] : make.not(operands[0]));
        text = operands[isTrue ? 1 : 2];
      } else if (operator === "str.replace") {
        text = replacedView(make, text);
      } else {
        route.windows.push({ start: make.minus(0n, route.shift), length: make.length(text) });
        if (operator !== "str.substr") return route;
        route.shift = make.plus(route.shift, operands[1]);
        position += this.numberOf(operands[1]);
        [text] = operands;
      }
    }
  }

  /** Adds to `premises` the conditions under which `position` takes a route. */
  requireRoute({ conditions, windows }: Route, position: Expr, premises: Expr[]): void {
    const make = this.#make;
    for (const condition of conditions) premises.push(condition);
    for (const { start, length } of windows) premises.push(within(make, make.minus(position, start), length));
  }

  /** A term for the position of a spot, counted from the nearest end of a stretch that it is in. */
  nameOf(spot: Spot): Expr {
    const make = this.#make;
    const ends = this.routeOf(spot).windows.flatMap(({ start, length }) => [
      start,
      make.sum([start, length], undefined, -1n),
    ]);
    const distance = (end: Expr): number => spot.position - this.numberOf(end);
    const nearest = ends.reduce((best, end) => (Math.abs(distance(end)) < Math.abs(distance(best)) ? end : best));
    return make.plus(nearest, BigInt(distance(nearest)));
  }

  /** Charges for places, or for as many other things of their size. */
  charge(places: number): void {
    const states = Math.ceil(places / PLACES_PER_STATE);
    this.states += states;
    this.#make.store.budget.addStates(states);
    this.#make.store.budget.tick(2 * places);
  }

  #layOut(text: Expr): Int32Array {
    const { operator, operands } = text;
    if (operator === "ite") return this.placesOf(operands[this.#search.isChosen(operands[0]) ? 1 : 2]);
    if (operator === "str.replace") return this.placesOf(replacedView(this.#make, text));
    const length = this.lengthOf(text);
    if (operator === "str.substr") {
      const start = length === 0 ? 0 : this.numberOf(operands[1]);
      return this.placesOf(operands[0]).subarray(start, start + length);
    }
    this.charge(length);
    const places = new Int32Array(length);
    if (operator === "str.++") {
      let at = 0;
      for (const part of operands) {
        places.set(this.placesOf(part), at);
        at += this.placesOf(part).length;
      }
    } else {
      this.#bases.push({ text, first: this.fixed.length });
      for (let at = 0; at < length; at++) places[at] = this.fixed.push(text.text?.codeAt(at) ?? -1) - 1;
    }
    return places;
  }
}
