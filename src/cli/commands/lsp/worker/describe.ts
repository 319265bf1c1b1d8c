import type { BacktrackingReport } from "../../../../backtracking/check.js";
import { type ErrorData, errorDataOf } from "../../../../core/error-data.js";
import { ReglangError } from "../../../../core/errors.js";
import type { Limits } from "../../../../core/limits.js";
import { type Explanation, explainLanguage } from "../../../../explain/explain.js";
import { Inquiry } from "../../../../explain/inquiry.js";
import { outlineOf } from "../../../../explain/outline.js";
import type { FoundPattern } from "../../../../files/found.js";
import type { Range } from "../../../../files/text/parts.js";
import { Language } from "../../../../language/language.js";
import { anchoredTree } from "../../../../lint/anchoring.js";
import { Subject } from "../../../../lint/subject.js";
import type { JobContext } from "./jobs.js";
import { findIn, readingOf, type Source } from "./source.js";

/** What is known of a pattern, as its file uses it. */
export interface Description {
  readonly pattern: FoundPattern;
  /** The pattern's expression, or the literal of it that was asked about. */
  readonly range: Range;
  readonly facts?: Omit<Explanation, "dialect" | "backtracking">;
  readonly growth?: BacktrackingReport;
  /** Why the pattern is invalid, or why something is left out. */
  readonly error?: ErrorData;
}

/** Describes the innermost pattern at an offset, if there is one. */
export async function describe(
  { source, offset }: { readonly source: Source; readonly offset: number },
  context: JobContext,
): Promise<Description | undefined> {
  const reading = await readingOf(source, context, new Map());
  const found = "format" in reading ? await findIn(source.text, reading) : undefined;
  const [nearest] = (found?.patterns ?? [])
    .flatMap((pattern) => {
      const ranges: Range[] = [pattern, ...pattern.parts];
      const range = ranges.find(({ start, end }) => start <= offset && offset < end);
      return range ? { pattern, range } : [];
    })
    .sort((a, b) => a.range.end - a.range.start - (b.range.end - b.range.start));
  if (nearest === undefined) return undefined;
  context.checkpoint();
  try {
    return { ...nearest, ...factsOf(nearest.pattern, context.limits) };
  } catch (error) {
    if (error instanceof ReglangError) return { ...nearest, error: errorDataOf(error) };
    throw error;
  }
}

/** `explain` knows only a pattern's flags, so it could call slow what the call that runs it makes linear. */
function factsOf(pattern: FoundPattern, limits: Limits): Pick<Description, "facts" | "growth" | "error"> {
  const subject = new Subject(pattern, limits);
  const inquiry = new Inquiry();
  const growth = inquiry.ask(() => subject.growth);
  const language = inquiry.ask(() => Language.ofTree(anchoredTree(subject.tree, pattern.uses[0]), false));
  const { error, ...examples } = language ? explainLanguage(language, limits) : { error: undefined };
  const facts = { source: pattern.source, tree: outlineOf(subject.tree.written), ...examples };
  return { facts, growth, error: inquiry.error ?? error };
}
