import { escapeInvisible } from "../../core/display.js";
import { BARE_DIALECT, type Dialect, dialectNamed, LITERAL_DIALECT } from "../../dialects/registry.js";
import { findInvalidity, formOfList, splitListed } from "../../input/list-form.js";
import { usesOfFlags } from "../../lint/uses.js";
import type { FilePatterns, FindOptions, FoundPattern, UnresolvedPattern } from "../found.js";
import { inlineFlags, joinParts, type Part, readOnlyParts, slicePart } from "../text/parts.js";
import type { Engine, Field, KnownFile } from "./fields.js";
import { GROK, KNOWN_FILES, SCHEMA_ENGINE } from "./known-files.js";
import type { Piece } from "./pieces.js";
import { type Candidate, searchData } from "./search.js";
import { itemsOf } from "./select.js";
import type { DataNode, DataString } from "./tree.js";

/** Finds the patterns and lists of some documents: by the table where one is of a known kind, and else by their keys. */
export function findInData(documents: readonly DataNode[], options: FindOptions): FilePatterns {
  const name = options.path?.split("/").at(-1) ?? "";
  const found = new Findings(options);
  const others: DataNode[] = [];
  const taken = new Set<DataNode>();
  for (const document of documents) {
    const known = KNOWN_FILES.find((kind) => kind.recognises(document, name));
    for (const field of known?.fields ?? []) {
      for (const value of new Set(field.valuesIn(document, taken))) found.addKnown(value, field, known as KnownFile);
    }
    if (known === undefined || known.isOpen || options.field !== undefined) others.push(document);
  }
  const { schemas, lists, singles, stringLists } = searchData(others, options, taken);
  for (const string of schemas) found.addKnown(string, { engine: SCHEMA_ENGINE });
  const isEmpty = documents.length === others.length && found.isEmpty && lists.length + singles.length === 0;
  const ordered = isEmpty && options.field === undefined ? stringLists : lists;
  const candidates = [...ordered.flat(), ...singles];
  if (candidates.some(({ string }) => GROK.mark.test(string.part.value)))
    for (const { string } of candidates) found.addKnown(string, GROK, GROK);
  for (const list of ordered) found.addList(found.addCandidates(list));
  found.addCandidates(singles);
  return found.result();
}

/** What has been found so far. A string that several aliases name is read once. */
class Findings {
  readonly #options: FindOptions;
  readonly #read = new Map<DataString, readonly FoundPattern[]>();
  readonly #lists: FoundPattern[][] = [];
  readonly #unresolved: UnresolvedPattern[] = [];
  #foreign: FilePatterns["foreign"];

  constructor(options: FindOptions) {
    this.#options = options;
  }

  get isEmpty(): boolean {
    return this.#read.size === 0;
  }

