import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { MAX_DEPTH, Postponed, withoutOverflow } from "../../engine/deep-recursion.js";
import { chars, concat, EMPTY_STRING, type Expression, look, NOTHING, repeat, union } from "../../engine/expression.js";
import type { Sequence } from "../../unicode/string-table.js";
import { Allowance } from "../allowance.js";
import { FirstPath } from "../atomic.js";
import { asAtomic, inOrder } from "../build.js";
import { PlainMeaning } from "../plain-meaning.js";
import { isProcedural, proceduralRefusal } from "../procedural.js";
import type { Direction, NodeOf, PatternNode, Semantics } from "../tree.js";
import { type Captures, keyOf, NO_CAPTURES, type Outcomes, overwrite, select, withoutCaptures } from "./captures.js";
import { Cases } from "./cases.js";
import { both, type Split, splitter } from "./consumed.js";
import { captureIsDetermined } from "./determined.js";
import { CaptureFlow, common, type Groups, NO_GROUPS, unite, without } from "./flow.js";
import { outcomesOfAllIterations, outcomesOfLastIteration } from "./loops.js";
import { spell } from "./spell.js";

/** Where a part stands. */
interface Place {
  readonly direction: Direction;
  /** The captures before it. */
  readonly captures: Captures;
  /** The groups that may be read after it. */
  readonly live: Groups;
  readonly depth: number;
}

const anyOf = (outcomes: Outcomes): Expression => union(outcomes.map(({ expression }) => expression));

/** Joins what is matched earlier with what is matched later, which in a lookbehind stands to its left. */
function join(direction: Direction, earlier: Expression, later: Expression): Expression {
  return direction === "ahead" ? both(earlier, later) : both(later, earlier);
}

/**
 * Expands the backreferences, conditions and atomic groups of one pattern, and of trees derived from it: `(a|b)c\1`
 * gives `aca|bcb`. It throws an `UnsupportedError` where that cannot be done exactly.
 */
export class Expander {
  readonly flow: CaptureFlow;
  readonly plain: PlainMeaning = new PlainMeaning();
  readonly #source: string;
  readonly #semantics: Semantics;
  readonly #allowance: Allowance;
  readonly #split: (expression: Expression) => Split;
  readonly #firstPaths: Record<Direction, FirstPath>;
  readonly #known = new Map<PatternNode, Map<string, Outcomes>>();
  readonly #withoutOrder = { ahead: new Map<PatternNode, PatternNode>(), behind: new Map<PatternNode, PatternNode>() };

