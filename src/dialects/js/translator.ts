import type { AST } from "@eslint-community/regexpp";
import { anchor, concat, EMPTY_STRING, type Expression, look, repeat, union } from "../../engine/expression.js";
import { Alphabet, LINE_TERMINATORS } from "./alphabet.js";
import { ClassReader } from "./classes.js";
import { type Flags, type Mode, modeInside } from "./flags.js";
import { checkLimit } from "./limits.js";

/** A node of the syntax tree that matches a stretch of text. */
export type Part = AST.Pattern | AST.Alternative | AST.Element;

const TEXT_START = /* @__PURE__ */ anchor({ type: "textStart" });
const TEXT_END = /* @__PURE__ */ anchor({ type: "textEnd" });
const LINE_START = /* @__PURE__ */ anchor({ type: "lineStart", terminators: LINE_TERMINATORS });
const LINE_END = /* @__PURE__ */ anchor({ type: "lineEnd", terminators: LINE_TERMINATORS });

/** The lookaround `node` with another body. */
export function lookLike(node: AST.LookaroundAssertion, body: Expression): Expression {
  return look(node.kind === "lookahead" ? "ahead" : "behind", node.negate, body);
}

/** The largest count that a quantifier states. One of hundreds of digits reads as `Infinity`, just as none at all does. */
function largestCountOf({ min, max, raw, element }: AST.Quantifier): number {
  return max === Infinity && !/,\d/.test(raw.slice(element.raw.length)) ? min : max;
}

/**
 * Turns the parts of one pattern into expressions. Without captures, the order in which a matcher tries its choices has
 * no bearing on whether it succeeds, so greed and the order of alternatives are dropped.
 */
export class Translator {
  /** The backreferences met so far, each with its mode. They were taken to match the empty string. */
  readonly backreferences: Map<AST.Backreference, Mode> = new Map();
  readonly #source: string;
  readonly #flags: Flags;
  readonly #readers: ClassReader[] = [];

  constructor(source: string, flags: Flags) {
    this.#source = source;
    this.#flags = flags;
  }

  /** The pattern's alphabet, with or without the `i` flag. */
  alphabet(ignoreCase: boolean): Alphabet {
    return this.#reader(ignoreCase).alphabet;
  }

  #reader(ignoreCase: boolean): ClassReader {
    const { unicode, unicodeSets } = this.#flags;
    const index = Number(ignoreCase);
    this.#readers[index] ??= new ClassReader(
      Alphabet.of(unicode || unicodeSets, ignoreCase),
      this.#source,
      unicodeSets,
    );
    return this.#readers[index];
  }

  /** What `node` matches in `mode`. It recurses only as deep as groups nest, which the parser has bounded. */
  translate(node: Part, mode: Mode): Expression {
    switch (node.type) {
      case "Character":
        return this.#reader(mode.ignoreCase).character(node.value);
      case "Alternative":
        return concat(this.#translateAll(node.elements, mode));
      case "Quantifier":
        checkLimit("repeatCount", largestCountOf(node));
        return repeat(this.translate(node.element, mode), node.min, node.max);
      case "Pattern":
      case "CapturingGroup":
        return union(this.#translateAll(node.alternatives, mode));
      case "Group":
        return union(this.#translateAll(node.alternatives, modeInside(node, mode)));
      case "CharacterSet":
        return this.#characterSet(node, mode);
      case "CharacterClass":
      case "ExpressionCharacterClass":
        return this.#reader(mode.ignoreCase).read(node);
      case "Assertion":
        return this.#assertion(node, mode);
      case "Backreference":
        this.backreferences.set(node, mode);
        return EMPTY_STRING;
    }
  }

  #translateAll(nodes: readonly Part[], mode: Mode): Expression[] {
    return nodes.map((node) => this.translate(node, mode));
  }

  #characterSet(node: AST.CharacterSet, mode: Mode): Expression {
    const alphabet = this.alphabet(mode.ignoreCase);
    if (node.kind === "any") return alphabet.dot(mode.dotAll);
    return node.kind === "property" ? this.#reader(mode.ignoreCase).read(node) : alphabet.escape(node);
  }

  #assertion(node: AST.Assertion, mode: Mode): Expression {
    switch (node.kind) {
      case "start":
        return mode.multiline ? LINE_START : TEXT_START;
      case "end":
        return mode.multiline ? LINE_END : TEXT_END;
      case "word":
        return this.alphabet(mode.ignoreCase).boundary(node.negate);
      case "lookahead":
      case "lookbehind":
        return lookLike(node, union(this.#translateAll(node.alternatives, mode)));
    }
  }
}
