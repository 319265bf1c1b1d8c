import { SCALAR_VALUES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { foldAsciiCase, isAsciiSet } from "../../syntax/ascii-classes.js";
import { requireData } from "../../syntax/unicode-data.js";
import { fullRustUnicode } from "../../unicode/full.js";
import type { ClassName, Cover } from "../writing/printing/class-cover.js";
import {
  bridgeSurrogates,
  type ClassSyntax,
  type Escaping,
  hexOf,
  spellingsOf,
  writeCharacter,
  writeLists,
} from "../writing/printing/classes.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { readRust } from "./read.js";

/** The two flags that change what a class means. */
export interface Mode {
  readonly ignoreCase: boolean;
  readonly unicode: boolean;
}

const wide = (code: number): string => (code > 0xffff ? `\\u{${hexOf(code)}}` : `\\u${hexOf(code, 4)}`);
const OUTSIDE: Escaping = { special: "\\^$.*+?()[]{}|", wide };
// `&&` and `~~` are operators, but a class lists no character twice.
const INSIDE: Escaping = { special: "\\^-[]", wide };
const NOT_NEWLINE = /* @__PURE__ */ SCALAR_VALUES.subtract(/* @__PURE__ */ IntervalSet.of(0x0a));
/** A set with no more bounds than this is as short without the names that need Unicode's tables. */
const FEW_BOUNDS = 12;

/** The flags that lead from one mode to another, as in `i-u`. */
export function flagsBetween(from: Mode, to: Mode): string {
  const changed = (on: boolean): string =>
    (from.ignoreCase !== on && to.ignoreCase === on ? "i" : "") + (from.unicode !== on && to.unicode === on ? "u" : "");
  return changed(true) + (changed(false) && `-${changed(false)}`);
}

/** The mode of a pattern with no flags. */
export const DEFAULT_MODE: Mode = { ignoreCase: false, unicode: true };

/** Writes sets of characters for Rust, in one mode. */
export class RustClassWriter implements ClassSyntax {
  readonly mode: Mode;
  /** Without Unicode, a negated class would match single bytes. */
  readonly universe: IntervalSet | undefined;
  readonly closeCase: ClassSyntax["closeCase"];
  readonly #hints: StyleHints;
  readonly #spellings = new Map<IntervalSet, string | undefined>();
  #smallNames: readonly ClassName[] | undefined = undefined;
  #allNames: readonly ClassName[] | undefined = undefined;

  constructor(mode: Mode, hints: StyleHints) {
    this.mode = mode;
    this.universe = mode.unicode ? SCALAR_VALUES : undefined;
    const closeCase = mode.unicode ? foldUnicodeCase : foldAsciiCase;
    this.closeCase = mode.ignoreCase ? closeCase : undefined;
    this.#hints = hints;
  }

  /** One character of `set`, or `undefined` if this mode has no way to say it. */
  write(set: IntervalSet, budget: Budget): string | undefined {
    if (!this.#spellings.has(set)) this.#spellings.set(set, this.#spell(set, budget));
    return this.#spellings.get(set);
  }

  namesFor(set: IntervalSet): readonly ClassName[] {
    const { unicode } = this.mode;
    const { properties } = this.#hints;
    this.#smallNames ??= this.#namesOf(unicode ? ["[:word:]"] : ["\\d", "\\w", "\\s"]);
    if (!unicode || (set.bounds.length <= FEW_BOUNDS && properties.length === 0)) return this.#smallNames;
    this.#allNames ??= this.#namesOf([
      ...["[:word:]", "\\d", "\\w", "\\s", "\\D", "\\W", "\\S"],
      ...properties.flatMap(([name, value]) => {
        if (!(fullRustUnicode.property(name, value) instanceof IntervalSet)) return [];
        // Names are matched loosely, so what goes is never missed.
        const spelling = (value === undefined ? name : `${name}=${value}`).replace(/[^\w=.]/g, "");
        return [`\\p{${spelling}}`, `\\P{${spelling}}`];
      }),
    ]);
    return this.#allNames;
  }

  /** The crate's tables are fixed, and are the ones that the names were read with. */
  readonly confirm = (name: ClassName): ClassName => name;

  literal(code: number): string {
    return writeCharacter(code, OUTSIDE);
  }

  bracket({ names, plus, minus }: Cover, negated: boolean): string {
    const [added, removed] = writeLists(
      { names, plus: bridgeSurrogates(plus), minus: bridgeSurrogates(minus) },
      INSIDE,
    );
    const exceptions = removed && (minus.size === 1 ? `--${removed}` : `--[${removed}]`);
    return `[${negated ? "^" : ""}${names.map(({ text }) => text).join("")}${added}${exceptions}]`;
  }

  #spell(set: IntervalSet, budget: Budget): string | undefined {
    if (!this.mode.unicode && !isAsciiSet(set)) return undefined;
    if (set.equals(NOT_NEWLINE)) return ".";
    if (this.closeCase && !this.closeCase(set).equals(set)) return undefined;
    // The crate has quirks where names and negation meet at the surrogates, so a class with a name is read back.
    return spellingsOf(set, this, budget).find((text) => !/\\[dwspDWSP]/.test(text) || this.#read(text)?.equals(set));
  }

  #namesOf(texts: readonly string[]): ClassName[] {
    return texts.flatMap((text) => {
      const set = this.#read(`[${text}]`);
      return set ? { text, certain: set, possible: set } : [];
    });
  }

  #read(text: string): IntervalSet | undefined {
    const { body } = readRust(text, { caseInsensitive: this.mode.ignoreCase, unicode: this.mode.unicode });
    return body.kind === "chars" ? body.set.intersect(SCALAR_VALUES) : undefined;
  }
}

function foldUnicodeCase(set: IntervalSet): IntervalSet {
  return requireData(fullRustUnicode.caseFold(set), "caseFolding");
}
