import type { AST } from "@eslint-community/regexpp";
import { LINE_TERMINATORS } from "../../core/characters.js";
import { remember } from "../../core/remember.js";
import type { Anchor } from "../../engine/expression.js";
import { choice, oneOf, sequence } from "../../pattern/build.js";
import type { Notation, PatternNode } from "../../pattern/tree.js";
import { checkLimit } from "../reading/limits.js";
import { Alphabet } from "./alphabet.js";
import { ClassReader, type Members } from "./classes.js";
import { type Flags, type Modifiers, modeInside } from "./flags.js";

const TEXT_EDGES = { start: { type: "textStart" }, end: { type: "textEnd" } } as const;
const LINE_EDGES = {
  start: { type: "lineStart", terminators: LINE_TERMINATORS },
  end: { type: "lineEnd", terminators: LINE_TERMINATORS },
} as const;

/** What `^` or `$` asserts. */
export function edgeAnchor(edge: "start" | "end", multiline: boolean): Anchor {
  return (multiline ? LINE_EDGES : TEXT_EDGES)[edge];
}

/** The largest count that a quantifier states. One of hundreds of digits reads as `Infinity`, just as none at all does. */
function largestCountOf({ min, max, raw, element }: AST.Quantifier): number {
  return max === Infinity && !/,\d/.test(raw.slice(element.raw.length)) ? min : max;
}

/** Turns regexpp's tree of one pattern into a pattern tree. It recurses only as deep as groups nest, which is bounded. */
export class TreeBuilder {
  readonly #source: string;
  readonly #flags: Flags;
  readonly #readers: ClassReader[] = [];
  readonly #groups: AST.CapturingGroup[] = [];
  /** The groups of each backreference are filled in at the end, since it may stand before them. */
  readonly #references: [AST.Backreference, number[]][] = [];
  #stringChoices: Map<Members, PatternNode> | undefined = undefined;

  constructor(source: string, flags: Flags) {
    this.#source = source;
    this.#flags = flags;
  }

  /** The tree, and its number of groups. Throws a `PatternError` for the invalid classes that regexpp lets through. */
  build(pattern: AST.Pattern): { root: PatternNode; groupCount: number } {
    const root = this.#choice(pattern.alternatives, this.#flags);
    for (const [{ resolved }, numbers] of this.#references) {
      for (const group of [resolved].flat()) numbers.push(this.#groups.indexOf(group) + 1);
    }
    return { root, groupCount: this.#groups.length };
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

  #choice(alternatives: readonly AST.Alternative[], mode: Modifiers): PatternNode {
    const items = alternatives.map(({ elements, start, end }): PatternNode => {
      if (elements.length === 1) return this.#element(elements[0], mode);
      return { kind: "sequence", start, end, items: elements.map((element) => this.#element(element, mode)) };
    });
    if (items.length === 1) return items[0];
    return { kind: "choice", start: items[0].start, end: items[items.length - 1].end, items };
  }

  #element(node: AST.Element, mode: Modifiers): PatternNode {
    const { start, end } = node;
    const { ignoreCase } = mode;
    switch (node.type) {
      case "Character": {
        const set = this.#reader(ignoreCase).character(node.value);
        return { kind: "chars", start, end, set, notation: { form: "literal", code: node.value, ignoreCase } };
      }
      case "Quantifier": {
        checkLimit("repeatCount", largestCountOf(node));
        const { min, max, greedy } = node;
        const body = this.#element(node.element, mode);
        return { kind: "repeat", start, end, body, min, max, greed: greedy ? "greedy" : "lazy" };
      }
      case "CapturingGroup": {
        const index = this.#groups.push(node);
        const body = this.#choice(node.alternatives, mode);
        return { kind: "capture", start, end, body, index, name: node.name ?? undefined };
      }
      case "Group": {
        const body = this.#choice(node.alternatives, modeInside(node, mode));
        return { kind: "group", start, end, body, flags: node.modifiers?.raw ?? "" };
      }
      case "CharacterSet":
        return this.#characterSet(node, mode);
      case "CharacterClass":
      case "ExpressionCharacterClass":
        return this.#class(node, mode, { form: "class", negated: node.negate, ignoreCase });
      case "Assertion": {
        if (!("alternatives" in node)) return { kind: "anchor", start, end, anchor: this.#anchor(node, mode) };
        const direction = node.kind === "lookahead" ? "ahead" : "behind";
        return {
          kind: "look",
          start,
          end,
          body: this.#choice(node.alternatives, mode),
          direction,
          negated: node.negate,
        };
      }
      case "Backreference": {
        const groups: number[] = [];
        this.#references.push([node, groups]);
        const name = typeof node.ref === "string" ? node.ref : undefined;
        const fold = ignoreCase ? this.#reader(true).alphabet.character : undefined;
        return { kind: "backreference", start, end, groups, name, fold };
      }
    }
  }

  #characterSet(node: AST.CharacterSet, mode: Modifiers): PatternNode {
    if (node.kind === "property") return this.#class(node, mode, { form: "property", negated: node.negate });
    const { start, end } = node;
    const { alphabet } = this.#reader(mode.ignoreCase);
    const { dotAll } = mode;
    if (node.kind === "any")
      return { kind: "chars", start, end, set: alphabet.dot(dotAll), notation: { form: "dot", dotAll } };
    const notation = {
      form: "shorthand",
      name: node.kind,
      negated: node.negate,
      ascii: node.kind !== "space",
    } as const;
    return { kind: "chars", start, end, set: alphabet.escape(node), notation };
  }

  #class(node: Parameters<ClassReader["read"]>[0], mode: Modifiers, notation: Notation): PatternNode {
    const { start, end } = node;
    const reader = this.#reader(mode.ignoreCase);
    const members = reader.read(node);
    const { characters, strings } = members;
    if (!strings?.size && !(node.type === "CharacterSet" && node.strings)) {
      return { kind: "chars", start, end, set: characters, notation };
    }
    this.#stringChoices ??= new Map();
    const body = remember(this.#stringChoices, members, () => {
      const spelled = Array.from(strings?.values() ?? [], (string) => string.map((code) => reader.character(code)));
      if (!characters.isEmpty) spelled.push([characters]);
      return choice(spelled.sort((a, b) => b.length - a.length).map((sets) => sequence(sets.map(oneOf))));
    });
    return { kind: "strings", start, end, body, notation };
  }

  #anchor(node: AST.BoundaryAssertion, mode: Modifiers): Anchor {
    if (node.kind === "word") return this.#reader(mode.ignoreCase).alphabet.boundary(node.negate);
    return edgeAnchor(node.kind, mode.multiline);
  }
}
