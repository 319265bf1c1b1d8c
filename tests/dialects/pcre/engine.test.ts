import { expect, it } from "vitest";
import { textOf } from "../../../src/backtracking/slow-input.js";
import { checkBacktracking, lint } from "../../../src/index.js";
import { hasPhp, IN_PHP, runPhp } from "../../support/php.js";

const { raw } = String;
const pcre = (source: string, flags = "") => ({ dialect: "pcre", source, flags }) as const;
const findingOf = (source: string) =>
  lint(pcre(source), { rules: ["exponential-backtracking", "polynomial-backtracking"] })[0];

it.each([
  [".*[xy]", "", "linear"],
  ["(.*?)[xy]|^z", "s", "linear"],
  ["(*NO_DOTSTAR_ANCHOR).*[xy]", "", "polynomial"],
  [".+[xy]", "", "polynomial"],
  [".*[xy]|z", "", "polynomial"],
  [".*x.*[yz]", "", "polynomial"],
  // No byte, and no character, is outside `.` here.
  ["^(.*)*$", "s", "linear"],
  ["^(.*)*$", "su", "linear"],
  [raw`(?(DEFINE)(\w+))^(?1)+\K$`, "", "exponential"],
  [raw`^(?:a+)+\((?R)\)`, "", "exponential"],
])("finds /%s/%s %s", (source, flags, growth) => {
  expect(checkBacktracking(pcre(source, flags)).growth).toBe(growth);
});

it.each([
  [raw`\s+$`, "PHP's JIT skips the repeated work"],
  ["(?:ab)+$", "can fill its stack first"],
  ["<[^>]*>", 'first looks for ">"'],
  [raw`^\s*\s*[,;]`, "stall it for a second"],
])("says what becomes of %s", (source, words) => {
  expect(findingOf(source).message).toContain(words);
});

const AT_LIMIT = ["^(a+)+$", "(a+)+b", raw`^(\w+ ?)*$`, raw`^\s*\s*$`, "^[0-9]+[_0-9]*$", "^(.+)::(.+)$"];

it.each(AT_LIMIT)("gives the match limit, and no stall, for %s", (source) => {
  expect(findingOf(source).message).toContain("preg_match then returns false");
  expect(findingOf(source).stallLength).toBeUndefined();
});

it.runIf(hasPhp).each([true, false])(`reaches the limit near the length that it gives ${IN_PHP}, JIT %s`, (jit) => {
  const jobs = AT_LIMIT.map((source) => {
    const length = Number(/From about ([\d,]+)/.exec(findingOf(source).message)?.[1].replace(",", ""));
    const { input } = checkBacktracking(pcre(source));
    const wordLength = textOf(input, 1).length - textOf(input, 0).length;
    return { source, texts: [0.5, 2].map((share) => textOf(input, Math.ceil((share * length) / wordLength))) };
  });
  const script = `$result = array_map(fn ($job) => array_map(function ($text) use ($job) {
    preg_match(pattern($job), $text);
    return preg_last_error() === PREG_BACKTRACK_LIMIT_ERROR;
  }, $job["texts"]), $given);`;
  expect(runPhp(script, jobs, { jit })).toEqual(jobs.map(() => [false, true]));
});
