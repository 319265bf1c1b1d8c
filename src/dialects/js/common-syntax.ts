// Most patterns use a small part of the syntax. Reading those in one pass is much quicker than regexpp and a
// `TreeBuilder` before the JIT compiler has warmed up, which is all that a command or a linter sees. The tree is the same.
// Whatever is rare or invalid is left to them, so every error and every quirk of Annex B still has one reader.
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import type { PatternNode } from "../../pattern/tree.js";
import { Alphabet } from "./alphabet.js";
import type { Flags } from "./flags.js";
import { edgeAnchor } from "./tree-builder.js";

const SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";
const OTHER_PUNCTUATION = " !\"#%&',-:;<=>@_`~";
const SHORTHANDS = "dswDSW";
const SHORTHAND_NAMES = ["digit", "space", "word"] as const;
const CONTROLS = "tnvfr";
const COUNTS = /\{(\d{1,9})(,(\d{1,9})?)?\}/y;
const HEX_ESCAPE = /x[\da-fA-F]{2}|u(?![dD][89a-fA-F])[\da-fA-F]{4}/y;
/** What a method that reads a character gives where it cannot. */
const UNCOMMON = -1;

/**
 * The tree of a valid pattern in the common syntax, and its number of groups. `undefined` for any other text. It recurses,
 * so the text must have passed `checkPatternSize`.
 */
export function readCommonSyntax(source: string, flags: Flags): { root: PatternNode; groupCount: number } | undefined {
  if (flags.unicodeSets) return undefined;
  const reader = new CommonSyntaxReader(source, flags);
  const root = reader.disjunction();
  return root && reader.at === source.length ? { root, groupCount: reader.groupCount } : undefined;
}

/** Each method reads from `at`, and gives `undefined` if it meets something uncommon. */
class CommonSyntaxReader {
  at = 0;
  groupCount = 0;
  readonly #source: string;
  readonly #flags: Flags;
  readonly #alphabet: Alphabet;

  constructor(source: string, flags: Flags) {
    this.#source = source;
    this.#flags = flags;
    this.#alphabet = Alphabet.of(flags.unicode, flags.ignoreCase);
  }

  // disjunction = alternative ("|" alternative)*
  disjunction(): PatternNode | undefined {
    const source = this.#source;
    const alternatives: PatternNode[] = [];
    for (;;) {
      const start = this.at;
      const items: PatternNode[] = [];
      for (let next = source[start]; next !== undefined && next !== "|" && next !== ")"; next = source[this.at]) {
        const term = this.#term(next);
        if (term === undefined) return undefined;
        items.push(term);
      }
      alternatives.push(items.length === 1 ? items[0] : { kind: "sequence", start, end: this.at, items });
      if (source[this.at] !== "|") break;
      this.at++;
    }
    if (alternatives.length === 1) return alternatives[0];
    return { kind: "choice", start: alternatives[0].start, end: this.at, items: alternatives };
  }

