// One search, in the steps that Java takes. It keeps a trail of the choices that are left, so that no long text makes it recurse.
import type { Budget } from "../../core/limits.js";
import { anchorHolds, characterAfter, characterBefore, NO_CHARACTER } from "../../pattern/anchors.js";
import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import { widthOf } from "../reading/widths.js";
import { greatestLengthOf } from "./lengths.js";
import { formOf } from "./loops.js";
import { hasSurrogates } from "./parser.js";

/** Success, failure, or the work that comes next. */
type Outcome = boolean | (() => Outcome);
/** Matches the rest of the pattern from a place. */
type Next = (at: number) => Outcome;
/** Where a group is. */
export type Span = readonly [start: number, end: number] | undefined;

interface Choice {
  /** What to do if all that came after has failed. */
  readonly otherwise: () => Outcome;
  readonly onSuccess?: () => void;
}

/** So many choices on the trail take the memory of one state. */
const CHOICES_PER_STATE = 8;

const widthOfCode = (code: number): number => (code > 0xffff ? 2 : 1);

/** Runs a written tree from one place after another. Groups and failures are kept from each place to the next. */
export class JavaSearch {
  readonly groups: Span[] = [];
  /** How often a character or an assertion was tried. */
  steps = 0;
  /** The most iterations that each recursive loop has had under way. */
  readonly depths = new Map<PatternNode, number>();
  readonly #source: string;
  readonly #text: string;
  readonly #searchStart: number;
  readonly #budget: Budget;
  /** For each loop that remembers them, the places at which an iteration has failed. */
  readonly #failures: ReadonlyMap<PatternNode, Set<number>>;
  readonly #trail: Choice[] = [];
  #longestTrail = 0;

  constructor(source: string, memoized: Iterable<PatternNode>, text: string, searchStart: number, budget: Budget) {
    this.#source = source;
    this.#text = text;
    this.#searchStart = searchStart;
    this.#budget = budget;
    this.#failures = new Map(Array.from(memoized, (loop) => [loop, new Set()]));
  }

