import type { Dfa } from "../automata/dfa.js";
import { dfaOfTerm } from "../automata/from-term.js";
import { wrongArgument } from "../core/arguments.js";
import { CODE_POINTS, SMT_CHARACTERS } from "../core/characters.js";
import type { IntervalSet } from "../core/interval-set.js";
import { Budget, type Limits } from "../core/limits.js";
import { PORTABLE, PORTABLE_READER } from "../dialects/portable/definition.js";
import { CHECKS_DIALECTS, type Dialect, dialectNamed } from "../dialects/registry.js";
import { writeSmt } from "../dialects/smt/write.js";
import { type Checks, writeChecks } from "../dialects/writing/checks/checks.js";
import type { RegularTarget } from "../dialects/writing/job.js";
import type { PatternText } from "../dialects/writing/pattern-writer.js";
import { writeRegular } from "../dialects/writing/rewriter.js";
import { withinDomain } from "../engine/domain.js";
import { chars, concat, repeat } from "../engine/expression.js";
import { subtermsOf } from "../engine/terms/term.js";
import { orNaturalForm } from "./natural-form.js";
import { type Operand, Query } from "./query.js";
import { safeFormOf } from "./safe-form.js";
import { jobOf, jobOverUnits, type Wishes } from "./writing-job.js";

/** What `toChecks` writes for. `portable` is what JavaScript with `u`, Go and Rust all read alike. */
export type ChecksTarget = "go" | "rust" | "portable";

/** See `Language.toSource`. */
export function sourceOf(
  language: Operand,
  dialect: Dialect,
  limits: Limits | undefined,
  wishes?: Wishes,
): PatternText {
  const { alphabet, semantics, show, write: writeJob, writesCodeUnits } = dialectNamed(dialect);
  const budget = new Budget(limits);
  const write = (each: Operand, share: Budget): PatternText =>
    writeJob((writesCodeUnits && jobOverUnits(each, share, wishes)) || jobOf(each, alphabet, share, wishes));
  if (!semantics.backtracks) return write(language, budget);
  const writeSafely = (each: Operand): PatternText =>
    safeFormOf(write(each, budget), { language: each, dialect, budget, write, allowsEdits: true });
  return orNaturalForm(language, budget, writeSafely, show);
}

/** See `Language.toChecks`. */
export function checksOf(language: Operand, target: ChecksTarget, limits: Limits | undefined, wishes?: Wishes): Checks {
  const targets = [...CHECKS_DIALECTS, "portable"];
  if (!targets.includes(target)) throw wrongArgument("target", `one of ${targets.join(", ")}`, target);
  const { alphabet, checksTarget } = target === "portable" ? PORTABLE : dialectNamed(target);
  const regular = checksTarget?.() as RegularTarget;
  const budget = new Budget(limits);
  const checksFor = (each: Operand): Checks => writeChecks(regular, jobOf(each, alphabet, budget, wishes));
  if (target !== "portable") return checksFor(language);

  const { dialect, flags } = PORTABLE_READER;
  const write = (each: Operand, share: Budget): PatternText => ({
    source: writeRegular(regular, jobOf(each, alphabet, share)),
    flags,
  });
  const writeSafely = (each: Operand): Checks => {
    // An edit may add a lookaround, which the other readers lack.
    const guard = { language: each, dialect, budget, write, allowsEdits: false };
    const safe = (source: string): string => safeFormOf({ source, flags }, guard).source;
    const checks = checksFor(each);
    return { ...checks, match: checks.match.map(safe), reject: checks.reject.map(safe) };
  };
  return orNaturalForm(language, budget, writeSafely, JSON.stringify);
}

/** See `Language.toSmt`. */
export function smtTermOf(language: Operand, limits: Limits | undefined): string {
  return writeSmt(jobOf(language, SMT_CHARACTERS, new Budget(limits)));
}

/** See `Language.toDfa`. */
export function dfaOf(language: Operand, limits: Limits | undefined): Dfa {
  const query = new Query(language.domain, limits);
  const { store, domain } = query;
  const term = query.term(language);
  const dfa = dfaOfTerm(store, term, domain.alphabet);
  if (!subtermsOf(term, store.budget).some(({ kind }) => kind === "utf16")) return dfa;
  // No string has the halves of a pair as two characters. Rejecting them can save states, or cost some.
  const strict = dfaOfTerm(store, withinDomain(store, term, domain), domain.alphabet);
  return strict.stateCount < dfa.stateCount ? strict : dfa;
}

/** A shortest string of the language that has a character outside the alphabet, if there is one. */
export function exampleBeyond(language: Operand, alphabet: IntervalSet, limits?: Limits): string | undefined {
  const { domain } = language;
  const anything = repeat(chars(CODE_POINTS), 0, Infinity);
  const beyond = concat([anything, chars(domain.alphabet.subtract(alphabet)), anything]);
  return new Query(domain, limits).findString([language, { expression: beyond, domain }]);
}