  // term = assertion | atom (("*" | "+" | "?" | "{" counts "}") "?"?)?
  #term(first: string): PatternNode | undefined {
    const source = this.#source;
    const body = this.#atom(first);
    const next = source[this.at];
    if (body === undefined || (next !== "*" && next !== "+" && next !== "?" && next !== "{")) return body;
    if (body.kind === "anchor" || body.kind === "look") return undefined;
    let min = next === "+" ? 1 : 0;
    let max = next === "?" ? 1 : Infinity;
    if (next === "{") {
      const counts = this.#match(COUNTS);
      if (counts === null) return undefined;
      min = Number(counts[1]);
      max = counts[2] === undefined ? min : Number(counts[3] ?? Infinity);
      if (min > max) return undefined;
    } else this.at++;
    const greed = this.#eat("?") ? "lazy" : "greedy";
    return { kind: "repeat", start: body.start, end: this.at, body, min, max, greed };
  }

  #atom(first: string): PatternNode | undefined {
    const start = this.at;
    const { dotAll, multiline } = this.#flags;
    switch (first) {
      case "(":
        return this.#group();
      case "[":
        return this.#class();
      case ".":
        return {
          kind: "chars",
          start,
          end: ++this.at,
          set: this.#alphabet.dot(dotAll),
          notation: { form: "dot", dotAll },
        };
      case "^":
      case "$":
        return {
          kind: "anchor",
          start,
          end: ++this.at,
          anchor: edgeAnchor(first === "^" ? "start" : "end", multiline),
        };
      case "*":
      case "+":
      case "?":
      case "{":
        return undefined;
      case "}":
      case "]":
        if (this.#flags.unicode) return undefined;
        break;
      case "\\": {
        const named = this.#namedEscape();
        if (named !== undefined) return named;
      }
    }
    const code = this.#character();
    if (code === UNCOMMON) return undefined;
    const set = this.#alphabet.character(code);
    return { kind: "chars", start, end: this.at, set, notation: this.#alphabet.literal(code) };
  }

  // group = "(" ("?:" | "?=" | "?!" | "?<=" | "?<!")? disjunction ")"
  #group(): PatternNode | undefined {
    const start = this.at++;
    const index = this.#eat("?") ? 0 : ++this.groupCount;
    const isBehind = index === 0 && this.#eat("<");
    const sign = index === 0 ? this.#source[this.at++] : "";
    if (index === 0 && sign !== "=" && sign !== "!" && (isBehind || sign !== ":")) return undefined;
    const body = this.disjunction();
    if (body === undefined || !this.#eat(")")) return undefined;
    const end = this.at;
    if (index > 0) return { kind: "capture", start, end, body, index, name: undefined };
    if (sign === ":") return { kind: "group", start, end, body, flags: "" };
    return { kind: "look", start, end, body, direction: isBehind ? "behind" : "ahead", negated: sign === "!" };
  }

  // class = "[" "^"? (shorthand | character ("-" character)?)* "]"
  #class(): PatternNode | undefined {
    const source = this.#source;
    const alphabet = this.#alphabet;
    const start = this.at++;
    const negated = this.#eat("^");
    const ranges: Interval[] = [];
    let shorthands: IntervalSet | undefined;
    while (source[this.at] !== "]") {
      const named = source[this.at] === "\\" ? this.#namedEscape() : undefined;
      const low = named ? 0 : this.#character();
      const isRange = source[this.at] === "-" && source[this.at + 1] !== "]";
      if (named) {
        if (named.kind !== "chars" || isRange) return undefined;
        shorthands = shorthands?.union(named.set) ?? named.set;
        continue;
      }
      if (isRange) this.at++;
      const high = isRange ? this.#character() : low;
      if (low === UNCOMMON || high < low) return undefined;
      ranges.push({ start: low, end: high });
    }
    const listed = alphabet.close(IntervalSet.fromRanges(ranges));
    const members = shorthands?.union(listed) ?? listed;
    const set = negated ? alphabet.all.subtract(members) : members;
    const notation = { form: "class", negated, ignoreCase: alphabet.ignoreCase } as const;
    return { kind: "chars", start, end: ++this.at, set, notation };
  }

  /** A shorthand or a word boundary. With any other escape it reads nothing. */
  #namedEscape(): PatternNode | undefined {
    const start = this.at;
    const end = start + 2;
    const letter = this.#source[start + 1];
    if (letter === "b" || letter === "B") {
      this.at = end;
      return { kind: "anchor", start, end, anchor: this.#alphabet.boundary(letter === "B") };
    }
    const place = SHORTHANDS.indexOf(letter);
    if (place < 0) return undefined;
    this.at = end;
    const name = SHORTHAND_NAMES[place % 3];
    const notation = { form: "shorthand", name, negated: place >= 3, ascii: name !== "space" } as const;
    return { kind: "chars", start, end, set: this.#alphabet.escape({ raw: `\\${letter}` }), notation };
  }

  // character = any below the surrogates | "\" (control letter | hex escape | punctuation)
  #character(): number {
    const source = this.#source;
    const code = source.charCodeAt(this.at++);
    if (code !== 0x5c) return code < 0xd800 ? code : UNCOMMON;
    const escaped = source[this.at];
    if (escaped === undefined) return UNCOMMON;
    if (escaped === "x" || escaped === "u") {
      const digits = this.#match(HEX_ESCAPE);
      return digits === null ? UNCOMMON : Number.parseInt(digits[0].slice(1), 16);
    }
    this.at++;
    if (CONTROLS.includes(escaped)) return 0x09 + CONTROLS.indexOf(escaped);
    const isItself =
      SYNTAX_CHARACTERS.includes(escaped) || (!this.#flags.unicode && OTHER_PUNCTUATION.includes(escaped));
    return isItself ? escaped.charCodeAt(0) : UNCOMMON;
  }

  #eat(character: string): boolean {
    if (this.#source[this.at] !== character) return false;
    this.at++;
    return true;
  }

  #match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.#source);
    if (match !== null) this.at = sticky.lastIndex;
    return match;
  }
}