  /** Where the first path through `node` ends, of those that end at `end` if that is given. Its captures stay. */
  endOf(node: PatternNode, at: number, end?: number): number | undefined {
    const trail = this.#trail;
    const base = trail.length;
    let reached = at;
    let outcome = this.#match(node, at, (after) => {
      reached = after;
      return after === (end ?? after);
    });
    while (outcome !== true) {
      this.#budget.tick(4);
      if (outcome === false && trail.length === base) return undefined;
      outcome = outcome === false ? (trail.pop() as Choice).otherwise() : outcome();
    }
    while (trail.length > base) trail.pop()?.onSuccess?.();
    return reached;
  }

  #choose(first: () => Outcome, otherwise: () => Outcome, onSuccess?: () => void): Outcome {
    if (this.#trail.push({ otherwise, onSuccess }) > this.#longestTrail) {
      this.#longestTrail += CHOICES_PER_STATE;
      this.#budget.addStates();
    }
    return first;
  }

  #match(node: PatternNode, at: number, next: Next): Outcome {
    switch (node.kind) {
      case "sequence": {
        const from = (index: number, place: number): Outcome =>
          index === node.items.length
            ? next(place)
            : this.#match(node.items[index], place, (end) => () => from(index + 1, end));
        return from(0, at);
      }
      case "choice": {
        const from = (index: number): Outcome =>
          index < node.items.length &&
          this.#choose(
            () => this.#match(node.items[index], at, next),
            () => from(index + 1),
          );
        return from(0);
      }
      case "group":
        return this.#match(node.body, at, next);
      case "capture":
        return this.#match(node.body, at, (end) => this.#capturing(node.index, [at, end], () => next(end)));
      case "repeat":
        return this.#repeat(node, at, next);
      default: {
        const end = this.#step(node, at);
        return end !== undefined && next(end);
      }
    }
  }

  #capturing(index: number, span: Span, rest: () => Outcome, onSuccess?: () => void): Outcome {
    const before = this.groups[index];
    this.groups[index] = span;
    const restore = () => {
      this.groups[index] = before;
      return false;
    };
    return this.#choose(rest, restore, onSuccess);
  }

  /** Where a part that leaves no choice ends. */
  #step(node: PatternNode, at: number): number | undefined {
    this.steps++;
    if (node.kind === "atomic") return this.endOf(node.body, at);
    if (node.kind === "backreference") return this.#reference(node, at);
    if (node.kind !== "chars") return this.#holds(node, at) ? at : undefined;
    const code = characterAfter(this.#text, at, false);
    return node.set.has(code) ? at + widthOfCode(code) : undefined;
  }

  #holds(node: PatternNode, at: number): boolean {
    if (node.kind === "searchStart") return at === this.#searchStart;
    if (node.kind === "anchor") {
      return node.definition
        ? this.endOf(node.definition, at) !== undefined
        : anchorHolds(node.anchor, this.#text, at, false);
    }
    if (node.kind !== "look") return true;
    const isFound =
      node.direction === "ahead"
        ? this.endOf(node.body, at) !== undefined
        : node.end > node.start
          ? this.#isFoundBehind(node, at)
          : !this.#startsOf(node.body, at).next().done;
    return isFound !== node.negated;
  }

  #isFoundBehind({ body, start }: NodeOf<"look">, at: number): boolean {
    const text = this.#text;
    const [least, most] = [widthOf(body)[0], greatestLengthOf(body) as number];
    const inCharacters = hasSurrogates(this.#source.slice(start));
    const stepBack = (place: number) => place - (inCharacters ? widthOfCode(characterBefore(text, place, false)) : 1);
    const back = (count: number): number => {
      if (!inCharacters) return (at - count) | 0;
      let place = at;
      // Java measures a negative length on the text that comes after.
      if (count < 0 && count !== -(2 ** 31)) return at - [...text.slice(at)].slice(0, -count).join("").length;
      for (let left = count; left > 0 && place > 0; left--) place = stepBack(place);
      return place;
    };
    for (let place = back(least), first = Math.max(back(most), 0); place >= first; place = stepBack(place)) {
      this.#budget.tick();
      if (this.endOf(body, place, at) !== undefined) return true;
    }
    return false;
  }

  /** The places from which a lookbehind in an anchor's definition matches up to `at`. It has only classes, in choices and rows. */
  *#startsOf(node: PatternNode, at: number): Generator<number> {
    if (node.kind === "choice") for (const item of node.items) yield* this.#startsOf(item, at);
    else if (node.kind === "sequence")
      for (const place of this.#startsOf(node.items[1], at)) yield* this.#startsOf(node.items[0], place);
    else {
      const { body, min, max } = node.kind === "repeat" ? node : { body: node, min: 1, max: 1 };
      for (let [count, place] = [0, at]; count <= max; count++, place--) {
        this.#budget.tick();
        if (count >= min) yield place;
        if (!(body as NodeOf<"chars">).set.has(characterBefore(this.#text, place, true))) return;
      }
    }
  }

  #reference({ groups, fold }: NodeOf<"backreference">, at: number): number | undefined {
    const span = this.groups[groups[0]];
    if (span === undefined) return undefined;
    const [text, length] = [this.#text, span[1] - span[0]];
    this.#budget.tick(length);
    for (let offset = 0; offset < length; ) {
      const [own, other] = [span[0], at].map((place) => characterAfter(text, place + offset, !fold));
      if (other === NO_CHARACTER || (own !== other && !fold?.(own).has(other))) return undefined;
      offset += widthOfCode(own);
    }
    return at + length;
  }

  #repeat(node: NodeOf<"repeat">, start: number, next: Next): Outcome {
    const { body, min, max, greed } = node;
    const form = formOf(node);
    if (form === "atom" || form === "group") return this.#atomicIterations(node, form === "group", start, next);
    const failures = this.#failures.get(node);
    const from = (count: number, at: number): Outcome => {
      if (count > (this.depths.get(node) ?? 0)) this.depths.set(node, count);
      const leave = () => next(at);
      const iterate = () => this.#match(body, at, (end) => () => (end > at ? from(count + 1, end) : next(end)));
      if (count < min) return iterate;
      if (count >= max || (count > 0 && failures?.has(at))) return leave;
      if (greed === "lazy") return this.#choose(leave, iterate);
      return this.#choose(iterate, () => {
        if (count > 0) failures?.add(at);
        return leave;
      });
    };
    return from(0, start);
  }

  #atomicIterations(node: NodeOf<"repeat">, isGroup: boolean, start: number, next: Next): Outcome {
    const { min, max, greed } = node;
    const own = isGroup && node.body.kind === "capture" ? node.body : undefined;
    const body = own?.body ?? node.body;
    const ends = [start];
    const setGroup = (count: number): void => {
      if (own) this.groups[own.index] = count > 0 ? [ends[count - 1], ends[count]] : before;
    };
    const before = own && this.groups[own.index];
    const iterate = (): boolean => {
      const [count, at] = [ends.length - 1, ends[ends.length - 1]];
      this.#budget.tick(4);
      const end = count < max ? this.endOf(body, at) : undefined;
      // Only `?` goes on after an empty iteration that it did not need.
      if (end === undefined || (end === at && count >= min && !(greed === "lazy" && max === 1 && min === 0)))
        return false;
      setGroup(ends.push(end) - 1);
      return true;
    };
    const fail = (): Outcome => {
      setGroup(0);
      return false;
    };
    while (ends.length <= min) if (!iterate()) return fail();
    if (greed === "lazy") {
      const onward = (): Outcome =>
        this.#choose(
          () => next(ends[ends.length - 1]),
          () => (iterate() ? onward : fail),
        );
      return onward;
    }
    while (iterate());
    if (greed === "possessive") return () => next(ends[ends.length - 1]);
    const backTo = (count: number): Outcome => {
      if (count < min) return fail;
      setGroup(count);
      return this.#choose(
        () => next(ends[count]),
        () => backTo(count - 1),
        count > min ? () => setGroup(count) : undefined,
      );
    };
    return backTo(ends.length - 1);
  }
}
