// Holds the solver's output on a random script against the script's naive semantics.
import { NoValue } from "./random-theory-scripts.mjs";

const WORDS = [
  "",
  "a",
  "b",
  "ab",
  "1",
  "aa",
  "ba",
  "aaa",
  "c",
  "bb",
  "a1",
  "11",
  "aab",
  "aba",
  "baa",
  "0",
  "bbb",
  "aaaa",
  "abab",
  "aaaaa",
];
/** By the number of string variables: how many of the words each takes. Fewer variables leave time for longer words. */
const WORD_COUNTS = [0, WORDS.length, 9, 5];
const INTEGERS = [0, 1, -1, 2];

/** `undefined` where the naive semantics gives no value. */
function truthOf({ holds }, assignment) {
  try {
    return holds(assignment);
  } catch (error) {
    if (error instanceof NoValue) return undefined;
    throw error;
  }
}

/** An assignment of short strings and small integers that satisfies the script, if there is one. */
export function findSolution(script) {
  const { strings, flags, integers } = script;
  const domains = [
    ...strings.map((name) => [name, script.words ?? WORDS.slice(0, WORD_COUNTS[strings.length])]),
    ...flags.map((name) => [name, [false, true]]),
    ...integers.map((name) => [name, INTEGERS]),
  ].filter(([name]) => new RegExp(`assert.*[ (]${name}[ )]`).test(script.text));
  const assignment = {};
  const extend = (index) =>
    index === domains.length
      ? truthOf(script, assignment)
      : domains[index][1].some((value) => {
          assignment[domains[index][0]] = value;
          return extend(index + 1);
        });
  return extend(0) ? assignment : undefined;
}

function readValue(text) {
  if (text === "true" || text === "false") return text === "true";
  if (text[0] !== '"') return Number(text.replace(/[( )]/g, ""));
  return text.slice(1, -1).replace(/\\u\{(\w+)\}/g, (_, hex) => String.fromCodePoint(Number(`0x${hex}`)));
}

/** What is wrong with the output of a script that was followed by `(get-model)`, or `undefined` if nothing is seen. */
export function findFault(script, output) {
  if (output.startsWith("unsat\n")) {
    const solution = findSolution(script);
    return solution && `unsat, but this is a solution: ${JSON.stringify(solution)}`;
  }
  if (output.startsWith("unknown\n")) return undefined;
  if (!output.startsWith("sat\n") || output.includes("(error")) return output;
  const entries = [...output.matchAll(/define-fun (\w) \(\) \w+ (.*)\)$/gm)].map(([, name, text]) => [
    name,
    readValue(text),
  ]);
  // The naive matcher is exponential and reads code units, so such a model is left to the solver's own check.
  const isTooHard = entries.some(
    ([, value]) => value.length > 12 || /[\ud800-\udfff]/.test(value) || Math.abs(value) > 2 ** 40,
  );
  return !isTooHard && truthOf(script, Object.fromEntries(entries)) === false
    ? `the model fails: ${output}`
    : undefined;
}
