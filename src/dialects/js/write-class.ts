import { NO_CHARACTERS } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { ClassName, Cover } from "../writing/printing/class-cover.js";
import {
  type ClassSyntax,
  type Escaping,
  hexOf,
  spellingsOf,
  writeCharacter,
  writeLists,
} from "../writing/printing/classes.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { Alphabet, type CharsExpression } from "./alphabet.js";
import type { Host } from "./host.js";
import { spellProperty } from "./property-spelling.js";
import { readJs } from "./read.js";

const ESCAPES = ["\\d", "\\w", "\\s", "\\D", "\\W", "\\S"];
/** What Rust's `\w`, `\d` and `\s` are made of. */
const RUST_PROPERTIES = ["Alpha", "M", "Nd", "Pc", "Join_C", "space"];

/** Writes sets of characters for JavaScript, under one choice of the flags `i` and `u`. */
export class JsClassWriter implements ClassSyntax {
  readonly universe: IntervalSet;
  readonly closeCase: ClassSyntax["closeCase"];
  readonly #flags: string;
  readonly #hints: StyleHints;
  readonly #host: Host;
  readonly #outside: Escaping;
  readonly #inside: Escaping;
  #escapes: readonly ClassName[] | undefined = undefined;
  #properties: readonly ClassName[] | undefined = undefined;

  constructor(flags: string, hints: StyleHints, host: Host) {
    const alphabet = Alphabet.of(flags.includes("u"), flags.includes("i"));
    this.universe = alphabet.all;
    this.closeCase = alphabet.ignoreCase ? (set) => alphabet.close(set) : undefined;
    this.#flags = flags;
    this.#hints = hints;
    this.#host = host;
    // Under `u`, two escapes of four digits could make a pair.
    const wide = (code: number): string =>
      flags.includes("u") && code >= 0xd800 && (code < 0xe000 || code > 0xffff)
        ? `\\u{${hexOf(code)}}`
        : `\\u${hexOf(code, 4)}`;
    this.#outside = { special: "\\^$.*+?()[]{}|/", wide };
    this.#inside = { special: "\\^-[]/", wide };
  }

  /** One character of `set`, or `undefined` if the `i` flag would let others match, here or by the standard. */
  write(set: IntervalSet, budget: Budget): string | undefined {
    if (this.closeCase && !this.closeCase(set).equals(set)) return undefined;
    return spellingsOf(set, this, budget).find(
      (text) => !this.closeCase || this.#host.foldsAlike(text, this.#flags, set),
    );
  }

  namesFor(set: IntervalSet): readonly ClassName[] {
    this.#escapes ??= ESCAPES.map((text) => this.#nameOf(text));
    if (!this.#flags.includes("u") || (set.bounds.length <= 8 && this.#hints.properties.length === 0))
      return this.#escapes;
    if (this.#properties === undefined) {
      const { properties, hasRust } = this.#hints;
      const spellings = properties.flatMap(([name, value]) => spellProperty(name, value) ?? []);
      this.#properties = [...new Set([...spellings, ...(hasRust ? RUST_PROPERTIES : [])])].flatMap((spelling) => [
        this.#nameOf(`\\p{${spelling}}`),
        this.#nameOf(`\\P{${spelling}}`),
      ]);
    }
    return [...this.#escapes, ...this.#properties];
  }

  readonly confirm = (name: ClassName): ClassName => {
    if (ESCAPES.includes(name.text)) return name;
    const here = this.#host.property(name.text, this.#flags) ?? NO_CHARACTERS;
    return { text: name.text, certain: name.certain.intersect(here), possible: name.possible.union(here) };
  };

  literal(code: number): string {
    return writeCharacter(code, this.#outside);
  }

  /** Only the `v` flag has subtraction, and fewer engines have that flag than have lookaheads. */
  bracket(cover: Cover, negated: boolean): string {
    const [plus, minus] = writeLists(cover, this.#inside);
    const listed = `[${negated ? "^" : ""}${cover.names.map(({ text }) => text).join("")}${plus}]`;
    if (minus === "") return listed;
    return negated ? `(?:${listed}|[${minus}])` : `(?:(?![${minus}])${listed})`;
  }

  #nameOf(text: string): ClassName {
    const { set } = readJs(text, this.#flags, false).body as CharsExpression;
    return { text, certain: set, possible: set };
  }
}
