import type { AST } from "@eslint-community/regexpp";
import { remember } from "../../../core/remember.js";
import { concat, EMPTY_STRING, type Expression, repeat, union } from "../../../engine/expression.js";
import type { Sequence } from "../../../unicode/string-table.js";
import { type Mode, modeInside } from "../flags.js";
import { lookLike, type Part, type Translator } from "../translator.js";
import { Allowance } from "./allowance.js";
import { captureIsDetermined } from "./atomic.js";
import { type Case, Cases } from "./cases.js";
import { both, hasFixedLength, nonEmptyFilter } from "./consumed.js";
import { type Flow, isLookaround, optionalTail, pathToRoot, runsBackward, traceFlow } from "./flow.js";
import { spell } from "./spell.js";

/** The text of each group. An empty one is left out, since a reference cannot tell it from an unset one. */
type Captures = ReadonlyMap<AST.CapturingGroup, Sequence>;

/** The matches of a part, sorted by what they leave in the groups that are read later. */
type Outcomes = readonly Case<Captures>[];

/** An element that deals in captures, or the translations of a run of elements that do not. */
type Step = AST.Element | Expression[];

const NO_CAPTURES: Captures = /* @__PURE__ */ new Map();

/**
 * What a pattern matches, with its backreferences written out: `(a|b)c\1` gives `aca|bcb`. Throws an `UnsupportedError`
 * where that cannot be done exactly. `translator` has been over the pattern once, and has met a backreference.
 */
export function expandBackreferences(
  pattern: AST.Pattern,
  mode: Mode,
  whole: boolean,
  translator: Translator,
): Expression {
  const references = [...translator.backreferences.keys()];
  const allowance = new Allowance(pattern.raw, references[0]);
  const idle = whole ? new Set() : optionalTail(pattern);
  const needed = references.filter((reference) => !pathToRoot(reference).some((part) => idle.has(part)));
  return anyOf(new Expander(translator, traceFlow(needed, allowance), allowance).expand(pattern, mode, NO_CAPTURES));
}

function keyOf(captures: Captures): string {
  return Array.from(captures, ([group, text]) => `${group.start}:${text}`)
    .sort()
    .join(" ");
}

function select(
  captures: Iterable<[AST.CapturingGroup, Sequence]>,
  keep: (group: AST.CapturingGroup) => unknown,
): Captures {
  return new Map([...captures].filter(([group]) => keep(group)));
}

function anyOf(outcomes: Outcomes): Expression {
  return union(outcomes.map(({ expression }) => expression));
}

function withoutCaptures(expression: Expression): Outcomes {
  return [{ label: NO_CAPTURES, expression }];
}

/** Joins what is matched earlier with what is matched later, which in a lookbehind stands to its left. */
function inOrder(backward: boolean, earlier: Expression, later: Expression): Expression {
  return backward ? both(later, earlier) : both(earlier, later);
}

class Expander {
  readonly #translator: Translator;
  readonly #flow: Flow;
  readonly #allowance: Allowance;
  readonly #nonEmptyMatches: (expression: Expression) => Expression;
  readonly #steps = new Map<AST.Alternative, Step[]>();
  readonly #known = new Map<Part, Map<string, Outcomes>>();

  constructor(translator: Translator, flow: Flow, allowance: Allowance) {
    this.#translator = translator;
    this.#flow = flow;
    this.#allowance = allowance;
    this.#nonEmptyMatches = nonEmptyFilter(allowance);
  }

