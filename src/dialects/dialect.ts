import type { IntervalSet } from "../core/interval-set.js";
import type { Limits } from "../core/limits.js";
import type { PatternTree, Semantics } from "../pattern/tree.js";
import type { EngineFacts } from "./engine.js";
import type { ConstructName } from "./reading/constructs.js";
import type { Replacing } from "./replacing.js";
import type { Job, RegularTarget } from "./writing/job.js";
import type { PatternText, PatternWriter } from "./writing/pattern-writer.js";

/** What bounds the reading of a pattern. */
export interface ReadOptions extends Limits {
  /** How deep a Rust pattern may nest. */
  readonly nestLimit?: number;
}

/** The options that stand for a flag, in each dialect that has that flag. */
export const FLAG_OPTIONS = [
  "caseInsensitive",
  "multiLine",
  "dotMatchesNewLine",
  "ignoreWhitespace",
  "swapGreed",
  "crlf",
] as const;

/** One of those. */
export type FlagOption = (typeof FLAG_OPTIONS)[number];

/** A pattern that carries its delimiters and flags, as `/a/i` does. */
export interface LiteralSyntax {
  /** The parts of a text that is one whole literal. Its pattern may still be invalid. */
  split(text: string): PatternText | undefined;
}

/** A small change to a pattern that keeps what its author most likely meant, and can make it far easier to convert. */
export interface Simplification {
  /** What must be meant for it to be right, and what to do, for the patterns as they are after it. */
  advice(edited: readonly PatternText[]): string;
  apply(pattern: PatternText): PatternText;
}

/** A piece of a test input: a text, once or so many times. */
export interface InputPiece {
  readonly text: string;
  readonly times?: number;
}

/**
 * All that the rest of the library knows of a dialect. Every definition is loaded at the start, so whatever needs the
 * dialect's reader, writer or tables is a method or a getter.
 */
export interface DialectDefinition {
  /** What people call it. */
  readonly title: string;
  /** The characters that a text can have. */
  readonly alphabet: IntervalSet;
  /** The engine's rules: whether it `backtracks`, what it does after an `emptyMatch`, and so on. */
  readonly semantics: Semantics;
  /** About how many steps of backtracking the engine takes in a second, if it compiles patterns to machine code. */
  readonly stepsPerSecond?: number;
  /** Present if the engine has limits or shortcuts that change what a slow input does. */
  readonly engine?: EngineFacts;

  /** The letters that `read` takes as flags. */
  readonly flags: string;
  /** Whether programs give flags apart from the pattern. If not, they write them inside it, as in `(?i)`. */
  readonly hasFlags: boolean;
  /** The letter of each option that it has a flag for. */
  readonly flagOptions: Readonly<Partial<Record<FlagOption, string>>>;
  /** The tree of a pattern. Throws a `PatternError` if it is invalid. */
  read(source: string, flags: string, options?: ReadOptions): PatternTree;
  /** Present if patterns are commonly written as literals. */
  readonly literal?: LiteralSyntax;
  /** How its programming language replaces, trims and maps case. Without this, such steps are refused. */
  readonly replacing?: Replacing;

  /** The syntax that gives it away: which it has of the constructs that only some dialects have. */
  readonly constructs: readonly ConstructName[];
  /** What it writes in place of a construct that it lacks. */
  readonly instead: Readonly<Partial<Record<ConstructName, string>>>;
  /** Why a valid pattern may not mean what its author thinks, as words that follow the pattern's name. */
  findMistake?(source: string, flags: string, options?: ReadOptions): string | undefined;
  /** Why a release in use may reject an edited pattern, or tell it from the original though the dialect does not, as a clause. */
  findDeparture?(before: PatternTree, after: PatternTree): string | undefined;

  /** A pattern and its flags as one text, as people write it and as the command takes it. */
  show(pattern: PatternText): string;
  /** The source of the pattern that matches the empty string. */
  readonly emptySource: string;
  /** A piece that never matches, and can stand anywhere, even in a lookbehind. */
  readonly neverSource: string;
  /** An expression of the dialect's programming language that joins the pieces, for a pattern with those flags. */
  inputExpression(pieces: readonly InputPiece[], flags?: string): string;

  /** The Unicode properties that `\d`, `\s` and `\w` are made of, by JavaScript's names, for other dialects to spell them with. */
  readonly shorthandProperties?: readonly string[];
  /** Whether a port from it is refused, and not given with `differsOn`, if it finds another match in printable ASCII. */
  readonly refusesLoosePorts?: boolean;
  /** How to write a pattern tree, with its groups. */
  writer(): PatternWriter;
  /** A pattern that is found in just the members of a language. */
  write(job: Job): PatternText;
  /** Whether `write` takes a job whose alphabet is the UTF-16 code units. */
  readonly writesCodeUnits?: boolean;
  /** Present if it has no lookarounds, so that several checks can be far shorter than one pattern. */
  checksTarget?(): RegularTarget;
  /** Why the engine, as it is set by default, would refuse a valid pattern as too large, and what to do. */
  findSizeProblem?(source: string, limits: Limits): string | undefined;
  /** What to suggest when a conversion from it is long. The first that leaves a pattern valid is the one to try. */
  simplifications?(): readonly Simplification[];
}
