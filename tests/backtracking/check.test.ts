import { describe, expect, it } from "vitest";
import { ArgumentError, checkBacktracking, LimitError, PatternError, UnsupportedError } from "../../src/index.js";
import { measuredDegree, spell, stepCounter } from "../support/counting-matcher.js";

const js = (source, flags = "") => ({ dialect: "js", source, flags });
const python = (source) => ({ dialect: "python", source });
const degreeOf = (report) => ({ linear: 1, polynomial: report.degree, exponential: Infinity })[report.growth];
const blamed = (pattern) =>
  checkBacktracking(pattern).spans.map(({ start, end }) => pattern.source.slice(start.offset, end.offset));

const CASES = {
  priority: [
    [/(a+)+/, 1],
    [/(a+)+$/, Infinity],
    [/^(?:[\s\S]*|(a+)+b)/, 1],
    [/^(?:(a+)+b|[\s\S]*)/, Infinity],
    [/(?:a(?:a*b)?)*/, 2],
    [/\d+.\d+.\d+/, 1],
  ],
  "ways that meet before a character": [
    [/^(a*)*$/, Infinity],
    [/^(?:a(?:|))*$/, Infinity],
    [/^(?:a?)*$/, 1],
    [python("^(?:a(?:b?)*)*$"), Infinity],
  ],
  "the scan": [
    [/a+b/, 2],
    [/^a+b/, 1],
    [/a+b/y, 1],
    [/^\s*#/m, 2],
    [/\b\w+\(/, 1],
    [/(?<!\s)\s+$/, 1],
  ],
  "higher degrees": [
    [/^a*a*a*b/, 3],
    [/a*a*a*b/, 4],
    [/^a*a*-b*b*$/, 3],
    [/^(a+){2}$/, 2],
  ],
  lookarounds: [
    [/(?=.*x)y/, 2],
    [/(?=a*)(?!)/, 2],
    [/^(?:(?=.*$).)*/, 2],
    [/^(?!(a+)+b)/, Infinity],
    [/^(?=a{0,5}$)(a+)+b/, 1],
    [/(?<=x.*)y/, 2],
    [/$(?<=x.*)/, 1],
    [/$(?<=xa*a*)/, 2],
    [/(?<=(a+)+)b/, 2],
    [/(?<=x(a+)+)b/, Infinity],
    [/(?<=(?=a*b).)c/, 2],
    [/$(?<=x(?:(?=.*$).)*)/, 2],
    [/(?<=(?=b(?<!a*)).)/, 1],
    [/(?<=(?=a(?<=xa*)).)/, 2],
  ],
  "atomic groups": [
    [python("^(?>a+)+$"), 1],
    [python("(a++)+$"), 2],
    [python("^(?>(a+)+b)"), Infinity],
    [/^(?:(?=(a+))\1)+$/, 1],
  ],
  backreferences: [
    [/^(["']).*\1$/, 1],
    [/^([ab])(?:\1|a)*$/, Infinity],
    [python("^(a)?(?(1)b*b*|c*)$"), 2],
    [/(\w+)=\1/, 2],
    [/^(a+)+\1b/, Infinity],
  ],
  "flags and code units": [
    [/^(?:a|A)*$/, 1],
    [/^(?:a|A)*$/i, Infinity],
    [/^(?:.|\n)*x/s, Infinity],
    [/^(?:😀|[^a][^a])*$/, Infinity],
    [/^(?:😀|[^😀][^a])*$/u, 1],
    [js("^(?:[\\ud800-\\udbff](?:[\\udc00-\\udfff]|[\\udc00-\\udfff]))*$", "u"), 1],
    [js("^[\\q{ab|a|b}]*$", "v"), Infinity],
  ],
};

describe.each(Object.entries(CASES))("%s", (_topic, cases) => {
  it.each(cases)("%o has degree %d, and its input shows that", (pattern, degree) => {
    const report = checkBacktracking(pattern);
    expect(degreeOf(report)).toBe(degree);
    if (degree === 1) return;
    const measured = measuredDegree(stepCounter(pattern), report.input, 8, degree === Infinity ? 1e5 : 1e6);
    expect(Math.round(measured)).toBe(degree);
  });
});

describe("the loop over every match", () => {
  it.each([
    [/<[^>]+?>|(.)/gs, 1, 2],
    [/a(?:a*b)?/, 1, 2],
    [/(?=a*)/, 1, 2],
    [/(?<!x.*)./, 1, 2],
    [/a*a*b|a/, 2, 3],
    [/a*b|a/y, 1, 2],
    [/a*?(?:|b)/, 1, 1],
    [/|a*b/, 1, 1],
    [python("|a*b"), 1, 2],
    [/\w+(?:\.\w+)*|\s+|"[^"]*"/, 1, 1],
    [/\s+$/, 2, 2],
  ])("takes %o from degree %d to %d", (pattern, first, all) => {
    const report = checkBacktracking(pattern, { mode: "all" });
    expect([degreeOf(checkBacktracking(pattern)), degreeOf(report)]).toEqual([first, all]);
    expect(report.allMatches).toBe(all > first || undefined);
    if (all > 1) expect(Math.round(measuredDegree(stepCounter(pattern, "all"), report.input, 12))).toBe(all);
  });
});

it("says where a growth is only a lower bound", () => {
  expect(checkBacktracking(/^(.*)(.*)\1\2$/)).toMatchObject({ degree: 3, atLeast: true });
  expect(checkBacktracking(/(["'])\s*\1\s*\s*$/)).not.toHaveProperty("atLeast");
});

describe("counts", () => {
  it.each([/[^;]{1,100}x/, /a{1000000000}b*c/, /^(?:\d{1,1000000},)*$/, /^(a|a){1,10}$/, /.{0,200}.{0,200}.{0,200}x/])(
    "%o is linear, with no need to unroll it",
    (pattern) => expect(checkBacktracking(pattern, { maxStates: 3000 })).toEqual({ growth: "linear" }),
  );

  it.each([
    /^(a|a){1,100}$/,
    /(a|a){30}/,
    /^(?:\w|\d){30,}/,
    /^(?:a?){30,}b/,
    /^(a|a){5}(a|a){5}(a|a){5}(a|a){5}(a|a){5}$/,
    /^(?:a?){30}a{30}$/,
    /^(a+){1,30}$/,
    /^x{50}(?:a{1,30}){1,30}$/,
    /^(?=.{1,64}$)(a+)+$/,
    /^(?!.{255})(a|a)*$/,
  ])("%o only caps an explosion", (pattern) => {
    const report = checkBacktracking(pattern);
    expect(report).toMatchObject({ growth: "exponential", capped: true });
    expect(stepCounter(pattern)(spell(report.input, 25), 1e6)).toBe(Infinity);
  });

  it.each([
    `^${"(?:[a-f0-9]|[0-9g-z])".repeat(28)}$`,
    `^id${"-(?:[a-f0-9]|[0-9g-z])(x|[xy])".repeat(12)}$`,
    `^${"a?".repeat(25)}${"a".repeat(25)}$`,
    `^(?=${[..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `(${letter}|\\w)`).join("")}$)`,
    "(?:a|a)".repeat(25),
  ])("sees the explosion that is spelt out in %s", (source) => {
    const report = checkBacktracking(js(source));
    expect(report).toMatchObject({ growth: "exponential", capped: true });
    const stalls = (size) => stepCounter(js(source))(spell(report.input, size), 1e6) === Infinity;
    expect([1, 24].some(stalls)).toBe(true);
  });

  it("passes a short row of ambiguous choices, and a long row of plain ones", () => {
    for (const source of [`^${"(?:a|a)".repeat(12)}$`, `^${"(?:ab|ac)x?".repeat(40)}$`])
      expect(checkBacktracking(js(source)).growth).toBe("linear");
  });

  it("sees a capped explosion without working out the degree behind it", () => {
    expect(checkBacktracking(/^(\w+\s?){1,1000}$/, { maxStates: 20_000 }).capped).toBe(true);
  });

  it("does not call an explosion capped if another has no cap", () => {
    expect(checkBacktracking(/^(?:(a|a){1,100}|(b|b)*)$/)).not.toHaveProperty("capped");
    expect(checkBacktracking(/^(?:(a+){1,10}|(b|b)*)$/)).not.toHaveProperty("capped");
  });
});

const shown = (pattern) => checkBacktracking(pattern).input.map(({ text, repeats }) => (repeats ? [text] : text));

it("gives the plainest input", () => {
  expect(shown(/<title>.*?<\/title>/)).toEqual([["<title>"]]);
  expect(shown(/<head[^>]*>/)).toEqual([["<head"]]);
  expect(shown(/<link[^>]*rel=[^>]*>/)).toEqual([["<link"], ["rel="]]);
  expect(shown(/(a+)+$/)).toEqual([["a"], "b"]);
  expect(shown(/\[[^\]]*\]/)).toEqual([["["]]);
  expect(shown(/^a*a*-b*b*$/)).toEqual([["a"], "-", ["b"], "a"]);
});

it.each([/(a+)+$/, /^(?:aa|aaa)*$/, /^(?:a{3}|a{3})*$/, /((?:.)??a|b(?:b|a)*)(?:(a*[^a]|ba))+$/])(
  "gives for %o a short input that stalls a matcher",
  (pattern) => {
    const text = spell(checkBacktracking(pattern).input, 50);
    expect(text.length).toBeLessThan(500);
    expect(stepCounter(pattern)(text, 1e6)).toBe(Infinity);
  },
);

it("blames the repeats that go round", () => {
  expect(blamed(/x+-(\d+)+$/)).toEqual(["(\\d+)+", "\\d+"]);
  expect(blamed(/^x+\d+\.?\d*y*$/)).toEqual(["\\d+", "\\d*"]);
  expect(blamed(/^(a|a){1,100}$/)).toEqual(["(a|a){1,100}"]);
});

it("calls Rust and Go linear", () => {
  for (const dialect of ["rust", "go"])
    expect(checkBacktracking({ dialect, source: "(a+)+$" })).toEqual({ growth: "linear" });
});

it("refuses, and does not guess, where the rest of the pattern is not slow", () => {
  expect(() => checkBacktracking(/^( *)a\n\1 +b/)).toThrow(UnsupportedError);
  expect(() => checkBacktracking({ dialect: "js", source: "^(a)(?:b(?<=\\1b*))+" })).toThrow(/lookbehind with a loop/);
});

it("reports bad input and limits", () => {
  expect(() => checkBacktracking("a+")).toThrow(ArgumentError);
  expect(() => checkBacktracking(js("(a"))).toThrow(PatternError);
  expect(() => checkBacktracking(/(a+)+$/, { maxStates: 5 })).toThrow(LimitError);
});
