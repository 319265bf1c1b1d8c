import { SURROGATES } from "../../../core/characters.js";
import { escapeInvisible } from "../../../core/display.js";
import { IntervalSet } from "../../../core/interval-set.js";
import type { Budget } from "../../../core/limits.js";
import { closedNear, relaxed } from "./approximation.js";
import { bridgeSurrogates, type Escaping, isLegible, writeCharacter, writeRanges } from "./characters.js";
import { type ClassName, type Cover, coverOf } from "./class-cover.js";
import { shortest } from "./print.js";
import type { StyleHints } from "./style-hints.js";

/** What a dialect's classes can say under some flags. */
export interface ClassSyntax {
  /** The characters that a class can match. */
  readonly universe: IntervalSet;
  /** Whether `[^…]` takes from the universe. */
  readonly negates: boolean;
  /** The characters that match some member of a set, or `undefined` if case matters. */
  readonly closeCase: ((set: IntervalSet) => IntervalSet) | undefined;
  readonly outside: Escaping;
  readonly inside: Escaping;
  /** How characters are taken out of a name: `[\pL--x]`, `(?!x)\pL`, or `[^\PLx]`. */
  readonly subtraction: "operator" | "lookahead" | "negation";
  /** The names that are tried on every set. */
  smallNames(): readonly ClassName[];
  /** The names that need Unicode's tables. */
  largeNames(): readonly ClassName[];
  /** A name as the target's engine really has it, which can be too costly to learn before the name is wanted. */
  confirm?(name: ClassName): ClassName;
  /** Whether a spelling escapes the quirks of the target's engine. */
  isSound?(text: string, set: IntervalSet): boolean;
}

const CAPITALS = /* @__PURE__ */ IntervalSet.range(0x41, 0x5a);
/** Up to this size, the members of a set are asked one by one whether they are in lower case. */
const MAX_LOWERCASED = 512;
/** A class with more ranges is a table that nobody reads as text, and all its characters outside ASCII are escaped. */
const MAX_LEGIBLE_RANGES = 12;
/** A set with no more bounds than this is as short without the names that need Unicode's tables. */
const FEW_BOUNDS = 12;
/** About what it takes to spell a small class in every way and to check the result. */
const STEPS_PER_CLASS = 1000;
/** A group with a correction is harder to read than a plain list this much longer, and slower to run. */
const EFFORT_OF_GROUP = 40;

/** The name of a set on which all engines of a dialect agree. */
export function exactName(text: string, set: IntervalSet): ClassName {
  return { text, certain: set, possible: set };
}

/** An escape such as `\d` or `\p{L}`, and the one for its complement. */
export function withNegation(text: string, set: IntervalSet, universe: IntervalSet): ClassName[] {
  return [exactName(text, set.intersect(universe)), exactName(negationOf(text), universe.subtract(set))];
}

/** Writes sets of characters in one syntax. */
export class ClassWriter {
  readonly #syntax: ClassSyntax;
  readonly #hints: StyleHints;
  readonly #budget: Budget;
  readonly #spellings = new Map<string, string | undefined>();
  #smallNames: readonly ClassName[] | undefined = undefined;
  #allNames: readonly ClassName[] | undefined = undefined;

  constructor(syntax: ClassSyntax, hints: StyleHints, budget: Budget) {
    this.#syntax = syntax;
    this.#hints = hints;
    this.#budget = budget;
  }

