import type { FileSettings } from "../../../configuration/configuration.js";
import { showPattern } from "../../../core/abbreviation.js";
import { PatternError } from "../../../core/errors.js";
import type { Dialect } from "../../../dialects/registry.js";
import type { FoundPattern } from "../../../files/found.js";
import { Lines } from "../../../files/text/lines.js";
import { UNWRITTEN } from "../../../files/text/quoting.js";
import { type Use, usesOfFlags } from "../../../lint/uses.js";
import { Linter } from "../../../service/linter.js";
import { limitsOf } from "../../options.js";
import { errorIn, readPatterns } from "../../patterns.js";
import { isChosen, type LintOptions } from "./options.js";
import { type FileResult, ResultBuilder } from "./result.js";

/** `lint --pattern` */
export function lintPattern(text: string, options: LintOptions, settings: FileSettings): FileResult {
  const { dialect: given, mode, whole } = options;
  const [reading] = readPatterns([text], { ...options, dialect: given && [given] });
  if (reading.outcome instanceof PatternError) throw errorIn(showPattern(text, 60), reading, reading.outcome);
  const { source, flags } = reading;
  const range = source === text ? { start: 0, end: text.length } : { start: 1, end: 1 + source.length };
  const uses: Use[] = whole ? ["whole"] : mode ? [mode] : usesOfFlags(flags);
  const pattern: FoundPattern = {
    ...{ dialect: reading.dialect as Dialect, source, flags, uses, warnings: reading.warnings, ...range },
    parts: [{ ...range, value: source, quoting: UNWRITTEN }],
    isTakenAsTest: options.rule?.includes("matches-everything"),
    whyAssumed: given || source !== text ? undefined : "no --dialect is given",
  };
  const rules = settings.rules.filter((rule) => isChosen(rule, options));
  const outcome = new Linter({ ...limitsOf(options), ...settings.lint }).lintPattern(text, pattern, {
    rules,
    fixes: true,
  });
  // There is no program here that a fix could change.
  const findings = outcome.findings.map((placed) => ({ ...placed, unsafe: undefined }));
  const builder = new ResultBuilder({ isNamed: true, settings }, options);
  builder.count("patterns");
  builder.addOutcome({ ...outcome, findings }, new Lines(text));
  return builder.result;
}
