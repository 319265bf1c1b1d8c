import type { AST } from "@eslint-community/regexpp";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { jsProperty, jsStringProperty } from "../../unicode/js-unicode.js";
import type { Sequence } from "../../unicode/string-table.js";
import { checkLimit } from "../reading/limits.js";
import type { Alphabet } from "./alphabet.js";
import { syntaxError } from "./syntax-error.js";

/** A bracketed class or a property. */
type ClassNode = AST.CharacterClass | AST.ExpressionCharacterClass | AST.UnicodePropertyCharacterSet;

type Operation = AST.ClassIntersection | AST.ClassSubtraction;
type Operand = ClassNode | AST.ClassSetOperand | Operation;
type Strings = ReadonlyMap<string, Sequence>;

/**
 * What a class matches. Under the `i` flag the standard works on sets of canonical forms. Here `characters` is closed
 * under case instead, which unions, intersections and complements all preserve.
 */
export interface Members {
  readonly characters: IntervalSet;
  /**
   * The members that are not one character long, by a key that ignores case where the pattern does. It is absent just
   * where the standard's MayContainStrings is false, so it may be present and empty.
   */
  readonly strings?: Strings;
}

/** How many members can be closed under case in the time that one range takes elsewhere. */
const CASE_VISITS_PER_RANGE = 6;
/** A closure visits at most half of the characters that have case, some 1,500. */
const MAX_CLOSURE_CHARGE = 250;

/** Reads the characters and classes of one pattern in one alphabet, each distinct one once. */
export class ClassReader {
  readonly alphabet: Alphabet;
  readonly #source: string;
  readonly #unicodeSets: boolean;
  readonly #characters = new Map<number, IntervalSet>();
  readonly #classes = new Map<string, Members>();
  readonly #properties = new Map<string, Members>();
  #size = 0;

  constructor(alphabet: Alphabet, source: string, unicodeSets: boolean) {
    this.alphabet = alphabet;
    this.#source = source;
    this.#unicodeSets = unicodeSets;
  }

  /** What a literal character matches. */
  character(code: number): IntervalSet {
    if (code < 0x80) return this.alphabet.character(code);
    return remember(this.#characters, code, () => this.alphabet.character(code));
  }

  /** What the class matches. Throws a `PatternError` for the faults that regexpp does not see. */
  read(node: ClassNode): Members {
    return remember(this.#classes, node.raw, () => this.#members(node));
  }

  #members(node: Operand): Members {
    const members = this.#compute(node);
    this.#charge(members);
    return members;
  }

  #charge({ characters, strings }: Members): void {
    this.#size += characters.bounds.length / 2;
    if (strings) for (const string of strings.values()) this.#size += 1 + string.length;
    checkLimit("classSize", this.#size);
  }

  #compute(node: Operand): Members {
    switch (node.type) {
      case "Character":
        return { characters: this.character(node.value) };
      case "CharacterSet":
        if (node.kind !== "property") return { characters: this.alphabet.escape(node) };
        return remember(this.#properties, node.raw, () => this.#property(node));
      case "CharacterClass":
        return this.#negateIfAsked(node, this.#union(node.elements));
      case "ExpressionCharacterClass":
        return this.#negateIfAsked(node, this.#compute(node.expression));
      case "ClassStringDisjunction":
        return fromSequences(
          node.alternatives.map(({ elements }) => elements.map(({ value }) => value)),
          this.alphabet,
        );
      case "ClassIntersection":
      case "ClassSubtraction":
        return this.#operation(node);
    }
  }

  #union(elements: readonly AST.CharacterClassElement[]): Members {
    const ranges: Interval[] = [];
    const sets: IntervalSet[] = [];
    let strings: Map<string, Sequence> | undefined;
    for (const element of elements) {
      if (element.type === "Character") {
        ranges.push({ start: element.value, end: element.value });
      } else if (element.type === "CharacterClassRange") {
        ranges.push({ start: element.min.value, end: element.max.value });
      } else {
        const members = this.#members(element);
        sets.push(members.characters);
        if (!members.strings) continue;
        strings ??= new Map();
        for (const [key, string] of members.strings) strings.set(key, string);
      }
    }
    sets.push(this.#close(IntervalSet.fromRanges(ranges)));
    return { characters: IntervalSet.unionAll(sets), strings };
  }

  /** Closing a wide range under case visits its members, however few ranges come of it, so that is charged too. */
  #close(set: IntervalSet): IntervalSet {
    if (this.alphabet.ignoreCase) this.#size += Math.min(set.size / CASE_VISITS_PER_RANGE, MAX_CLOSURE_CHARGE);
    return this.alphabet.close(set);
  }

  /** A chain of one operator. It leans to the left and may be as long as the pattern, so this does not recurse. */
  #operation(last: Operation): Members {
    const operands: AST.ClassSetOperand[] = [];
    let first: Operand = last;
    for (; first.type === "ClassIntersection" || first.type === "ClassSubtraction"; first = first.left) {
      operands.push(first.right);
    }
    const apply = last.type === "ClassIntersection" ? intersect : subtract;
    let members = this.#members(first);
    for (const operand of operands.reverse()) {
      members = apply(members, this.#members(operand));
      this.#charge(members);
    }
    return members;
  }

  #property(node: AST.UnicodePropertyCharacterSet): Members {
    if (node.strings) {
      const property = jsStringProperty(node.key);
      if (!property) throw syntaxError("UnicodePropertyNotFound", this.#source, node);
      return { characters: this.alphabet.close(property.characters), strings: keyed(property.strings, this.alphabet) };
    }
    // regexpp may know the scripts of a later version of Unicode.
    const set = jsProperty(node.key, node.value ?? undefined);
    if (!set) throw syntaxError("UnicodePropertyNotFound", this.#source, node);
    if (!node.negate) return { characters: this.alphabet.close(set) };
    // `v` folds case and then negates. `u` negates first, so that /\P{Lu}/iu matches "A" by way of "a".
    const { alphabet } = this;
    return {
      characters: this.#unicodeSets
        ? alphabet.all.subtract(alphabet.close(set))
        : alphabet.close(alphabet.all.subtract(set)),
    };
  }

  #negateIfAsked(node: ClassNode, members: Members): Members {
    if (!node.negate) return members;
    // regexpp misses this where the class starts with a range, as in [^a-z\q{ab}].
    if (members.strings) throw syntaxError("ClassNegatedStrings", this.#source, node);
    return { characters: this.alphabet.all.subtract(members.characters) };
  }
}

function keyed(strings: readonly Sequence[], alphabet: Alphabet): Strings {
  return new Map(strings.map((string) => [string.map((code) => alphabet.character(code).min).join(), string]));
}

function fromSequences(sequences: readonly Sequence[], alphabet: Alphabet): Members {
  const singles = sequences.filter(({ length }) => length === 1).map(([code]) => ({ start: code, end: code }));
  const others = sequences.filter(({ length }) => length !== 1);
  return {
    characters: alphabet.close(IntervalSet.fromRanges(singles)),
    strings: others.length > 0 ? keyed(others, alphabet) : undefined,
  };
}

function intersect(left: Members, { characters, strings }: Members): Members {
  return {
    characters: left.characters.intersect(characters),
    strings: left.strings && strings && new Map([...left.strings].filter(([key]) => strings.has(key))),
  };
}

function subtract(left: Members, { characters, strings }: Members): Members {
  return {
    characters: left.characters.subtract(characters),
    strings: left.strings && new Map([...left.strings].filter(([key]) => !strings?.has(key))),
  };
}
