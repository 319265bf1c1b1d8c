// Random chains against Python's `re.sub` and the methods of `str`. SEED in the environment draws others.
import { describe, expect, it } from "vitest";
import { PatternError } from "../../src/core/errors.js";
import { Random } from "../../src/core/random.js";
import { Transform } from "../../src/language/transform.js";
import type { TransformStep } from "../../src/transforms/step.js";
import { randomReferences } from "../support/dialect-patterns.js";
import { textsOver } from "../support/js-patterns.js";
import { hasPython, runPython } from "../support/python-re.js";
import { Answers, patternOver } from "./chains.js";

const SEED = Number(process.env.SEED ?? 1);

const RUN = `
def apply(text, step):
    if step["kind"] == "case": return getattr(text, step["to"])()
    if step["kind"] == "trim": return getattr(text, {"start": "lstrip", "end": "rstrip", "both": "strip"}[step["side"]])(step.get("characters"))
    if isinstance(step["pattern"], str): return text.replace(step["pattern"], step["replacement"], step["count"] or -1)
    return re.sub(step["pattern"]["source"], step["replacement"], text, count=step["count"] or 0)
def run(steps):
    try: return [__import__("functools").reduce(apply, steps, text) for text in given["texts"]]
    except (re.error, IndexError, SystemError): return None
result = [run(steps) for steps in given["chains"]]`;

/** For each chain its output for each text, or `null` if Python rejects it. An infinite count travels as `null`. */
const outputsOf = (chains: TransformStep[][], texts: string[]): (string[] | null)[] =>
  runPython(RUN, { chains, texts });

const sub = (source: string, replacement: string, count = Infinity): TransformStep => ({
  kind: "replace",
  pattern: { dialect: "python", source },
  replacement,
  count,
});

describe.skipIf(!hasPython)("Python", () => {
  it("agrees on random chains", () => {
    const random = new Random(SEED);
    const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
    const atoms = ["a", "b", "[ab]", "[^a]", "."];
    const [dialect, count] = ["python" as const, () => pick([Infinity, Infinity, 1, 2])];
    const template = () => pick(["", "", "a", "\\n", "\\1", "b\\g<0>", "\\1a\\1"]);
    const steps: (() => TransformStep)[] = [
      () => sub(`(${patternOver(random, atoms, 1)})${patternOver(random, atoms, 0)}`, template(), count()),
      () => sub(`(?:(a)|${patternOver(random, atoms, 0)})+`, template(), count()),
      () => sub(`(${patternOver(random, atoms, 1)}|)`, template(), count()),
      () => sub(randomReferences(random), template(), count()),
      () => ({
        kind: "replace",
        dialect,
        pattern: pick(["", "a", "ab", "aa"]),
        replacement: pick(["", "b", "\\1"]),
        count: count(),
      }),
      () => ({
        kind: "trim",
        dialect,
        side: pick(["start", "end", "both"]),
        characters: pick([undefined, "a", "b\n"]),
      }),
    ];
    const texts = textsOver(["a", "b", "\n"], 4).sort((a, b) => a.length - b.length);
    const chains = Array.from({ length: 70 }, () => Array.from({ length: 1 + random.below(2) }, () => pick(steps)()));
    const all = chains.flatMap((chain) => [chain, [...chain, chain[0]]]);
    const outputs = outputsOf(all, texts);
    const answers = new Answers(texts);
    for (let at = 0; at < all.length; at += 2) {
      if (!outputs[at] || !outputs[at + 1]) continue;
      const [subject, longer] = [at, at + 1].map((each) => ({
        name: JSON.stringify(all[each]),
        transform: Transform.of(all[each]),
        outputs: outputs[each] as string[],
      }));
      answers.checkApply(subject);
      answers.checkInput(subject, new RegExp(`^(?:${patternOver(random, atoms, 1)})$`), /../s);
      answers.checkCollision(subject);
      answers.checkComparison(subject, longer);
    }
    answers.expectVariety();
  });

  it("reads templates, and rejects the same ones", () => {
    const templates =
      String.raw`\0 \08 \012 \0123 \1 \18 \101 \400 \2 \3 \g<0> \g<01> \g<x> \g<y> \g<> \g<1 \g1 \g<-1> \a\b\f\n\r\t\v \\1 \q \x41 \- \é $1`.split(
        " ",
      );
    const chains = [...templates, "a\\", "\\\n"].map((template) => [sub("(a)(?P<x>b)?", template)]);
    const ours = chains.map((chain) => {
      try {
        return [Transform.of(chain).apply("ab a")];
      } catch (error) {
        if (error instanceof PatternError) return null;
        throw error;
      }
    });
    expect(ours).toEqual(outputsOf(chains, ["ab a"]));
  });

  it("trims and maps case", () => {
    const texts = textsOver(["Σ", "a", "'", "ʰ", "ß", "İ", "ǅ", "𐐀", "\x1c", "\ufeff"], 3);
    const chains: TransformStep[][] = [
      [{ kind: "case", dialect: "python", to: "lower" }],
      [{ kind: "case", dialect: "python", to: "upper" }],
      [{ kind: "trim", dialect: "python", side: "both" }],
      [{ kind: "trim", dialect: "python", side: "both", characters: "𐐀a" }],
    ];
    expect(chains.map((chain) => Transform.of(chain)).map((each) => texts.map((text) => each.apply(text)))).toEqual(
      outputsOf(chains, texts),
    );
  });
});
