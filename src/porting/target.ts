import { LINE_FEED } from "../core/characters.js";
import { PatternError, UnsupportedError } from "../core/errors.js";
import type { IntervalSet } from "../core/interval-set.js";
import type { Budget } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { type Dialect, dialectNamed, treeOf, writerOf } from "../dialects/registry.js";
import { PartBuilder } from "../dialects/writing/parts/builder.js";
import type { PatternText, PatternWriter } from "../dialects/writing/pattern-writer.js";
import { setOfCopy } from "../dialects/writing/printing/authors-text.js";
import { extendBeyond } from "../dialects/writing/printing/characters.js";
import { NO_FLAGS, type WrittenFlags } from "../dialects/writing/printing/modes.js";
import type { Speller } from "../dialects/writing/printing/print.js";
import { styleHintsIn } from "../dialects/writing/printing/style-hints.js";
import type { Assertion, NodeOf, PatternTree } from "../pattern/tree.js";

/** The dialect that one pattern is being ported to. */
export class Target {
  readonly title: string;
  readonly writer: PatternWriter;
  readonly build: PartBuilder;
  readonly ignoresCase: boolean;
  readonly #dialect: Dialect;
  readonly #tree: PatternTree;
  readonly #spellerOf: (mode: WrittenFlags) => Speller;
  readonly #spellers = new Map<string, Speller>();
  readonly #readings = new Map<string, IntervalSet | null>();

  constructor(tree: PatternTree, dialect: Dialect, approximate: boolean, budget: Budget) {
    const { shorthandProperties = [] } = dialectNamed(tree.dialect);
    const hints = styleHintsIn([{ flags: tree.flags, text: tree.source }], { shorthandProperties, approximate });
    this.title = dialectNamed(dialect).title;
    this.writer = writerOf(dialect);
    this.build = new PartBuilder(budget, tree.alphabet);
    this.ignoresCase = hints.ignoresCase;
    this.#dialect = dialect;
    this.#tree = tree;
    this.#spellerOf = this.writer.spellers(hints, budget);
  }

  /** The tree of a pattern of this dialect, or why it has none. */
  read({ source, flags }: PatternText): PatternTree | PatternError | UnsupportedError {
    try {
      return treeOf({ dialect: this.#dialect, source, flags }, this.build.budget.remainder);
    } catch (error) {
      if (error instanceof PatternError || error instanceof UnsupportedError) return error;
      throw error;
    }
  }

  /** How characters and anchors are spelt in a mode. */
  speller(mode: WrittenFlags): Speller {
    return remember(this.#spellers, Object.values(mode).join(), () => this.#spellerOf(mode));
  }

  /** A class as its author wrote it if that means the same here, and else anew. It is `undefined` if the mode cannot say it. */
  chars({ set, start, end }: NodeOf<"chars">, mode: WrittenFlags): string | undefined {
    const wanted = extendBeyond(this.#tree.alphabet, set).intersect(this.writer.alphabet);
    if (wanted.isEmpty) return this.speller(mode).nothing;
    let written = this.#tree.source.slice(start, end);
    if (dialectNamed(this.#dialect).literal)
      written = written.replace(/\\.|\//gs, (text) => (text === "/" ? "\\/" : text));
    return this.#setOf(written, mode)?.equals(wanted) ? written : this.speller(mode).chars(wanted);
  }

  /** The anchor of this dialect that a person would write for one that it lacks, if there is one. */
  nearestAnchor(anchor: Assertion, mode: WrittenFlags): string | undefined {
    const speller = this.speller(mode);
    if (anchor.type === "lastLineEnd") return speller.anchor({ type: "textEnd" });
    if ("word" in anchor) {
      const word = this.#setOf("\\w", { ...mode, ignoreCase: false }) as IntervalSet;
      const isEdge = anchor.type === "wordStart" || anchor.type === "wordEnd";
      return speller.anchor({ type: isEdge ? "wordBoundary" : anchor.type, word });
    }
    return speller.anchor({ type: anchor.type.endsWith("Start") ? "lineStart" : "lineEnd", terminators: LINE_FEED });
  }

  #setOf(text: string, { ignoreCase, ascii }: WrittenFlags): IntervalSet | null {
    return remember(this.#readings, `${ignoreCase},${ascii},${text}`, () => {
      const { source, flags } = this.writer.withFlags(text, { ...NO_FLAGS, ignoreCase, ascii });
      const read = (): PatternTree => dialectNamed(this.#dialect).read(source, flags, this.build.budget.remainder);
      return setOfCopy(text, ignoreCase, read)?.intersect(this.writer.alphabet) ?? null;
    });
  }
}
