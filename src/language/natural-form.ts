// Without JavaScript's `u` flag a count is of UTF-16 code units. Its author nearly always meant characters.
import { escapeInvisible } from "../core/display.js";
import { LimitError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { type Dialect, treeOf } from "../dialects/registry.js";
import { inWholeCharacters } from "../dialects/writing/code-units/whole-characters.js";
import { patternsOf } from "../dialects/writing/operands.js";
import { countsCodeUnits } from "../dialects/writing/size.js";
import { expressionOf } from "../pattern/meaning.js";
import type { Operand } from "./query.js";
import { withoutSeams } from "./seams.js";
import { provesEqual } from "./writing-job.js";

/** An error quotes a natural form of up to this many characters. */
const MAX_QUOTED = 200;

/** The natural reading of a language: each pattern that reads code units takes whole characters instead. */
export function inCharacters({ expression, domain }: Operand): Operand {
  if (!patternsOf(expression).some(({ codeUnits }) => codeUnits)) return { expression, domain };
  const natural = withoutSeams(expression, (pattern) => {
    if (!pattern.codeUnits || pattern.source === undefined) return pattern;
    const { dialect, text, flags } = pattern.source;
    const tree = treeOf({ dialect: dialect as Dialect, source: text, flags });
    return expressionOf({ ...tree, codeUnits: false, compiled: inWholeCharacters(tree.compiled) }, pattern.anchoredEnd);
  });
  return { expression: natural, domain };
}

/** Whether an error of a conversion may be down to a count of code units. */
export function isDueToCount(error: unknown, { expression }: Operand): error is LimitError {
  return error instanceof LimitError && error.limit !== "timeoutMs" && countsCodeUnits(expression);
}

/**
 * What `write` makes of a language. If a count of code units makes it refuse, the result is the natural form where that is
 * proved to be the same, and else an error that names that form as `show` puts it.
 */
export function orNaturalForm<Form>(
  language: Operand,
  budget: Budget,
  write: (language: Operand) => Form,
  show: (form: Form) => string,
): Form {
  const { states } = budget;
  try {
    return write(language);
  } catch (error) {
    if (!isDueToCount(error, language)) throw error;
    // The refused result is dropped, and so its states are free again.
    budget.states = states;
    const natural = inCharacters(language);
    const form = write(natural);
    if (provesEqual(language.expression, natural.expression, language.domain, "search", budget)) return form;
    const text = escapeInvisible(show(form));
    const reason =
      "without the u flag a count is of UTF-16 code units, so the exact result is huge and could hang a backtracking " +
      `engine; counting characters gives ${text.length <= MAX_QUOTED ? text : `a result of ${text.length} characters`}`;
    throw new LimitError(reason, error.limit, error.value);
  }
}
