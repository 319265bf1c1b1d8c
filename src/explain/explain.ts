import { optionsOf, requireSwitch } from "../core/arguments.js";
import type { ErrorData } from "../core/error-data.js";
import type { Limits } from "../core/limits.js";
import type { ReadOptions } from "../dialects/dialect.js";
import { type Dialect, type Source, treeOf } from "../dialects/registry.js";
import { Language } from "../language/language.js";
import { matchedTextOf } from "../pattern/meaning.js";
import { type BacktrackingFacts, backtrackingOf } from "./backtracking.js";
import { Inquiry } from "./inquiry.js";
import { Lengths } from "./lengths.js";
import { type RequiredLiterals, requiredLiteralsOf } from "./literals.js";
import { type MatchLength, matchLengthOf } from "./match-length.js";
import { outlineOf, type TreeRow } from "./outline.js";

/** The options of `explain`. The limits apply to each fact. */
export interface ExplainOptions extends ReadOptions {
  /** The facts on accepted strings and on backtracking are for a pattern that must span the string. */
  readonly whole?: boolean;
}

/** What is known of a language. A member is `null` if there is no such thing, and absent if it is undecided. */
export interface LanguageFacts {
  /** The exact lengths of the shortest and the longest string that is accepted. `max` is `null` if there is no bound. */
  readonly stringLength?: { readonly min: number; readonly max: number | null } | null;
  /** A shortest string that is accepted. */
  readonly accepts?: string | null;
  /** A shortest string that is not. */
  readonly rejects?: string | null;
  /** Why the first undecided fact is so. */
  readonly error?: ErrorData;
}

/** A pattern in plain words and facts. It is plain JSON. */
export interface Explanation extends LanguageFacts {
  readonly dialect: Dialect;
  readonly source: string;
  /** The parts in the order in which they are written, each before those inside it. */
  readonly tree: readonly TreeRow[];
  /** Also absent where the pattern's structure shows that it has no match. */
  readonly matchLength?: MatchLength;
  readonly literals?: RequiredLiterals;
  readonly backtracking: BacktrackingFacts;
}

/**
 * Describes a pattern: its tree, what every match has, which strings it accepts, and how slow it can be. Throws a
 * `PatternError` if it is invalid. A fact that is unsupported or reaches a limit is left out, and `error` says why.
 */
export function explain(pattern: Source, options?: ExplainOptions): Explanation {
  const { whole = false, ...settings } = optionsOf(options);
  requireSwitch("whole", whole);
  const tree = treeOf(pattern, settings);
  const inquiry = new Inquiry();
  const language = inquiry.ask(() => Language.ofTree(tree, whole));
  const matched = new Inquiry().ask(() => matchedTextOf(tree));
  return withoutUndefined({
    dialect: tree.dialect as Dialect,
    source: tree.source,
    tree: outlineOf(tree.written),
    matchLength: matched && matchLengthOf(matched, tree.codeUnits),
    literals: matched && requiredLiteralsOf(matched),
    ...(language && factsOf(language, settings, inquiry)),
    backtracking: backtrackingOf(tree, whole, settings),
    error: inquiry.error,
  });
}

/** The facts of `explain` that need no pattern, for a language that has none. */
export function explainLanguage(language: Language, limits: Limits): LanguageFacts {
  const inquiry = new Inquiry();
  return withoutUndefined({ ...factsOf(language, limits, inquiry), error: inquiry.error });
}

function factsOf(language: Language, limits: Limits, inquiry: Inquiry): LanguageFacts {
  return {
    stringLength: inquiry.ask(() => {
      const lengths = new Lengths(language, limits);
      const min = lengths.shortest();
      if (min === undefined) return null;
      const max = lengths.longest() as number;
      return { min, max: max === Infinity ? null : max };
    }),
    accepts: inquiry.ask(() => language.example(limits) ?? null),
    rejects: inquiry.ask(() => language.not().example(limits) ?? null),
  };
}

function withoutUndefined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as Value;
}
