import { wrongArgument } from "../../core/arguments.js";
import { requireList } from "../arguments.js";

/** Each look, with the look that means the same on reversed text. A look's place here is its bit in a `LookSet`. */
const REVERSALS = {
  Start: "End",
  End: "Start",
  StartLF: "EndLF",
  EndLF: "StartLF",
  StartCRLF: "EndCRLF",
  EndCRLF: "StartCRLF",
  WordAscii: "WordAscii",
  WordAsciiNegate: "WordAsciiNegate",
  WordUnicode: "WordUnicode",
  WordUnicodeNegate: "WordUnicodeNegate",
  WordStartAscii: "WordEndAscii",
  WordEndAscii: "WordStartAscii",
  WordStartUnicode: "WordEndUnicode",
  WordEndUnicode: "WordStartUnicode",
  WordStartHalfAscii: "WordEndHalfAscii",
  WordEndHalfAscii: "WordStartHalfAscii",
  WordStartHalfUnicode: "WordEndHalfUnicode",
  WordEndHalfUnicode: "WordStartHalfUnicode",
} as const;

/** An assertion about a position. The `LF` kinds use the `lineTerminator` option, whatever it is. */
export type Look = keyof typeof REVERSALS;

const LOOKS = /* @__PURE__ */ Object.keys(REVERSALS) as Look[];

/** The look that holds at the same position once the text is reversed. */
export function reverseLook(look: Look): Look {
  return REVERSALS[LOOKS[indexOf(look)]];
}

function indexOf(look: Look): number {
  const index = LOOKS.indexOf(look);
  if (index < 0) throw wrongArgument("look", `one of ${LOOKS.join(", ")}`, look);
  return index;
}

/** An immutable set of looks. */
export class LookSet implements Iterable<Look> {
  /** One bit for each look. It is an own member so that deep comparisons see it. */
  private bits = 0;

  constructor(looks: Iterable<Look> = []) {
    for (const look of requireList("looks", looks)) this.bits |= 1 << indexOf(look);
  }

  /** The set without members. */
  static empty(): LookSet {
    return NO_LOOKS;
  }

  /** The set of all 18 looks. */
  static full(): LookSet {
    return new LookSet(LOOKS);
  }

  /** The number of members. */
  get size(): number {
    return this.#members().length;
  }

  /** Whether there is no member. */
  get isEmpty(): boolean {
    return this.bits === 0;
  }

  /** Whether `look` is a member. */
  contains(look: Look): boolean {
    return (this.bits & (1 << indexOf(look))) !== 0;
  }

  /** Whether there is an anchor of the text or of a line. */
  containsAnchor(): boolean {
    return this.containsAnchorHaystack() || this.containsAnchorLine();
  }

  /** Whether there is `Start` or `End`. */
  containsAnchorHaystack(): boolean {
    return this.contains("Start") || this.contains("End");
  }

  /** Whether there is a line anchor of either kind. */
  containsAnchorLine(): boolean {
    return this.containsAnchorLF() || this.containsAnchorCRLF();
  }

  /** Whether there is `StartLF` or `EndLF`. */
  containsAnchorLF(): boolean {
    return this.contains("StartLF") || this.contains("EndLF");
  }

  /** Whether there is `StartCRLF` or `EndCRLF`. */
  containsAnchorCRLF(): boolean {
    return this.contains("StartCRLF") || this.contains("EndCRLF");
  }

  /** Whether there is a word boundary of any kind. */
  containsWord(): boolean {
    return this.containsWordAscii() || this.containsWordUnicode();
  }

  /** Whether there is an ASCII word boundary of any kind. */
  containsWordAscii(): boolean {
    return this.#members().some((look) => look.includes("Ascii"));
  }

  /** Whether there is a Unicode word boundary of any kind. */
  containsWordUnicode(): boolean {
    return this.#members().some((look) => look.includes("Unicode"));
  }

  /** This set with `look`. */
  insert(look: Look): LookSet {
    return this.#withBits(this.bits | (1 << indexOf(look)));
  }

  /** This set without `look`. */
  remove(look: Look): LookSet {
    return this.#withBits(this.bits & ~(1 << indexOf(look)));
  }

  /** The members of either set. */
  union(other: LookSet): LookSet {
    const bits = this.bits | LookSet.#bitsOf(other);
    return bits === other.bits ? other : this.#withBits(bits);
  }

  /** The members of both sets. */
  intersect(other: LookSet): LookSet {
    return this.#withBits(this.bits & LookSet.#bitsOf(other));
  }

  /** The members that `other` lacks. */
  subtract(other: LookSet): LookSet {
    return this.#withBits(this.bits & ~LookSet.#bitsOf(other));
  }

  /** Whether both sets have the same members. */
  equals(other: LookSet): boolean {
    return this.bits === LookSet.#bitsOf(other);
  }

  /** The members, in a fixed order. */
  [Symbol.iterator](): Iterator<Look> {
    return this.#members().values();
  }

  /** The members, as `JSON.stringify` writes them. */
  toJSON(): Look[] {
    return this.#members();
  }

  static #bitsOf(other: LookSet): number {
    if (other instanceof LookSet) return other.bits;
    throw wrongArgument("other", "a LookSet", other);
  }

  #members(): Look[] {
    return LOOKS.filter((_, index) => (this.bits >> index) & 1);
  }

  #withBits(bits: number): LookSet {
    if (bits === this.bits) return this;
    const set = new LookSet();
    set.bits = bits;
    return set;
  }
}

/** The set without members. */
export const NO_LOOKS: LookSet = /* @__PURE__ */ new LookSet();
