// Two patterns may read a text differently, and a question may be about a place in it. Both come down to an alphabet.
import {
  CODE_POINTS,
  CODE_UNITS,
  fromCodePoints,
  HIGH_SURROGATES,
  LOW_SURROGATES,
  SURROGATES,
} from "../core/characters.js";
import { IntervalSet } from "../core/interval-set.js";
import { remember } from "../core/remember.js";
import { mostReadable } from "../engine/terms/readability.js";
import { EMPTY, look, oneOf, repeat, rewrite, sequence } from "../pattern/build.js";
import { inCodeUnits, NOT_INSIDE_PAIR } from "../pattern/code-units.js";
import { withoutAnchors } from "../pattern/from-expression.js";
import type { CaseFold, PatternNode, PatternTree } from "../pattern/tree.js";

const shift = (set: IntervalSet, distance: number): IntervalSet =>
  new IntervalSet(set.bounds.map((bound) => bound + distance));

/** A text, the index in it at which something is tried, and the index of its mark. */
export interface Place {
  readonly text: string;
  readonly index: number;
  readonly mark: number;
}

/** Which characters of a text are marked: `none`, those after `one` place, or `any` of them. */
export type Marks = "none" | "one" | "any";

/**
 * The texts that some patterns can all be given, as sequences of numbers: code points, or code units if any pattern reads
 * those. A marked character is written `size` higher.
 */
export class TextSpace {
  /** The characters that a text can have, as they are written before any mark. */
  readonly alphabet: IntervalSet;
  readonly maxCharacter: number;
  /** Some patterns read code units and others code points. */
  readonly isMixed: boolean;
  readonly isMarked: boolean;
  readonly #marks: Marks;
  readonly #codeUnits: boolean;
  readonly #wellFormed: boolean;
  readonly #size: number;
  readonly #folds = new Map<CaseFold | undefined, CaseFold>();

  constructor(trees: readonly Pick<PatternTree, "codeUnits" | "alphabet">[], marks: Marks = "none") {
    this.#codeUnits = trees.some(({ codeUnits }) => codeUnits);
    this.#wellFormed = trees.some(({ alphabet }) => !alphabet.overlaps(SURROGATES));
    this.#size = ((this.#codeUnits ? CODE_UNITS : CODE_POINTS).max as number) + 1;
    this.isMixed = this.#codeUnits && trees.some(({ codeUnits }) => !codeUnits);
    this.#marks = marks;
    this.isMarked = marks !== "none";
    this.alphabet = this.#codeUnits
      ? CODE_UNITS
      : trees.reduce((all, { alphabet }) => all.intersect(alphabet), CODE_POINTS);
    this.maxCharacter = (this.isMarked ? 2 * this.#size : this.#size) - 1;
  }

  /** Every number that a text can have. */
  get characters(): IntervalSet {
    return this.#onBothSides(this.alphabet);
  }

  /** Holds at the marked place. */
  get atMark(): PatternNode {
    return sequence([this.notAfterMark, this.notBeforeMark]);
  }

  /** Holds at the marked place and after it. */
  get notBeforeMark(): PatternNode {
    return look("ahead", true, oneOf(this.alphabet));
  }

  /** Holds at the marked place and before it. */
  get notAfterMark(): PatternNode {
    return look("behind", true, oneOf(shift(this.alphabet, this.#size)));
  }

  /** Holds at the places that all the patterns take to be between two characters. */
  get betweenCharacters(): PatternNode {
    return this.isMixed ? this.#marked(NOT_INSIDE_PAIR) : EMPTY;
  }

  /** Holds at the start of a sequence whose mark, if any, is well written. */
  get oneMark(): PatternNode {
    return this.#marks === "one"
      ? this.nowhere(sequence([oneOf(shift(this.alphabet, this.#size)), oneOf(this.alphabet)]))
      : EMPTY;
  }

  /** Holds at the start of a sequence whose characters make a text of this space. */
  get isText(): PatternNode {
    if (!this.#wellFormed && this.#codeUnits) return EMPTY;
    const fault = this.#wellFormed ? oneOf(SURROGATES) : sequence([oneOf(HIGH_SURROGATES), oneOf(LOW_SURROGATES)]);
    return this.nowhere(this.adapt(fault, { codeUnits: false, source: "" }));
  }

  /** A part of `tree` as it matches in this space. */
  adapt(node: PatternNode, tree: Pick<PatternTree, "codeUnits" | "source">): PatternNode {
    return this.#marked(this.#codeUnits && !tree.codeUnits ? inCodeUnits(node, tree.source) : node);
  }

  /** The member of a set that reads best in a witness, and that character without regard to the mark. */
  pick(set: IntervalSet): [code: number, character: number] {
    const after = shift(set.subtract(IntervalSet.range(0, this.#size - 1)), -this.#size);
    const character = mostReadable(set.intersect(IntervalSet.range(0, this.#size - 1)).union(after));
    return [set.has(character) ? character : character + this.#size, character];
  }

  /** The place in a sequence that has `before` numbers before it. */
  placeOf(codes: readonly number[], before: number): Place {
    const lengthOf = (some: readonly number[]) => this.#spell(some).length;
    const mark = lengthOf(codes.filter((code) => code < this.#size));
    return { text: this.#spell(codes), index: lengthOf(codes.slice(0, before)), mark };
  }

  #spell(codes: readonly number[]): string {
    return fromCodePoints(codes.map((code) => code % this.#size));
  }

  /** Whether a sequence stands for a text of this space. */
  holds(codes: readonly number[]): boolean {
    const text = this.#spell(codes);
    if (this.#wellFormed && /[\ud800-\udfff]/u.test(text)) return false;
    return this.#codeUnits || [...text].length === codes.length;
  }

  /** Holds where `node` matches nowhere in the rest of the text. */
  nowhere(node: PatternNode): PatternNode {
    return look("ahead", true, sequence([repeat(oneOf(IntervalSet.range(0, this.maxCharacter)), 0, Infinity), node]));
  }

  #onBothSides(set: IntervalSet): IntervalSet {
    return this.isMarked ? set.union(shift(set, this.#size)) : set;
  }

  #marked(root: PatternNode): PatternNode {
    if (!this.isMarked) return root;
    const all = IntervalSet.range(0, this.#size - 1);
    return rewrite(withoutAnchors(root, all), (node) => {
      if (node.kind === "chars") return { ...node, set: this.#onBothSides(node.set.intersect(all)) };
      if (node.kind !== "backreference") return node;
      const { fold = IntervalSet.of } = node;
      return { ...node, fold: remember(this.#folds, fold, () => (code) => this.#onBothSides(fold(code % this.#size))) };
    });
  }
}