  /** Adds a string, or a list of them, that a known field holds. */
  addKnown(value: DataNode, { engine, piecesOf }: Omit<Field, "valuesIn">, file?: Pick<KnownFile, "kind">): void {
    const { dialect, field } = this.#options;
    // The user who names both a key and a dialect has chosen what to read in place of the engine that is lacking.
    const standIn = field !== undefined && dialect !== undefined;
    if (typeof engine === "string" && file) this.#foreign ??= { kind: file.kind, engine };
    if (typeof engine === "string" && standIn) return;
    const strings = itemsOf(value).filter((item) => item.kind === "string");
    for (const string of strings.filter((each) => !this.#read.has(each))) {
      const pieces = piecesOf?.(string) ?? [{ part: string.part }];
      const patterns = pieces.flatMap((piece) => {
        const own = piece.engine ?? engine;
        if (typeof own !== "string") return knownPattern(string, piece, own, dialect);
        this.#unresolved.push({ start: string.start, end: string.end, cause: "engine", detail: own });
        return [];
      });
      this.#read.set(string, patterns);
    }
  }

  /** Adds strings that one program reads alike, and gives their patterns. */
  addCandidates(candidates: readonly Candidate[]): FoundPattern[] {
    const texts = candidates.map(({ string }) => string.part.value);
    const { areLiterals, doubt } = formOfList(texts, this.#options);
    return candidates.flatMap((candidate, index) => {
      if (!this.#read.has(candidate.string)) {
        const pattern = assumedPattern(candidate, areLiterals, this.#options);
        const lock = this.#foreign && `the pattern is for ${this.#foreign.engine}`;
        const parts = lock ? readOnlyParts(pattern.parts, lock) : pattern.parts;
        const warnings =
          doubt?.index === index ? [doubt.message.replace("the literals option", LITERALS_FLAG)] : undefined;
        this.#read.set(candidate.string, [{ ...pattern, parts, warnings }]);
      }
      return this.#read.get(candidate.string) ?? [];
    });
  }

  addList(patterns: FoundPattern[]): void {
    if (patterns.length > 0) this.#lists.push(patterns);
  }

  result(): FilePatterns {
    const inOrder = (a: { start: number }, b: { start: number }) => a.start - b.start;
    const patterns = [...this.#read.values()].flat().sort(inOrder);
    return {
      patterns,
      lists: this.#lists.sort(([a], [b]) => inOrder(a, b)),
      unresolved: this.#unresolved.sort(inOrder),
      foreign: patterns.length === 0 ? this.#foreign : undefined,
    };
  }
}

const LITERALS_FLAG = "--literals or --no-literals";

/** A pattern whose engine its kind of file gives. The user may name another only where that is assumed. */
function knownPattern({ start, end }: DataString, piece: Piece, engine: Engine, given?: Dialect): FoundPattern {
  const { use, reads, preferred, whyAssumed } = engine;
  const dialect = (whyAssumed && given) || engine.dialect;
  const source = piece.part.value;
  // A flag that changes only the dot would be noise before a pattern that has none.
  const own = [...(engine.flags ?? ""), ...(piece.flags ?? "")].filter((flag) => flag !== "s" || source.includes("."));
  const wanted = dialect === engine.dialect ? preferred : undefined;
  const fault = wanted && findInvalidity({ dialect, source, flags: wanted.flags });
  const isValidWithout = fault && !findInvalidity({ dialect, source });
  return {
    ...withFlags(dialect, piece.part, wanted && !fault ? wanted.flags : own.join(""), start),
    uses: [use],
    runs: [{ start, end, use, reads }],
    whyAssumed: given ? undefined : whyAssumed,
    warnings: wanted && isValidWithout ? [`${wanted.warning}: ${escapeInvisible(fault.reason)}`] : undefined,
    start,
    end,
  };
}

/** A pattern of a file that does not say what runs it, or how. */
function assumedPattern({ string, flags }: Candidate, areLiterals: boolean, options: FindOptions): FoundPattern {
  const { start, end, part } = string;
  const literal = areLiterals ? splitListed(part.value, options) : undefined;
  const dialect = options.dialect ?? (areLiterals ? LITERAL_DIALECT : BARE_DIALECT);
  const written = literal ? slicePart(part, literal.start, literal.start + literal.source.length) : part;
  const text = withFlags(dialect, written, (literal?.flags ?? "") + flags, start);
  return {
    ...text,
    uses: options.whole ? ["whole"] : dialect === LITERAL_DIALECT ? usesOfFlags(text.flags) : ["all"],
    escape:
      literal && !options.whole ? { start, end, reason: "the program that reads the file is not seen" } : undefined,
    mayBeAnchored: !literal && !options.whole,
    whyAssumed: areLiterals || options.dialect ? undefined : "the file does not say which engine runs it",
    bareText: flags === "" && !areLiterals ? part.value : undefined,
    start,
    end,
  };
}

/** A pattern with its flags where its dialect has them: beside it, or at its start. */
function withFlags(dialect: Dialect, part: Part, given: string, at: number) {
  const { hasFlags } = dialectNamed(dialect);
  const letters = [...new Set(given)].join("");
  // These letters are a literal's, and say nothing of what matches in a dialect that has no literals.
  const parts = [...inlineFlags(hasFlags ? "" : letters.replace(/[dgu]/g, ""), at), part];
  return { dialect, source: joinParts(parts), flags: hasFlags ? letters : "", parts };
}
