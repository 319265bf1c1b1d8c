import fc from "fast-check";
import { expect, it } from "vitest";
import { fromGo, fromJs, fromPython, fromRust, port } from "../../../src/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { hostAccepts, hostMatches, patternsOver, textsOver } from "../../support/js-patterns.js";
import { hasPython, searchInPython } from "../../support/python-re.js";

const raw = String.raw;

it.each([
  [fromJs(/^\w+-\d+$/), raw`(?a)^\w+-\d+\Z`],
  [fromJs(/\bselect\b/i), raw`(?ai)\bselect\b`],
  [fromJs(/^(?=.*\d)[a-z\d]{8}$/su), raw`(?as)^(?=.*\d)[a-z\d]{8}\Z`],
  [fromJs(/^(?=.*[A-Z])(?!.*--)[A-Za-z-]{8}$/u), raw`^(?=.*[A-Z])(?!.*--)[A-Za-z-]{8}\Z`],
  [fromJs(/^(?=.*a)[a\r]+$/u), raw`^(?=[^\n\r\u2028\u2029]*a)[a\r]+\Z`],
  [fromJs(/^(?=.*a).+$/u), raw`^(?=.*a)[^\n\r\u2028\u2029]+\Z`],
  [fromJs(/\bif\b\s/), raw`(?a)\bif\b[\s\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF]`],
  [fromJs(/k/iu), "(?i)k"],
  [fromJs(/[k\u212a]/u), raw`[k\u212a]`],
  [
    fromJs(/^[0-9a-f]+[0-9]\S/),
    raw`^[0-9a-f]+[0-9][^\t-\r \xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF]`,
  ],
  [fromJs(/^[0-9]+[+--]/), "^[0-9]+[+,-]"],
  [fromJs(/<!\[CDATA\[Rows?/i), raw`(?ai)<!\[CDATA\[Rows?`],
  [fromJs(/#.*$|^;/m), raw`(?m)#.*$|(?<![^\n\r\u2028\u2029]);`],
  [fromJs(/\B/u), raw`(?a)(?!\b)`],
  [fromJs(/(?<=a|bc)d/), "(?:(?<=a)|(?<=bc))d"],
  [fromJs(/(?<!ab?)c/), "(?<!a)(?<!ab)c"],
  [fromJs(/(?<!a+b)c/), "(?<!ab)c"],
  [fromJs(/(?<=ab+)c/), "ab+c"],
  [fromRust(raw`(?m)^\d😀\u{E0001}$`), raw`(?m)^\d😀\U000E0001$`],
  [fromPython(raw`^\w+\b\s$`), raw`^\w+\b\s$`],
  [fromGo("^[a-z]+$").minus(/^(?:if|for)$/), raw`^(?!(?:if|for)\Z)[a-z]+\Z`],
])("writes case %#", (language, expected) => {
  expect(language.toPython()).toBe(expected);
});

it("refuses what Python would", () => {
  expect(() => fromJs("a{4294967295}").toPython()).toThrow(expect.objectContaining({ limit: "repeatCount" }));
});

it.skipIf(!hasPython).each([
  [raw`[\x{100}-\x{1FFFF}](?i-u:desks)`, "ÿdesks", false],
  [raw`[^a\x{100}-\x{10FFFF}](?i-u:desks)`, "ÿdesks", true],
  ["[𐐀-𐐧](?i-u:desks)", "𐐨desks", false],
  ["(?i)[𐐀x]abc", "𐐀abc", true],
])("converts and ports %s to a class whose case every release of Python reads alike", (source, text, isFound) => {
  const results = [fromRust(source).toPython(), port({ dialect: "rust", source }, "python").source];
  const found = searchInPython(results.map((result) => ({ source: result, texts: [text] })));
  expect(found.map(([{ all }]) => all.length > 0)).toEqual([isFound, isFound]);
});

it.skipIf(!hasPython)("agrees in python3 with the RegExp that it was made from", () => {
  const atoms = ["k", "i", "é", "𐐀", ".", "[^k]", "\\w", "\\W", "\\S", "[𐐀&~|-]", "\\n", "^", "$", "\\b", "\\B"];
  const texts = [...textsOver(["k", "I", "ı", "\u212a", "É", "\n", "\x85", "𐐨"], 2), "k𐐀k", "ki\n", "-&-"];
  const cases = fc
    .sample(fc.tuple(patternsOver(atoms, 2), fc.constantFrom("", "i", "u", "iu", "msu")), fuzzSettings(50))
    .filter(([source, flags]) => hostAccepts(source, flags));
  const jobs = cases.map(([source, flags]) => ({ source: fromJs(source, { flags }).toPython(), texts }));
  searchInPython(jobs).forEach((results, index) => {
    const [source, flags] = cases[index];
    const differing = texts.filter((text, at) => results[at]?.all.length > 0 !== hostMatches(source, flags, text));
    expect(differing, `/${source}/${flags} became ${jobs[index].source}`).toEqual([]);
  });
});
