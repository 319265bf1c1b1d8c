import { CODE_POINTS, SMT_CHARACTERS } from "../../../core/characters.js";
import { LimitError, PatternError } from "../../../core/errors.js";
import { CHECKS_DIALECTS, DIALECTS, type Dialect, dialectNamed, isDialect } from "../../../dialects/registry.js";
import { type Reading, titleOf } from "../../../input/pattern.js";
import { exampleBeyond } from "../../../language/conversion.js";
import type { Language } from "../../../language/language.js";
import { port } from "../../../porting/port.js";
import { Status, UsageError, withinLimits } from "../../failure.js";
import { limitsOf } from "../../options.js";
import { table } from "../../output/layout.js";
import { showPattern, showString } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import { errorIn, readingCells, readPatterns } from "../../patterns.js";
import { select } from "../../selection.js";
import { type Converter, printWithAdvice } from "./advice.js";
import type { ConvertOptions } from "./command.js";
import type { Conversion } from "./forms.js";
import { convertLanguage } from "./natural.js";

/** `reglang convert` */
export async function runConvert(patterns: string[], options: ConvertOptions, terminal: Terminal): Promise<Status> {
  const { to, split, keepGroups } = options;
  if (split && to !== "json-schema" && !CHECKS_DIALECTS.includes(to)) {
    throw new UsageError(`--split needs --to ${CHECKS_DIALECTS.join(" or --to ")}`);
  }
  await (keepGroups ? printPorted : printConverted)(patterns, options, terminal);
  return Status.success;
}

async function printConverted(patterns: string[], options: ConvertOptions, terminal: Terminal): Promise<void> {
  const { language } = await select(patterns, options, terminal);
  const readings = readPatterns([...patterns, ...(options.not ?? [])], options);
  const convert: Converter = (edited, settings) => {
    const languages = edited.map(({ outcome }) => outcome as Language);
    const combined = languages.reduce((all, each, index) =>
      index < patterns.length ? all.and(each) : all.minus(each),
    );
    return convertLanguage(combined, settings);
  };
  await printWithAdvice(convert, readings, options, terminal);

  await warnOfLostStrings(language, options, terminal);
}

/** Some targets cannot be given every string. */
async function warnOfLostStrings(language: Language, options: ConvertOptions, terminal: Terminal): Promise<void> {
  const { to } = options;
  if (to !== "smt" && !isDialect(to)) return;
  const alphabet = to === "smt" ? SMT_CHARACTERS : dialectNamed(to).alphabet;
  if (alphabet.equals(CODE_POINTS)) return;
  const lack = `${titleOf(to)} strings cannot hold ${to === "smt" ? "characters above U+2FFFF" : "lone surrogates"}`;
  const bounded = language.withLength(options.minLength ?? 0, options.maxLength);
  const lost = withinLimits(() => exampleBeyond(bounded, alphabet, limitsOf(options)));
  if (lost instanceof LimitError) await terminal.warn(`${lack}, so the result may leave some strings out`);
  else if (lost !== undefined) await terminal.warn(`${lack}, so strings such as ${showString(lost)} are left out`);
}

async function printPorted(patterns: string[], options: ConvertOptions, terminal: Terminal): Promise<void> {
  const readings = readPatterns(patterns, options);
  const [reading] = readings;
  const name = showPattern(reading.text, 60);
  const dialects: readonly string[] = DIALECTS;
  if (readings.length > 1) throw new UsageError("--keep-groups takes one pattern");
  if (![reading.dialect, options.to].every((each) => dialects.includes(each))) {
    throw new UsageError(`--keep-groups ports between ${dialects.join(", ")}`);
  }
  if (reading.outcome instanceof PatternError) throw errorIn(name, reading, reading.outcome);
  if (reading.dialect === options.to) {
    throw new UsageError(
      `${name} is read as ${dialectNamed(options.to as Dialect).title} already; give its dialect with --dialect`,
    );
  }
  for (const warning of reading.warnings) await terminal.warn(`${name} ${warning}`);
  if (!options.json) await terminal.tell(table([readingCells(reading, options)]));

  await printWithAdvice(portReading, readings, options, terminal);
}

function portReading([{ dialect, source, flags }]: readonly Reading[], options: ConvertOptions): Conversion {
  const settings = { ...limitsOf(options), nestLimit: options.nestLimit, approximate: options.approximate };
  const ported = port({ dialect: dialect as Dialect, source, flags }, options.to as Dialect, settings);
  const { show, title } = dialectNamed(options.to);
  const warnings = (): string[] => [
    ...(ported.differsOn === undefined ? [] : [`the match or its groups differ in ${showString(ported.differsOn)}`]),
    ...(ported.growth === undefined
      ? []
      : [`${title} backtracks, and can take exponential time on the result; reglang explain shows where`]),
  ];
  return { text: show(ported), document: ported, patterns: [ported.source], warnings };
}
