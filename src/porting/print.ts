import { LimitError } from "../core/errors.js";
import { remember } from "../core/remember.js";
import { type WrittenFlags, withFlagLetters } from "../dialects/writing/printing/modes.js";
import { joinTexts, quantifierOf } from "../dialects/writing/printing/print.js";
import { asAtomic, EMPTY, sequence } from "../pattern/build.js";
import { proceduralRefusal } from "../pattern/procedural.js";
import { type NodeOf, nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";
import { fixedLookbehind } from "./adapt.js";
import { anchorAsLookarounds } from "./parts.js";
import { noNaturalForm } from "./refusal.js";
import type { Target } from "./target.js";

/** The printer recurses, and goes no deeper than this. No target takes a pattern that comes near it. */
const MAX_DEPTH = 1200;

const RENAME = "Rename the group.";
const COMPARE_IN_CODE = "Put a second group in its place, and compare the two groups in code.";

/** Some text, and its loosest operator. A quantifier can follow only an atom. */
interface Printed {
  readonly text: string;
  readonly form: "atom" | "sequence" | "choice";
}

const atom = (text: string): Printed => ({ text, form: "atom" });
const unquantifiable = (text: string): Printed => ({ text, form: "sequence" });

/** A class with corrections comes in a group, which it needs only in some places. */
function ungrouped(text: string): Printed {
  if (!text.startsWith("(?:")) return atom(text);
  return { text: text.slice(3, -1), form: text.startsWith("(?:(?!") ? "sequence" : "choice" };
}

/** The text of a tree that is adapted to the target, under the flags of a mode. It is `undefined` if those cannot say it. */
export function printTree(
  tree: PatternTree,
  root: PatternNode,
  target: Target,
  mode: WrittenFlags,
): string | undefined {
  const printer = new TreePrinter(tree, target);
  const { text } = printer.print(root, mode);
  return printer.suitsMode ? text : undefined;
}

class TreePrinter {
  suitsMode = true;
  readonly #tree: PatternTree;
  readonly #target: Target;
  readonly #groupsByName = new Map<string, number>();
  #numbers: ReadonlyMap<number, number> | undefined = undefined;
  #depth = 0;

  constructor(tree: PatternTree, target: Target) {
    this.#tree = tree;
    this.#target = target;
  }

  print(node: PatternNode, mode: WrittenFlags): Printed {
    this.#target.build.budget.tick(16);
    if (++this.#depth > MAX_DEPTH) {
      throw new LimitError(
        `the pattern is past the limit of ${MAX_DEPTH} levels of nesting`,
        "nestingDepth",
        MAX_DEPTH,
      );
    }
    const printed = this.#node(node, mode);
    this.#depth--;
    return printed;
  }

  #node(node: PatternNode, mode: WrittenFlags): Printed {
    switch (node.kind) {
      case "chars":
        return ungrouped(this.#target.chars(node, mode) ?? this.#unsuited());
      case "strings":
        return this.print(node.body, mode);
      case "sequence":
        return this.#sequence(node.items, mode);
      case "choice": {
        const texts = node.items.map((item) => this.print(item, mode).text);
        const { nothing, alternatives } = this.#target.speller(mode);
        return texts.length === 0
          ? atom(nothing)
          : { text: joinTexts(alternatives?.(node.items, texts) ?? texts, "|"), form: "choice" };
      }
      case "repeat": {
        const isPossessive = node.greed === "possessive";
        if (isPossessive && this.#target.writer.atomicParts !== "possessive") return this.print(asAtomic(node), mode);
        const { text, form } = this.print(node.body, mode);
        const suffix = isPossessive ? "+" : node.greed === "lazy" && node.min < node.max ? "?" : "";
        return unquantifiable(
          (form === "atom" ? text : `(?:${text})`) + (quantifierOf(node) || (isPossessive ? "{1}" : "")) + suffix,
        );
      }
      case "capture":
        return atom(`${this.#opening(node)}${this.print(node.body, mode).text})`);
      case "group":
        if (node.label !== undefined || node.isPattern) return this.print(node.body, mode);
        return node.flags === ""
          ? atom(`(?:${this.print(node.body, mode).text})`)
          : this.#inMode(node.body, mode, withFlagLetters(mode, node.flags));
      case "flags":
        return unquantifiable("");
      case "anchor":
        return this.#anchor(node, mode, [node], 0);
      case "look":
        return this.#look(node, mode);
      case "backreference":
        return this.#backreference(node, mode);
      case "atomic":
        return atom(`(?>${this.print(node.body, mode).text})`);
      case "conditional": {
        if (!this.#target.writer.hasConditionals) throw this.#lacks(node, "conditionals");
        const [ifSet, ifUnset] = node.items.map((item) => this.#sequence([item, EMPTY], mode).text);
        return atom(`(?(${this.#numberOf(node.group)})${ifSet}${ifUnset && `|${ifUnset}`})`);
      }
      default:
        throw proceduralRefusal(node, this.#tree.source);
    }
  }

  #sequence(items: readonly PatternNode[], mode: WrittenFlags): Printed {
    // Flags at the very start are the whole pattern's. Others become those of a group, which every dialect reads alike.
    const runs = [{ items: [] as PatternNode[], mode }];
    for (const item of items) {
      const run = runs[runs.length - 1];
      if (item.kind !== "flags") run.items.push(item);
      else if (item.start > 0) runs.push({ items: [], mode: withFlagLetters(run.mode, item.flags) });
    }
    const [first, ...others] = runs;
    const pieces = [
      ...first.items.map((item, at, all) =>
        item.kind === "anchor" ? this.#anchor(item, mode, all, at) : this.print(item, mode),
      ),
      ...others.flatMap((run) => (run.items.length > 0 ? this.#inMode(sequence(run.items), mode, run.mode) : [])),
    ];
    if (pieces.length === 1) return pieces[0];
    const texts = pieces.map(({ text, form }, index) => {
      const runsOn = /^\d/.test(pieces[index + 1]?.text ?? "") && /(?<!\\)(?:\\\\)*\\\d+$/.test(text);
      return form === "choice" || runsOn ? `(?:${text})` : text;
    });
    return unquantifiable(joinTexts(texts, ""));
  }

  /** The flags are already applied to the tree, so here they only choose how it is spelt. */
  #inMode(body: PatternNode, outer: WrittenFlags, inner: WrittenFlags): Printed {
    const flags = this.#target.writer.flagsBetween?.(outer, inner);
    return flags ? atom(`(?${flags}:${this.print(body, inner).text})`) : this.print(body, outer);
  }

  #opening(node: NodeOf<"capture">): string {
    const { writer, title } = this.#target;
    if (node.name === undefined)
      return writer.numbersNamesLast && this.#groupsByName.size > 0
        ? `${writer.namedGroup}${this.#numberOf(node.index)}>`
        : "(";
    const opening = `${writer.namedGroup}${node.name}>`;
    if (remember(this.#groupsByName, node.name, () => node.start) !== node.start && !writer.sharesNames) {
      const reason = `two groups have the name ${node.name}, and ${title} needs a name for each`;
      throw noNaturalForm(this.#tree, node, reason, RENAME);
    }
    if (/^[A-Za-z]\w*$/.test(node.name)) return opening;
    if (!(this.#target.read({ source: `${opening})`, flags: "" }) instanceof Error)) return opening;
    throw noNaturalForm(this.#tree, node, `${title} does not allow the group name ${node.name}`, RENAME);
  }

  #anchor(node: NodeOf<"anchor">, mode: WrittenFlags, items: readonly PatternNode[], at: number): Printed {
    const target = this.#target;
    const own = target.speller(mode).anchor(node.anchor);
    if (own !== undefined) return unquantifiable(own);
    if (target.writer.hasLookarounds) return this.print(anchorAsLookarounds(target.build, node, items, at), mode);
    const nearest = target.nearestAnchor(node.anchor, mode);
    if (nearest === undefined) throw this.#lacks(node, "such anchor");
    return unquantifiable(nearest);
  }

  #look(node: NodeOf<"look">, mode: WrittenFlags): Printed {
    const { writer, build } = this.#target;
    if (!writer.hasLookarounds) throw this.#lacks(node, "lookarounds");
    const isBehind = node.direction === "behind";
    const fixed = isBehind ? fixedLookbehind(build, node, writer) : node;
    if (fixed === undefined) throw this.#lacks(node, "lookbehinds whose length varies");
    if (fixed !== node) return this.print(fixed, mode);
    return unquantifiable(`(?${isBehind ? "<" : ""}${node.negated ? "!" : "="}${this.print(node.body, mode).text})`);
  }

  #backreference(node: NodeOf<"backreference">, mode: WrittenFlags): Printed {
    const { namedReference, maxReference = Infinity, flagsBetween } = this.#target.writer;
    if (namedReference === undefined) throw this.#lacks(node, "backreferences", COMPARE_IN_CODE);
    if (node.name === undefined && node.groups[0] > maxReference)
      throw this.#lacks(node, `backreferences by a number above ${maxReference}`, "Refer to the group by a name.");
    const text = node.name === undefined ? `\\${this.#numberOf(node.groups[0])}` : namedReference(node.name);
    const ignoreCase = node.fold !== undefined;
    if (ignoreCase === mode.ignoreCase) return atom(text);
    return atom(flagsBetween ? `(?${flagsBetween(mode, { ...mode, ignoreCase })}:${text})` : this.#unsuited());
  }

  /** The result's groups are numbered as they open, which those of the source need not be. */
  #numberOf(group: number): number {
    this.#numbers ??= new Map(
      nodesOf(this.#tree.written)
        .filter((node) => node.kind === "capture")
        .map(({ index }, at) => [index, at + 1]),
    );
    return this.#numbers.get(group) ?? group;
  }

  #unsuited(): string {
    this.suitsMode = false;
    return "";
  }

  #lacks(node: PatternNode, what: string, advice?: string): Error {
    return noNaturalForm(this.#tree, node, `${this.#target.title} has no ${what}`, advice);
  }
}
