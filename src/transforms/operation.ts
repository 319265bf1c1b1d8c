// A step once it is read: all that is particular to its dialect has become trees, sets and tables.
import { requireBound, wrongArgument } from "../core/arguments.js";
import { toCodePoints, toCodeUnits } from "../core/characters.js";
import { PatternError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
import { remember } from "../core/remember.js";
import { spanOf } from "../core/span.js";
import { type Dialect, dialectNamed, LITERAL_DIALECT, treeOf } from "../dialects/registry.js";
import type { Reference, Replacing, Template } from "../dialects/replacing.js";
import { oneOf, sequence } from "../pattern/build.js";
import type { PatternNode, PatternTree } from "../pattern/tree.js";
import type { CaseMapping } from "../unicode/case-mapping.js";
import { hasFewMatches } from "./few-matches.js";
import { unsupported } from "./refusal.js";
import type { Replacement, Replacer, TransformStep } from "./step.js";

/** A part of what replaces a match. */
export type Piece = string | Exclude<Reference, { kind: "unknown" }>;

/** A replacement that is looked up. */
export type Table = Extract<Replacement, { table: unknown }>;

/** Replaces the first `count` matches of a pattern. */
export interface Substitution {
  readonly kind: "replace";
  readonly tree: PatternTree;
  readonly count: number;
  readonly replacement: readonly Piece[] | Replacer;
  /** The table in which the function looks up the match, if that is all it does. */
  readonly table: Table | undefined;
  /** The source of the tree is a text to find, and not a pattern. */
  readonly isPlainText: boolean;
}

/** Removes the characters of a set from the ends of a text. */
export interface Trimming {
  readonly kind: "trim";
  readonly side: "start" | "end" | "both";
  readonly set: IntervalSet;
}

/** What a step does. */
export type Operation = (Substitution | Trimming | { readonly kind: "case"; readonly mapping: CaseMapping }) & {
  readonly step: TransformStep;
  readonly dialect: Dialect;
  /** The characters that its input can have. */
  readonly alphabet: IntervalSet;
  /** Its strings are made of UTF-16 code units, so two halves that come to meet are one character. */
  readonly codeUnits: boolean;
};

/** Steps in order. */
export type Chain = readonly Operation[];

type ReplaceStep = Extract<TransformStep, { kind: "replace" }>;

/** Reads a step. Throws a `PatternError` if its pattern or template is invalid. */
export function operationOf(step: TransformStep): Operation {
  const tree = step.kind === "replace" ? patternOf(step) : undefined;
  const dialect = (tree?.dialect as Dialect | undefined) ?? step.dialect ?? LITERAL_DIALECT;
  const { title, alphabet } = dialectNamed(dialect);
  const replacing = replacingOf(dialect);
  const common = { step, dialect, alphabet: tree?.alphabet ?? alphabet, codeUnits: replacing.codeUnits };
  const unknown = (what: string): never => {
    throw unsupported("UnknownMethod", `how ${title} ${what} is not known`, step.kind, "Write it as a replacement.");
  };
  if (step.kind === "replace") return { ...common, ...substitutionOf(step, tree as PatternTree) };
  if (step.kind === "case") {
    return { ...common, kind: "case", mapping: replacing.caseMapping?.(step.to) ?? unknown("maps case") };
  }
  const listed = step.characters === undefined ? undefined : charactersOf(step.characters, replacing);
  const set = listed ? IntervalSet.of(...new Set(listed)) : (replacing.whitespace?.() ?? unknown("trims"));
  return { ...common, kind: "trim", side: step.side, set };
}

/** The template of a step with its references, known or not. It is empty if the replacement is no template. */
export function templateOf(step: ReplaceStep, tree: PatternTree = patternOf(step)): Template {
  const { pattern, replacement } = step;
  if (typeof replacement !== "string") return [];
  const { readTemplate, readPlainTemplate } = replacingOf(tree.dialect as Dialect);
  if (typeof pattern !== "string") return readTemplate(replacement, tree);
  return readPlainTemplate?.(replacement) ?? [replacement];
}

/** How a dialect's language works on strings. */
export function replacingOf(dialect: Dialect): Replacing {
  const { replacing, title } = dialectNamed(dialect);
  if (replacing) return replacing;
  throw unsupported("UnknownMethod", `how ${title} replaces is not known`, dialect, "Use another dialect.");
}

/** A tree that is made and not read, with the rules of a dialect. `source` is for errors. */
export function treeWith(root: PatternNode, source: string, dialect: Dialect): PatternTree {
  const { alphabet, semantics } = dialectNamed(dialect);
  const { codeUnits } = replacingOf(dialect);
  const fixed = { flags: "", groupCount: 0, sticky: false, global: false };
  return { ...fixed, dialect, source, written: root, compiled: root, codeUnits, alphabet, semantics };
}

function charactersOf(text: string, { codeUnits }: Replacing): number[] {
  return codeUnits ? toCodeUnits(text) : toCodePoints(text);
}

function patternOf({ pattern, dialect = LITERAL_DIALECT }: ReplaceStep): PatternTree {
  if (typeof pattern !== "string") return treeOf(pattern);
  const items = charactersOf(pattern, replacingOf(dialect)).map((code) => oneOf(IntervalSet.range(code, code)));
  return treeWith(sequence(items), pattern, dialect);
}

function substitutionOf(step: ReplaceStep, tree: PatternTree): Substitution {
  const count = requireBound("count", step.count ?? (tree.global ? Infinity : 1));
  const { replacement } = step;
  return {
    kind: "replace",
    tree,
    count,
    isPlainText: typeof step.pattern === "string",
    table: isTable(replacement) && !replacement.group ? replacement : undefined,
    replacement:
      typeof replacement === "string"
        ? templateOf(step, tree).map((piece) => resolved(piece, replacement))
        : callbackOf(replacement, tree),
  };
}

function isTable(replacement: Replacement): replacement is Table {
  return Object(replacement).table instanceof Map;
}

/** The function, made to work out each of a few matches only once. */
function remembering(replacer: Replacer): Replacer {
  const known = new Map<string, string>();
  return (...texts) => remember(known, JSON.stringify(texts), () => `${replacer(...texts)}`);
}

function resolved(piece: Template[number], template: string): Piece {
  if (typeof piece === "string" || piece.kind !== "unknown") return piece;
  const { effect, name, start, end } = piece;
  if (effect !== "error") return effect === "literal" ? template.slice(start, end) : "";
  const reason = `the pattern has no group ${name}`;
  throw new PatternError({
    kind: "TemplateGroupUnknown",
    reason,
    source: template,
    span: spanOf(template, start, end),
  });
}

function callbackOf(replacement: Exclude<Replacement, string>, tree: PatternTree): Substitution["replacement"] {
  if (typeof replacement === "function") {
    if (replacement.length <= 1 + tree.groupCount) return hasFewMatches(tree) ? remembering(replacement) : replacement;
    const reason = "the function takes more arguments than the match and its groups";
    throw unsupported("ReplacerArguments", reason, tree.source, "Leave out the offset and the whole text.");
  }
  const requireGroup = (group: number): number => {
    if (Number.isInteger(group) && group >= 0 && group <= tree.groupCount) return group;
    throw wrongArgument("group", `from 0 to ${tree.groupCount}`, group);
  };
  if (Array.isArray(Object(replacement).pieces) && "pieces" in replacement) {
    return replacement.pieces.map((piece) =>
      typeof piece === "string" ? piece : { kind: "group", groups: [requireGroup(piece)], start: 0, end: 0 },
    );
  }
  if (isTable(replacement)) {
    const { table, otherwise } = replacement;
    const group = requireGroup(replacement.group ?? 0);
    return (...texts) => table.get(texts[group] as string) ?? otherwise ?? texts[0];
  }
  throw wrongArgument("replacement", "a string or a function", replacement);
}