  /** Whether a class can match all the characters of a set. */
  canMatch(set: IntervalSet): boolean {
    return set.isSubsetOf(this.#syntax.universe);
  }

  /** One character of a set that is not empty, or `undefined` if the syntax has no way to say it. */
  write(set: IntervalSet): string | undefined {
    const key = set.bounds.join();
    this.#budget.tick(set.bounds.length);
    if (!this.#spellings.has(key)) this.#spellings.set(key, this.canMatch(set) ? this.#spell(set) : undefined);
    return this.#spellings.get(key);
  }

  #spell(set: IntervalSet): string | undefined {
    const { universe, closeCase, isSound = () => true } = this.#syntax;
    const { approximate } = this.#hints;
    if (!approximate) {
      const isClosed = !closeCase || closeCase(set).equals(set);
      return isClosed ? this.#spellingsOf(set).find((text) => isSound(text, set)) : undefined;
    }
    const near = closeCase ? closedNear(set, universe, closeCase) : [set];
    return shortest(near.flatMap((each) => this.#spellingsOf(each).slice(0, 1)));
  }

  /** The ways to write a set, best first. */
  #spellingsOf(set: IntervalSet): string[] {
    const { universe, negates, outside } = this.#syntax;
    const confirm = (name: ClassName): ClassName =>
      this.#hints.approximate ? name : (this.#syntax.confirm?.(name) ?? name);
    const lone = set.size <= 4 ? this.#representativesOf(set) : set;
    if (lone.size === 1) return [writeCharacter(lone.bounds[0], outside)];
    this.#budget.tick(STEPS_PER_CLASS);
    const names = this.#hints.approximate ? this.#namesFor(set).map(relaxed) : this.#namesFor(set);
    const spellings: string[] = [];
    for (const listed of negates ? [set, universe.subtract(set)] : [set]) {
      if (listed.isEmpty) continue;
      for (const needed of new Set([this.#representativesOf(listed), listed])) {
        const wanted = coverOf(needed, listed, names, this.#budget).names;
        for (const offered of wanted.length > 0 ? [wanted.map(confirm), []] : [[]]) {
          spellings.push(this.#print(coverOf(needed, listed, offered, this.#budget), listed !== set));
        }
      }
    }
    return spellings.sort((a, b) => effortOf(a) - effortOf(b));
  }

  #namesFor(set: IntervalSet): readonly ClassName[] {
    this.#smallNames ??= this.#syntax.smallNames();
    if (set.bounds.length <= FEW_BOUNDS && this.#hints.properties.length === 0) return this.#smallNames;
    this.#allNames ??= [...this.#smallNames, ...this.#syntax.largeNames()];
    return this.#allNames;
  }

  /** Enough members of a set to stand for all of them, in lower case where there is a choice. */
  #representativesOf(set: IntervalSet): IntervalSet {
    const { closeCase } = this.#syntax;
    if (closeCase === undefined) return set;
    const kept = set.size > MAX_LOWERCASED ? set.subtract(CAPITALS) : IntervalSet.of(...[...set].filter(isLowercase));
    return kept.union(set.subtract(closeCase(kept)));
  }

  #print({ names, plus, minus }: Cover, negated: boolean): string {
    const { subtraction, outside } = this.#syntax;
    if (minus.isEmpty) return this.#bracket(names, plus, negated);
    if (subtraction === "operator") {
      const exceptions = this.#list(minus, true, "\\-");
      return this.#bracket(names, plus, negated, minus.size === 1 ? `--${exceptions}` : `--[${exceptions}]`);
    }
    const listed = this.#bracket(names, plus, negated);
    const exceptions =
      minus.size === 1 ? writeCharacter(minus.bounds[0], outside, true) : `[${this.#list(minus, true)}]`;
    if (negated) return `(?:${listed}|${exceptions})`;
    if (subtraction === "lookahead") return `(?:(?!${exceptions})${listed})`;
    const corrected = names.filter(({ possible }) => possible.overlaps(minus));
    const intact = names.filter((name) => !corrected.includes(name));
    const classes = corrected.map(
      ({ text, possible }) => `[^${negationOf(text)}${this.#list(minus.intersect(possible), true)}]`,
    );
    if (intact.length > 0 || !plus.isEmpty) classes.push(this.#bracket(intact, plus, false));
    return classes.length === 1 ? classes[0] : `(?:${classes.join("|")})`;
  }

  #bracket(names: readonly ClassName[], plus: IntervalSet, negated: boolean, suffix = ""): string {
    const named = names
      .map(({ text }) => text)
      .sort((a, b) => Number(a.length > 2) - Number(b.length > 2))
      .join("");
    if (!negated && names.length === 1 && plus.isEmpty && suffix === "" && named[0] === "\\") return named;
    // `[а-я]` is read as text. Corrections to a name, and the ends of long or technical ranges, are read as numbers.
    const isText =
      [plus, ...names.map(({ certain }) => certain)].every(({ bounds }) => bounds.length <= 2 * MAX_LEGIBLE_RANGES) &&
      plus.ranges().every(({ start, end }) => end < 0x80 || (isLegible(start) && isLegible(end)));
    return `[${negated ? "^" : ""}${named}${this.#list(plus, !isText, suffix ? "\\-" : "-")}${suffix}]`;
  }

  #list(set: IntervalSet, asciiOnly: boolean, hyphen?: string): string {
    const { universe, inside } = this.#syntax;
    return writeRanges(universe.overlaps(SURROGATES) ? set : bridgeSurrogates(set), inside, asciiOnly, hyphen);
  }
}

/** `\D` for `\d`, and `\p{L}` for `\P{L}`. */
function negationOf(name: string): string {
  const letter = name[1] === name[1].toLowerCase() ? name[1].toUpperCase() : name[1].toLowerCase();
  return `\\${letter}${name.slice(2)}`;
}

/** About how hard a spelling is to read, in characters. Invisible ones count as their escapes. */
function effortOf(spelling: string): number {
  const length = escapeInvisible(spelling).length + (spelling.startsWith("(?:") ? EFFORT_OF_GROUP : 0);
  // `[^\n\r]` is easier than `[\x00-\t\v\f\x0E-…]`, `[A-Za-z0-9]` than `[^\W_]`, and `[a-z0-9]` than `[\da-z]`.
  if (/^\[[\w-]*\\x00-.*-/.test(spelling)) return 2 * length;
  if (/^(?:\(\?:)?\[\^\\[DW]/.test(spelling)) return length + 6;
  return /^\[\^?\\d[A-Za-z]/.test(spelling) ? length + 2 : length;
}

function isLowercase(code: number): boolean {
  const character = String.fromCodePoint(code);
  const capital = character.toUpperCase();
  return (capital.length === character.length ? capital : character).toLowerCase() === character;
}
