import fc from "fast-check";
import { expect, test } from "vitest";
import { remember } from "../../src/core/remember.js";
import { checkRules, findOverlaps, fromJs, fromRust, fromSmt } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { js, placesIn } from "../support/host-matches.js";
import { patternsOver, textsOver } from "../support/js-patterns.js";

const verdictsOf = (rules, lexer) =>
  checkRules(rules, { lexer }).map(({ example, shadowedBy = "empty" }) => example ?? shadowedBy);

const compiled = new Map();

/** The length of a rule's token at a place, by the host's `RegExp`, or 0. */
function tokenLength({ source }, text, index, lexer) {
  const regexOf = (full) => remember(compiled, full, () => new RegExp(full, "y"));
  const lengthOf = (full) => Object.assign(regexOf(full), { lastIndex: index }).exec(text)?.[0].length ?? 0;
  if (lexer === "first") return lengthOf(source);
  return Math.max(...Array.from(text, (_, left) => lengthOf(`(?:${source})(?=[^]{${left}}$)`)), 0);
}

function winnerAt(rules, text, index, lexer) {
  const lengths = rules.map((rule) => (rule ? tokenLength(rule, text, index, lexer) : 0));
  return lengths.findIndex((length) => length > 0 && (lexer === "first" || length === Math.max(...lengths)));
}

test.each(["first", "longest"])("a %s-match lexer agrees with one that runs the host's RegExp", (lexer) => {
  const places = textsOver([..."ab "], 3).flatMap((text) => placesIn(text, false).map((index) => [text, index]));
  const lists = fc.array(
    patternsOver(String.raw`a b a b [ab] . ^ $ \b`.split(" "), 1).map((source) => js(source)),
    { minLength: 2, maxLength: 4 },
  );
  const property = fc.property(lists, (rules) => {
    for (const [number, { status, example, index = 0, shadowedBy = [] }] of checkRules(rules, { lexer }).entries()) {
      const named = rules.map((rule, other) => (other === number || shadowedBy.includes(other)) && rule);
      if (status === "reachable") expect(winnerAt(rules, example, index, lexer)).toBe(number);
      else {
        expect(status).toBe(shadowedBy.length > 0 ? "shadowed" : "empty");
        expect(places.filter(([text, at]) => winnerAt(named, text, at, lexer) === number)).toEqual([]);
      }
    }
  });
  fc.assert(property, fuzzSettings(40));
});

test("an operator hides a longer one only from a first-match lexer", () => {
  const rules = [/</, /<=/, /[a-z]+/, /if/];
  expect(verdictsOf(rules, "first")).toEqual(["<", [0], "a", [2]]);
  expect(verdictsOf(rules, "longest")).toEqual(["<", "<=", "a", [2]]);
});

test("a later rule can hide one from a longest-match lexer", () => {
  expect(verdictsOf([/a(?=b)/, /ab/], "longest")).toEqual([[1], "ab"]);
});

test("a rule whose first match is always empty has no token, unless its longest counts", () => {
  expect([verdictsOf([/a*?/], "first"), verdictsOf([/a*?/], "longest")]).toEqual([["empty"], ["a"]]);
});

test("an example says where its token starts if it needs text before it", () => {
  expect(checkRules([/^#/, /#/], { lexer: "first" })[1]).toEqual({ status: "reachable", example: "a#", index: 1 });
});

test("a rule that wins only outside ASCII is reported", () => {
  const [, digits] = checkRules([/[0-9]/, { dialect: "rust", source: "\\d" }], { lexer: "longest" });
  expect(digits).toEqual({ status: "reachable", example: "٠", asciiShadowedBy: [0] });
});

test("a language is a set of tokens", () => {
  const words = fromJs(/^[a-z]+$/).minus(/^if$/);
  const rules = [words, fromRust("if"), fromSmt('(str.to_re "x")'), fromJs(/([0-9])\1?/), /00/];
  expect(verdictsOf(rules, "longest")).toEqual(["a", "if", [0], "0", [3]]);
});

test("two rules overlap where only their order decides", () => {
  const rules = [/</, /<=/, /if/, /[a-z]+/];
  const keyword = { left: 2, right: 3, example: "if" };
  expect(findOverlaps(rules, { lexer: "first" })).toEqual([{ left: 0, right: 1, example: "<=" }, keyword]);
  expect(findOverlaps(rules, { lexer: "longest" })).toEqual([keyword]);
});

test("an unknown lexer is refused", () => {
  expect(() => checkRules([], { lexer: "last" })).toThrow(/lexer must be "first" or "longest"/);
});