  constructor(root: PatternNode, source: string, semantics: Semantics) {
    this.flow = new CaptureFlow(root, semantics);
    this.#source = source;
    this.#semantics = semantics;
    this.#allowance = new Allowance(source);
    this.#split = splitter(this.#allowance);
    const firstPath = (direction: Direction) => new FirstPath(direction, semantics, this.flow, this.#allowance);
    this.#firstPaths = { ahead: firstPath("ahead"), behind: firstPath("behind") };
  }

  /** What `node` matches after the given captures. */
  expression(node: PatternNode, captures: Captures = NO_CAPTURES, direction: Direction = "ahead"): Expression {
    return anyOf(this.outcomes(node, captures, NO_GROUPS, direction));
  }

  /** The same, sorted by what it leaves in those of its groups that are `live`. */
  outcomes(node: PatternNode, captures: Captures, live: Groups, direction: Direction = "ahead"): Outcomes {
    this.#allowance.renew();
    return withoutOverflow(() => this.#expand(node, { direction, captures, live, depth: 0 }));
  }

  /** The captures once an unset group holds `text`. An empty one that nothing can tell from none is left out, so cases join. */
  withCapture(captures: Captures, group: number, text: Sequence): Captures {
    const isSeen =
      text.length > 0 ||
      this.#semantics.unsetReference === "fails" ||
      this.flow.readers.get(group)?.some(({ kind }) => kind === "conditional");
    return isSeen ? new Map(captures).set(group, text) : captures;
  }

  /** Outcomes are shared among all places that agree on what the part reads and leaves. */
  #expand(node: PatternNode, { direction, captures, live, depth }: Place): Outcomes {
    const { reads, writes } = this.flow.of(node, direction);
    const outputs = common(writes, live);
    const plain = outputs.size === 0 && this.plain.of(node);
    if (plain) return withoutCaptures(plain);
    const place = { direction, captures: select(captures, unite(reads, outputs)), live: outputs, depth: depth + 1 };
    const key = `${direction} ${[...outputs]} ${keyOf(place.captures)}`;
    this.#allowance.spend(captures.size / 4 + key.length / 32);
    const known = remember(this.#known, node, () => new Map<string, Outcomes>());
    return remember(known, key, () => {
      if (depth > MAX_DEPTH) throw new Postponed(() => this.#expand(node, { ...place, depth: 0 }));
      return this.#compute(node, place);
    });
  }

  /** The outcomes of a part inside another, with all the live captures after it. */
  #after(node: PatternNode, place: Place): Outcomes {
    const { writes } = this.flow.of(node, place.direction);
    const kept = select(place.captures, place.live);
    const outcomes = this.#expand(node, place);
    if (kept.size === 0) return outcomes;
    return outcomes.map(({ label, expression }) => ({ label: overwrite(kept, writes, label), expression }));
  }

  #compute(node: PatternNode, place: Place): Outcomes {
    switch (node.kind) {
      case "sequence":
        return this.#sequence(node.items, place);
      case "choice":
        return this.#merge(node.items.flatMap((item) => this.#after(item, place)));
      case "conditional":
        return this.#after(node.items[place.captures.has(node.group) ? 0 : 1], place);
      case "repeat":
        return node.greed === "possessive" ? this.#atomic(node, place) : this.#loop(node, place);
      case "atomic":
        return this.#atomic(node, place);
      case "capture":
        return this.#capture(node, place);
      case "look":
        return this.#lookaround(node, place);
      case "backreference":
        return withoutCaptures(this.#reference(node, place.captures));
      default:
        if (isProcedural(node)) throw proceduralRefusal(node, this.#source);
        return this.#expand((node as NodeOf<"group">).body, place);
    }
  }

  #merge(outcomes: Outcomes): Outcomes {
    const cases = new Cases(keyOf, this.#allowance);
    for (const { label, expression } of outcomes) cases.add(label, expression);
    return cases.toArray();
  }

  #reference(node: NodeOf<"backreference">, captures: Captures): Expression {
    const [text] = captures.values();
    if (node.consumes === !text?.length) return NOTHING;
    if (!text) return this.#semantics.unsetReference === "fails" ? NOTHING : EMPTY_STRING;
    this.#allowance.spend(text.length);
    return concat(text.map((code) => chars(node.fold?.(code) ?? IntervalSet.of(code))));
  }

  #sequence(written: readonly PatternNode[], place: Place): Outcomes {
    const { direction } = place;
    const items = inOrder(direction, written);
    // A capture is forgotten after its last use, so that the cases join up again.
    const liveAfter: Groups[] = [];
    for (let i = items.length - 1, { live } = place; i >= 0; i--) {
      liveAfter[i] = live;
      const { reads, overwrites } = this.flow.of(items[i], direction);
      live = unite(without(live, overwrites), reads);
    }

    let outcomes: Outcomes = [{ label: place.captures, expression: EMPTY_STRING }];
    let run: Expression[] = [];
    for (const [i, item] of items.entries()) {
      // A run of plain items is one step, however many cases pass through it.
      const plain = common(this.flow.of(item, direction).writes, liveAfter[i]).size === 0 && this.plain.of(item);
      if (plain) run.push(plain);
      if (plain && i < items.length - 1) continue;
      const passed = run.length === 0 ? EMPTY_STRING : concat(inOrder(direction, run));
      run = [];
      const cases = new Cases(keyOf, this.#allowance);
      for (const { label: captures, expression } of outcomes) {
        const earlier = join(direction, expression, passed);
        if (plain) cases.add(select(captures, place.live), earlier);
        for (const later of plain ? [] : this.#after(item, { ...place, captures, live: liveAfter[i] })) {
          cases.add(later.label, join(direction, earlier, later.expression));
        }
      }
      outcomes = cases.toArray();
    }
    return outcomes;
  }

  #loop(node: NodeOf<"repeat">, place: Place): Outcomes {
    const { direction } = place;
    const { clearsGroups, emptyIteration } = this.#semantics;
    const { reads, writes, overwrites } = this.flow.of(node.body, direction);
    const carried = clearsGroups || node.max <= 1 ? NO_GROUPS : common(reads, writes);
    const live = unite(place.live, carried);
    const iteration = (captures: Captures): Outcomes => {
      const before = overwrite(place.captures, clearsGroups ? writes : live, clearsGroups ? NO_CAPTURES : captures);
      return this.#expand(node.body, { ...place, captures: before, live });
    };
    if (live.size === 0) return withoutCaptures(repeat(anyOf(iteration(NO_CAPTURES)), node.min, node.max));

    const areAlike = clearsGroups || node.max <= 1 || (carried.size === 0 && without(live, overwrites).size === 0);
    const peeled = areAlike ? undefined : this.#firstPaths[direction].peeled(node);
    if (peeled) return this.#after(peeled, place);
    const outcomes = (areAlike ? outcomesOfLastIteration : outcomesOfAllIterations)({
      node,
      initial: select(place.captures, live),
      mayEndEmpty: emptyIteration !== "fails",
      allowance: this.#allowance,
      iteration,
      split: this.#split,
      join: (earlier, later) => join(direction, earlier, later),
    });
    return this.#merge(outcomes.map(({ label, expression }) => ({ label: select(label, place.live), expression })));
  }

  #atomic(node: NodeOf<"atomic" | "repeat">, place: Place): Outcomes {
    const firstPath = remember(this.#withoutOrder[place.direction], node, () => {
      const group = node.kind === "atomic" ? node : asAtomic(node);
      this.#allowance.blame(group);
      return this.#firstPaths[place.direction].of(group.body);
    });
    return this.#after(firstPath, place);
  }

  #capture({ body, index, prefix = [], values }: NodeOf<"capture">, place: Place): Outcomes {
    const inner = this.#expand(body, place);
    if (!place.live.has(index)) return inner;

    const spelling = this.flow.spellingOf(index);
    if (spelling) this.#allowance.blame(spelling.reference);
    const cases = new Cases(keyOf, this.#allowance);
    for (const { label, expression } of inner) {
      for (const each of spelling
        ? spell(expression, spelling.fold, this.#allowance, values)
        : [{ label: [], expression }]) {
        const text = place.direction === "ahead" ? [...prefix, ...each.label] : [...each.label, ...prefix];
        cases.add(this.withCapture(label, index, text), each.expression);
      }
    }
    return cases.toArray();
  }

  #lookaround(node: NodeOf<"look">, place: Place): Outcomes {
    const outcomes = this.#expand(node.body, { ...place, direction: node.direction });
    const around = (body: Expression): Expression => look(node.direction, node.negated, body);
    if (place.live.size === 0) return withoutCaptures(around(anyOf(outcomes)));

    for (const group of place.live) {
      const texts = outcomes.map(({ label }) => label.get(group));
      if (captureIsDetermined(node, group, texts)) continue;
      const outside = this.flow.readers.get(group)?.find(({ start }) => start < node.start || start >= node.end);
      this.#allowance.blame(outside ?? node);
      this.#allowance.refuse("BackreferenceIntoLookaround");
    }
    return outcomes.map(({ label, expression }) => ({ label, expression: around(expression) }));
  }
}
