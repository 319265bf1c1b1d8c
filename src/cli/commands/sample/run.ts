import { dialectNamed, LITERAL_DIALECT } from "../../../dialects/registry.js";
import { Inquiry } from "../../../explain/inquiry.js";
import { Lengths } from "../../../explain/lengths.js";
import type { Language } from "../../../language/language.js";
import { Status } from "../../failure.js";
import { limitsOf, type SelectionOptions } from "../../options.js";
import { counted, describeRange } from "../../output/layout.js";
import { listLine, showPattern } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import { languagesOf, readPatterns } from "../../patterns.js";
import { type Selection, select } from "../../selection.js";

interface SampleOptions extends SelectionOptions {
  readonly number: number;
  readonly seed?: number;
  readonly unique?: boolean;
  readonly uniform?: boolean;
  readonly alphabet?: string;
}

/** `reglang sample` */
export async function runSample(patterns: string[], options: SampleOptions, terminal: Terminal): Promise<Status> {
  const { number, seed, unique, uniform, minLength, maxLength } = options;
  const selection = await select(patterns, options, terminal);
  const alphabet = await readAlphabet(options.alphabet, terminal);
  const request = { ...limitsOf(options), seed, unique, uniform, minLength, maxLength, alphabet };
  const samples = selection.language.sample(number, request);

  if (options.json) await terminal.printJson(samples);
  else await terminal.print(samples.map((text) => listLine(text, terminal)));
  if (samples.length === 0) {
    const reason = new Inquiry().ask(() => whyNone(patterns, selection, options));
    await terminal.tell(reason === undefined ? "There is no such string." : `There is no such string: ${reason}.`);
    return Status.negative;
  }
  if (samples.length < number) await terminal.tell(`That is all: ${counted(samples.length, "string")}, not ${number}.`);
  return Status.success;
}

async function readAlphabet(text: string | undefined, terminal: Terminal): Promise<string | Language | undefined> {
  if (text === undefined || dialectNamed(LITERAL_DIALECT).literal?.split(text) === undefined) return text;
  return (await languagesOf(readPatterns([text], { dialect: [LITERAL_DIALECT] }), terminal))[0];
}

/** Finds the first of the demands that cannot be met, taking them from the patterns to the alphabet. */
function whyNone(
  patterns: readonly string[],
  { operands, included, language }: Selection,
  options: SampleOptions,
): string {
  const { minLength = 0, maxLength = Infinity } = options;
  const limits = limitsOf(options);
  if (minLength > maxLength) return `--min-length ${minLength} is above --max-length ${maxLength}`;
  if (included.isEmpty(limits)) {
    const empty = operands.findIndex((operand) => operand.isEmpty(limits));
    return empty < 0 ? "the patterns have no match in common" : `${showPattern(patterns[empty])} matches nothing`;
  }
  if (language.isEmpty(limits)) return "--not excludes every match";
  const fits = (strings: Language) => !strings.withLength(minLength, maxLength).isEmpty(limits);
  if (fits(language)) return "every match needs a character that --alphabet lacks";
  const wanted = describeRange(minLength, maxLength);
  if (fits(included)) return `--not excludes every match of ${wanted}`;

  const lengths = new Lengths(language, limits);
  const [below, above] = [lengths.longest(minLength), lengths.shortest(minLength)];
  if (below === undefined) {
    return `the shortest match has ${counted(above as number, "character")}, and --max-length is ${maxLength}`;
  }
  if (above === undefined)
    return `the longest match has ${counted(below, "character")}, and --min-length is ${minLength}`;
  return `no match has ${wanted}; the nearest lengths are ${below} and ${above}`;
}
