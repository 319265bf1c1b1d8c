// Random chains against the methods of `String`. SEED in the environment draws others, on which the host may backtrack for long.
import { it } from "vitest";
import { Random } from "../../src/core/random.js";
import { transform } from "../../src/language/transform.js";
import { textsOver } from "../support/js-patterns.js";
import { Answers, patternOver, type Subject } from "./chains.js";

const SEED = Number(process.env.SEED ?? 1);

type Call = readonly [method: string, ...args: unknown[]];

/** A sticky `RegExp` would go on from where it last matched. */
const fresh = (argument: unknown) => (argument instanceof RegExp ? new RegExp(argument) : argument);

function checkChains(
  letters: string[],
  length: number,
  count: number,
  atoms: string[],
  drawCall: (random: Random) => Call,
) {
  const random = new Random(SEED);
  const texts = textsOver(letters, length).sort((a, b) => a.length - b.length);
  const answers = new Answers(texts);
  const run = (calls: readonly Call[], start) =>
    calls.reduce((value, [method, ...args]) => value[method](...args.map(fresh)), start);
  const subjectOf = (calls: readonly Call[]): Subject => ({
    name: calls.map(([method, ...args]) => `.${method}(${args.join(", ")})`).join(""),
    transform: run(calls, transform()),
    outputs: texts.map((text) => run(calls, text)),
  });
  const language = () => new RegExp(`^(?:${patternOver(random, atoms, 1)})+$`);
  for (let round = 0; round < count; round++) {
    const calls = Array.from({ length: 1 + random.below(2) }, () => drawCall(random));
    const subject = subjectOf(calls);
    answers.checkApply(subject);
    answers.checkInput(subject, new RegExp(patternOver(random, atoms, 1) + patternOver(random, atoms, 0)));
    answers.checkInput(subject, language(), language());
    answers.checkCollision(subject, random.below(2) ? language() : undefined);
    answers.checkComparison(subject, subjectOf([...calls, calls[0]]), random.below(2) ? language() : undefined);
    answers.checkComparison(subject, subjectOf(calls.toReversed()));
  }
  answers.expectVariety();
}

const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.below(items.length)];

it("follows priorities, assertions, empty matches and every kind of reference", () => {
  const atoms = ["a", "b", "[ab]", "[^a]", "."];
  const templates = ["", "", "a", "ba", " ", "$1", "$1", "a$1b$2", "$2", "$&b", "$2$1", "$&$1", "$`", "a$'", "$$$3"];
  checkChains(["a", "b", " "], 5, 80, atoms, (random) => [
    "replace",
    new RegExp(patternOver(random, atoms), pick(random, ["g", "g", "g", "", "y", "gy"])),
    pick(random, templates),
  ]);
});

it("follows surrogates that are split and joined", () => {
  const atoms = ["a", "\\ud83d", "\\ude00", "[^a]", "."];
  checkChains(["a", "\ud83d", "\ude00"], 4, 50, atoms, (random) => {
    // V8 departs from the standard where a pattern with `u` can match the empty string inside a pair.
    const unicode = new RegExp(pick(random, [".", "[^a]", "😀", "\\ud83d", "\\ude00+", "(?<!a)[^😀]", "a*"]), "gu");
    const pattern = pick(random, [unicode, new RegExp(patternOver(random, atoms, 0), "g"), "", "😀", "\ude00"]);
    return ["replaceAll", pattern, pick(random, ["", "a", "\ud83d", "$&\ude00", "a$&"])];
  });
});

it("follows trimming, expansions of case and the final sigma", () => {
  const atoms = ["Σ", "σ", "ς", "S", "ß", "[.]", " ", "[^ ]"];
  checkChains(["Σ", "ς", "ß", "İ", ".", " ", "𐐀"], 3, 20, atoms, (random) => {
    const method = pick(random, ["toLowerCase", "toUpperCase", "trim", "trimStart", "trimEnd", "replace", "replace"]);
    if (method !== "replace") return [method];
    return [method, new RegExp(patternOver(random, atoms, 0), "g"), pick(random, ["", " ", "Σ", "$&a"])];
  });
});

it("follows functions of a match and its groups", () => {
  const patterns = [/[ab]/g, /(a)|b{1,2}/g, /(?:(a)|(b)){1,2}/g, /a?/g, /(a)(?=b)/, /([ab])\1/g, /\b[ab]?/g];
  const replacers = [(match) => match.toUpperCase(), (match) => "a".repeat(match.length), (match) => match + match];
  checkChains(["a", "b", " "], 5, 25, ["a", "b", "A", "."], (random) => {
    const pattern = pick(random, patterns);
    const withGroups = pattern.source.includes("(") ? [(match, first) => (first === undefined ? "b" : match)] : [];
    return ["replace", pattern, pick(random, [...replacers, ...withGroups])];
  });
});
