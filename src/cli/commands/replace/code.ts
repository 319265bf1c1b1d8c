// From the code on the command line to a transform.
import { showPattern } from "../../../core/abbreviation.js";
import { ReglangError } from "../../../core/errors.js";
import { dialectNamed } from "../../../dialects/registry.js";
import { codeOf, type FoundChain } from "../../../files/chains/chain.js";
import { transformStepOf } from "../../../files/chains/steps.js";
import { findPatterns } from "../../../files/formats.js";
import { Transform } from "../../../language/transform.js";
import { operationOf } from "../../../transforms/operation.js";
import type { TransformStep } from "../../../transforms/step.js";
import { ErrorInContext, UsageError } from "../../failure.js";

/** The languages in which a chain can be given. */
export type CodeDialect = "js" | "python";

/** A chain that is understood. */
export interface ReadChain {
  readonly dialect: CodeDialect;
  readonly transform: Transform;
  readonly steps: readonly TransformStep[];
  /** The code of each step, safe to print. */
  readonly codes: readonly string[];
}

/** Code may use `re` without importing it. */
const PRELUDES: Readonly<Record<CodeDialect, string>> = { js: "", python: "import re\n" };
const NAME = /^\s*[A-Za-z_$][\w$]*\s*$/;
/** What shows that code which is no chain in either language was meant as Python. */
const PYTHON_SIGNS = /\bre\.|\blambda\b|\bdef\b|\.(?:[lr]?strip|lower|upper|sub)\(/;

/** Reads some chains, all in the first language that understands them. Throws if there is none. */
export async function readChains(codes: readonly string[], given: CodeDialect | undefined): Promise<ReadChain[]> {
  const errors = new Map<CodeDialect, unknown>();
  for (const dialect of given ? [given] : (["js", "python"] as const)) {
    try {
      const chains = [];
      for (const code of codes) chains.push(await readChain(code, dialect));
      return chains;
    } catch (error) {
      if (!(error instanceof ErrorInContext)) throw error;
      errors.set(dialect, error);
    }
  }
  throw errors.get(given ?? (codes.some((code) => PYTHON_SIGNS.test(code)) ? "python" : "js"));
}

async function readChain(code: string, dialect: CodeDialect): Promise<ReadChain> {
  if (NAME.test(code)) return { dialect, transform: Transform.of([]), steps: [], codes: [] };
  const text = PRELUDES[dialect] + code.replace(/\r\n?/g, "\n").trim();
  const format = dialect === "js" ? "ts" : "python";
  const { chains = [], syntaxError, tooDeep } = await findPatterns(text, format, { chains: true });
  let subject = showPattern(code, 60);
  try {
    if (tooDeep !== undefined) throw new UsageError("it nests too deeply");
    if (syntaxError !== undefined) {
      const rest = text.slice(syntaxError).trim();
      throw new UsageError(`it does not parse, at ${rest === "" ? "its end" : `\`${showPattern(rest, 30)}\``}`);
    }
    const chain = chains.find(({ isAlone }) => isAlone);
    if (chain === undefined) throw new UsageError(whyNoChain(chains.at(-1), text));
    const codes = chain.steps.map((step) => showPattern(codeOf(step, text), 80));
    const steps = chain.steps.map((found, index) => {
      subject = `step ${index + 1}, ${codes[index]}`;
      if (found.action.kind === "unknown") throw new UsageError(found.action.why);
      const step = transformStepOf(found, dialect);
      // Read here, an invalid step is named in the error.
      operationOf(step);
      return step;
    });
    return { dialect, transform: Transform.of(steps), steps, codes };
  } catch (error) {
    if (!(error instanceof ReglangError)) throw error;
    throw new ErrorInContext(`${subject}, read as ${dialectNamed(dialect).title}`, error);
  }
}

function whyNoChain(last: FoundChain | undefined, text: string): string {
  const input = last && codeOf(last.input, text);
  if (input !== undefined && !NAME.test(input))
    return `\`${showPattern(input, 60)}\` is neither the name of the input nor a step that is understood`;
  return "it is not just a chain of replacements, trimming and case mapping on one name, such as s.replace('a', 'b')";
}