  /** The outcomes of `part` after the given captures. They are shared among all that agree on what the part reads. */
  expand(part: Part, mode: Mode, captures: Captures): Outcomes {
    const inputs = select(captures, (group) => this.#flow.inputs.get(part)?.has(group));
    const key = keyOf(inputs);
    this.#allowance.spend(captures.size / 4 + key.length / 32);
    const known = remember(this.#known, part, () => new Map<string, Outcomes>());
    return remember(known, key, () => this.#compute(part, mode, inputs));
  }

  /** Whether `part` neither reads a capture nor makes one that is read. */
  #isPlain(part: Part): boolean {
    return !this.#flow.inputs.has(part) && !this.#flow.outputs.has(part);
  }

  #compute(part: Part, mode: Mode, inputs: Captures): Outcomes {
    if (this.#isPlain(part)) return withoutCaptures(this.#translator.translate(part, mode));
    if (isLookaround(part)) return this.#lookaround(part, mode, inputs);
    switch (part.type) {
      case "Alternative":
        return this.#sequence(part, mode, inputs);
      case "Quantifier":
        return this.#loop(part, mode, inputs);
      case "CapturingGroup":
        return this.#capture(part, mode, inputs);
      case "Group":
        return this.#choice(part.alternatives, modeInside(part, mode), inputs);
      case "Pattern":
        return this.#choice(part.alternatives, mode, inputs);
      default:
        return this.#reference(mode, inputs);
    }
  }

  /** Of several groups with one name, at most one is set, so a reference has at most one input. */
  #reference(mode: Mode, inputs: Captures): Outcomes {
    const [text = []] = inputs.values();
    const alphabet = this.#translator.alphabet(mode.ignoreCase);
    this.#allowance.spend(text.length);
    return withoutCaptures(concat(text.map((code) => alphabet.character(code))));
  }

  #choice(alternatives: readonly AST.Alternative[], mode: Mode, inputs: Captures): Outcomes {
    const cases = new Cases(keyOf, this.#allowance);
    for (const alternative of alternatives) {
      for (const { label, expression } of this.expand(alternative, mode, inputs)) cases.add(label, expression);
    }
    return cases.toArray();
  }

  #sequence(node: AST.Alternative, mode: Mode, inputs: Captures): Outcomes {
    const backward = runsBackward(node);
    const written = remember(this.#steps, node, () => this.#stepsOf(node, mode));
    const steps = backward ? written.toReversed() : written;
    const lastRead = new Map<AST.CapturingGroup, number>();
    for (const [i, step] of steps.entries()) {
      if (!Array.isArray(step)) for (const group of this.#flow.inputs.get(step) ?? []) lastRead.set(group, i);
    }
    for (const group of this.#flow.outputs.get(node) ?? []) lastRead.set(group, Infinity);

    let outcomes = withoutCaptures(EMPTY_STRING);
    for (const [i, step] of steps.entries()) {
      const outcomesAfter = (captures: Captures) =>
        Array.isArray(step)
          ? withoutCaptures(concat(step))
          : this.expand(step, mode, new Map([...inputs, ...captures]));
      const cases = new Cases(keyOf, this.#allowance);
      for (const earlier of outcomes) {
        for (const later of outcomesAfter(earlier.label)) {
          // A capture is forgotten after its last use, so that the cases join up again.
          const captures = select([...earlier.label, ...later.label], (group) => (lastRead.get(group) ?? 0) > i);
          cases.add(captures, inOrder(backward, earlier.expression, later.expression));
        }
      }
      outcomes = cases.toArray();
    }
    return outcomes;
  }

  /** The elements from left to right, with each run of plain ones as one step, however many cases pass through it. */
  #stepsOf({ elements }: AST.Alternative, mode: Mode): Step[] {
    const steps: Step[] = [];
    for (const element of elements) {
      const last = steps.at(-1);
      const plain = this.#isPlain(element) && this.#translator.translate(element, mode);
      if (plain && Array.isArray(last)) last.push(plain);
      else steps.push(plain ? [plain] : element);
    }
    return steps;
  }

  /** Every turn starts with the loop's groups unset, so all turns are alike, and only the last leaves captures. */
  #loop(node: AST.Quantifier, mode: Mode, inputs: Captures): Outcomes {
    const { min, max } = node;
    const turns = this.expand(node.element, mode, inputs);
    const anyTurn = anyOf(turns);
    if (!this.#flow.outputs.has(node)) return withoutCaptures(repeat(anyTurn, min, max));

    const backward = runsBackward(node);
    const cases = new Cases(keyOf, this.#allowance);
    if (min === 0) cases.add(NO_CAPTURES, EMPTY_STRING);
    for (const { label, expression } of turns) {
      const addAfter = (least: number, most: number, lastTurn: Expression) => {
        if (least < 0 || least > most) return;
        cases.add(label, inOrder(backward, most === 0 ? EMPTY_STRING : repeat(anyTurn, least, most), lastTurn));
      };
      // A turn past the least count fails if it consumes nothing.
      const nonEmpty = this.#nonEmptyMatches(expression);
      if (nonEmpty === expression) {
        addAfter(Math.max(min - 1, 0), max - 1, expression);
      } else {
        addAfter(min - 1, min - 1, expression);
        addAfter(min, max - 1, nonEmpty);
      }
    }
    return cases.toArray();
  }

  #capture(group: AST.CapturingGroup, mode: Mode, inputs: Captures): Outcomes {
    const inner = this.#choice(group.alternatives, mode, inputs);
    const readers = this.#flow.readers.get(group);
    if (!readers) return inner;

    this.#allowance.blame(readers[0]);
    const caseIsNeverRead = readers.every((reader) => this.#translator.backreferences.get(reader)?.ignoreCase);
    const alphabet = this.#translator.alphabet(caseIsNeverRead);
    const cases = new Cases(keyOf, this.#allowance);
    for (const outcome of inner) {
      for (const { label: text, expression } of spell(outcome.expression, alphabet, this.#allowance)) {
        cases.add(text.length === 0 ? outcome.label : new Map(outcome.label).set(group, text), expression);
      }
    }
    return cases.toArray();
  }

  #lookaround(node: AST.LookaroundAssertion, mode: Mode, inputs: Captures): Outcomes {
    const outcomes = this.#choice(node.alternatives, mode, inputs);
    const outputs = this.#flow.outputs.get(node);
    if (!outputs) return withoutCaptures(lookLike(node, anyOf(outcomes)));

    const isFixed = (element: AST.Element) =>
      !this.#flow.inputs.has(element) && hasFixedLength(this.#translator.translate(element, mode), this.#allowance);
    for (const group of outputs) {
      const texts = outcomes.map(({ label }) => label.get(group) ?? []);
      if (captureIsDetermined(node, group, texts, isFixed)) continue;
      const outside = this.#flow.readers.get(group)?.find(({ start }) => start < node.start || start >= node.end);
      this.#allowance.blame(outside as AST.Backreference);
      this.#allowance.refuse("BackreferenceIntoLookaround");
    }
    return outcomes.map(({ label, expression }) => ({ label, expression: lookLike(node, expression) }));
  }
}
