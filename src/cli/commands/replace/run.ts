import { showPattern } from "../../../core/abbreviation.js";
import { ReglangError } from "../../../core/errors.js";
import type { Limits } from "../../../core/limits.js";
import { dialectNamed, LITERAL_DIALECT } from "../../../dialects/registry.js";
import type { Language } from "../../../language/language.js";
import { StepRefusal } from "../../../transforms/refusal.js";
import { ErrorInContext, failureOf, Status } from "../../failure.js";
import { type CommonOptions, limitsOf } from "../../options.js";
import type { Terminal } from "../../output/terminal.js";
import { languagesOf, readPatterns } from "../../patterns.js";
import { type CodeDialect, type ReadChain, readChains } from "./code.js";
import { type Claim, refute, type Witness } from "./questions.js";
import { describeStep, noteOnDialect, stepLines, traceLines, verdictOn } from "./report.js";

interface ReplaceOptions extends CommonOptions {
  readonly never?: string;
  readonly always?: string;
  readonly sameAs?: string;
  readonly idempotent?: boolean;
  readonly reversible?: boolean;
  readonly apply?: string;
  readonly input?: readonly string[];
  readonly whole?: boolean;
  readonly dialect?: CodeDialect;
}

/** `reglang replace` */
export async function runReplace([code]: string[], options: ReplaceOptions, terminal: Terminal): Promise<Status> {
  const { never, always, sameAs, idempotent, reversible, apply, input = [], whole } = options;
  const [chain, other] = await readChains(sameAs === undefined ? [code] : [code, sameAs], options.dialect);
  for (const note of options.dialect ? [] : noteOnDialect(chain)) await terminal.warn(note);
  /** A pattern that is no literal is in the language of the code. */
  const read = async (text: string) => {
    const dialect = dialectNamed(LITERAL_DIALECT).literal?.split(text) ? LITERAL_DIALECT : chain.dialect;
    return (await languagesOf(readPatterns([text], { ...options, dialect: [dialect], whole }), terminal))[0];
  };
  let inputs: Language | undefined;
  for (const text of input) inputs = inputs?.and(await read(text)) ?? (await read(text));
  const run = new ReplaceRun(chain, other, inputs, options, terminal);

  if (never !== undefined) return run.check({ question: "never", pattern: await read(never) }, never);
  if (always !== undefined) return run.check({ question: "always", pattern: await read(always) }, always);
  if (other) return run.check({ question: "same-as", other: other.transform });
  if (idempotent || reversible) return run.check({ question: idempotent ? "idempotent" : "reversible" });
  return apply === undefined ? run.describe() : run.apply(apply);
}

class ReplaceRun {
  readonly #chain: ReadChain;
  readonly #other: ReadChain | undefined;
  readonly #inputs: Language | undefined;
  readonly #options: ReplaceOptions;
  readonly #limits: Limits;
  readonly #terminal: Terminal;

  constructor(
    chain: ReadChain,
    other: ReadChain | undefined,
    inputs: Language | undefined,
    options: ReplaceOptions,
    terminal: Terminal,
  ) {
    this.#chain = chain;
    this.#other = other;
    this.#inputs = inputs;
    this.#options = options;
    this.#limits = limitsOf(options);
    this.#terminal = terminal;
  }

  /** Answers one claim. */
  async check(claim: Claim, pattern?: string): Promise<Status> {
    const [terminal, witness] = [this.#terminal, this.#refute(claim)];
    if (!witness && this.#inputs?.isEmpty(this.#limits))
      await terminal.warn("no string matches --input, so any claim holds");
    if (this.#options.json) {
      const steps = witness && this.#stepsOn(witness.input);
      await terminal.printJson({
        question: claim.question,
        dialect: this.#chain.dialect,
        holds: !witness,
        ...witness,
        steps,
      });
    } else await terminal.print([...this.#scope(), ...this.#answer(claim, witness, pattern)]);
    return witness ? Status.negative : Status.success;
  }

  /** Tells what each step does, and answers the claims that need no pattern. One without an answer does not hide the other. */
  async describe(): Promise<Status> {
    const { dialect, steps, codes } = this.#chain;
    const answers = (["idempotent", "reversible"] as const).map((question) => {
      try {
        return { question, witness: this.#refute({ question }) };
      } catch (error) {
        if (!(error instanceof ReglangError || error instanceof ErrorInContext)) throw error;
        return { question, error: failureOf(error) };
      }
    });
    if (this.#options.json) {
      const claims = answers.map(({ question, witness, error }) => [
        question,
        error ? { error } : { holds: !witness, ...witness },
      ]);
      const described = steps.map((step, at) => ({ code: codes[at], description: describeStep(step) }));
      await this.#terminal.printJson({ dialect, steps: described, ...Object.fromEntries(claims) });
      return Status.success;
    }
    const lines = answers.flatMap(({ question, witness, error }) => [
      "",
      ...(error
        ? [`Whether it is ${question} is undecided: ${error.message.split("\n")[0]}`]
        : this.#answer({ question }, witness)),
    ]);
    await this.#terminal.print([
      `Read as ${dialectNamed(dialect).title}:`,
      ...stepLines(this.#chain),
      ...this.#scope(),
      ...lines,
    ]);
    return Status.success;
  }

  /** Shows a text after each step. */
  async apply(input: string): Promise<Status> {
    const steps = this.#stepsOn(input);
    if (this.#options.json) await this.#terminal.printJson({ input, output: steps.at(-1)?.output ?? input, steps });
    else await this.#terminal.print(traceLines(this.#chain, input, this.#limits, this.#terminal));
    return Status.success;
  }

  #refute(claim: Claim): Witness | undefined {
    try {
      return refute(claim, this.#chain.transform, { ...this.#limits, input: this.#inputs });
    } catch (error) {
      if (!(error instanceof StepRefusal)) throw error;
      const chain = [this.#chain, this.#other].find((each) => each?.steps.includes(error.step));
      throw chain ? new ErrorInContext(chain.codes[chain.steps.indexOf(error.step)], error) : error;
    }
  }

  #stepsOn(input: string): { code: string; output: string }[] {
    const { transform, codes } = this.#chain;
    return transform.trace(input, this.#limits).map((output, at) => ({ code: codes[at], output }));
  }

  #scope(): string[] {
    const { input = [] } = this.#options;
    return input.length > 0
      ? [`Among the inputs that match ${input.map((text) => showPattern(text, 60)).join(" and ")}:`]
      : [];
  }

  #answer(claim: Claim, witness: Witness | undefined, pattern?: string): string[] {
    const terminal = this.#terminal;
    const verdict = terminal.style(
      "bold",
      terminal.style(witness ? "red" : "green", verdictOn(claim, witness, pattern)),
    );
    if (witness === undefined) return [verdict];
    const trace = (chain: ReadChain, text: string, name?: string) => [
      "",
      ...traceLines(chain, text, this.#limits, terminal, name),
    ];
    const { input, output, otherInput } = witness;
    return [
      verdict,
      ...trace(this.#chain, input),
      ...(this.#other ? trace(this.#other, input, "input of the other chain") : []),
      ...(claim.question === "idempotent" ? trace(this.#chain, output, "input of the second pass") : []),
      ...(otherInput === undefined ? [] : trace(this.#chain, otherInput, "other input")),
    ];
  }
}
