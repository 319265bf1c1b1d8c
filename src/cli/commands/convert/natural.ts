// When a result may differ from its source, and how.
import { LimitError } from "../../../core/errors.js";
import { dialectNamed, isDialect } from "../../../dialects/registry.js";
import { Language } from "../../../language/language.js";
import { inCharacters, isDueToCount } from "../../../language/natural-form.js";
import { withinLimits } from "../../failure.js";
import { limitsOf } from "../../options.js";
import { showString } from "../../output/strings.js";
import type { ConvertOptions } from "./command.js";
import { type Conversion, type Form, formOf, withinLengths } from "./forms.js";

const COUNTS_CHARACTERS =
  "without the u flag a count is of UTF-16 code units, and the exact result would be huge or could hang the engine, " +
  "so this one counts characters";

/**
 * The exact result. With `--approximate`, or where a count of code units cannot be written for a backtracking engine, it is
 * the natural one, with a warning that shows a text on which it differs.
 */
export function convertLanguage(selected: Language, options: ConvertOptions): Conversion {
  const language = withinLengths(selected, options);
  const naturalForm = (...reasons: string[]): Conversion => {
    const natural = Language.of(inCharacters(selected).expression, selected.domain.alphabet);
    const form = formOf(withinLengths(natural, options), options, {
      approximate: options.approximate,
      keepsLengths: true,
    });
    return { ...form, warnings: () => [...reasons, ...differenceOf(language, form, options)] };
  };
  if (options.approximate) return naturalForm();
  const exact = withinLimits(() => formOf(language, options));
  if (!(exact instanceof LimitError)) return exact;
  const { to } = options;
  const backtracks = to === "json-schema" || (isDialect(to) && dialectNamed(to).semantics.backtracks);
  if (!backtracks || !isDueToCount(exact, language)) throw exact;
  return naturalForm(COUNTS_CHARACTERS);
}

function differenceOf(original: Language, form: Form, options: ConvertOptions): string[] {
  const result = form.readBack();
  const sides = [
    ["accepts", result.minus(original), "rejects"],
    ["rejects", original.minus(result), "accepts"],
  ] as const;
  let isUndecided = false;
  for (const [verb, strings, otherVerb] of sides) {
    const text = withinLimits(() => strings.example(limitsOf(options)));
    if (typeof text === "string") return [`the result ${verb} ${showString(text)}, which the original ${otherVerb}`];
    isUndecided ||= text !== undefined;
  }
  return isUndecided
    ? ["the result may differ from the original, but no text that shows it was found within the limits"]
    : [];
}
