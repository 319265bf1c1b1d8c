import { LimitError } from "../../../core/errors.js";
import type { Limits } from "../../../core/limits.js";
import { exampleBeyond } from "../../../language/conversion.js";
import type { Language } from "../../../language/language.js";
import { Status, withinLimits } from "../../failure.js";
import { limitsOf, type SelectionOptions } from "../../options.js";
import { showString } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import { select } from "../../selection.js";
import type { Target } from "./command.js";

interface ConvertOptions extends SelectionOptions {
  readonly to: Target;
}

const LACKS = {
  rust: "Rust strings cannot hold lone surrogates",
  smt: "SMT-LIB strings cannot hold characters above U+2FFFF",
} as const;

/** `reglang convert` */
export async function runConvert(patterns: string[], options: ConvertOptions, terminal: Terminal): Promise<Status> {
  const { to, minLength, maxLength } = options;
  const limits = limitsOf(options);
  let { language } = await select(patterns, options, terminal);
  if (minLength !== undefined || maxLength !== undefined) language = language.withLength(minLength ?? 0, maxLength);

  const result = convert(language, to, limits);
  if (!options.json) await terminal.print(String(result).replace(/\n$/, ""));
  else await terminal.printJson(typeof result === "string" ? result : { source: result.source, flags: result.flags });

  if (to === "rust" || to === "smt") {
    const lost = withinLimits(() => exampleBeyond(language, to, limits));
    if (lost instanceof LimitError) await terminal.warn(`${LACKS[to]}, so the result may leave some strings out`);
    else if (lost !== undefined)
      await terminal.warn(`${LACKS[to]}, so strings such as ${showString(lost)} are left out`);
  }
  return Status.success;
}

function convert(language: Language, target: Target, limits: Limits): RegExp | string {
  switch (target) {
    case "js":
      return language.toRegExp(limits);
    case "rust":
      return language.toRust(limits);
    case "smt":
      return language.toSmt(limits);
    case "dot":
      return language.toDfa(limits).toDot(limits);
    case "mermaid":
      return language.toDfa(limits).toMermaid(limits);
  }
}
