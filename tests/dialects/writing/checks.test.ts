import fc from "fast-check";
import { expect, it } from "vitest";
import { ArgumentError, fromJs, fromPython, fromRust } from "../../../src/index.js";
import { languageOfChecks, passIn } from "../../support/engines.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { hostMatches, textsOver } from "../../support/js-patterns.js";

const raw = String.raw;
const PASSWORD = { minLength: 8, maxLength: 64, match: ["^[A-Za-z0-9]+$", "[a-z]", "[A-Z]", "[0-9]"] };

it.each([
  [/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[a-zA-Z\d]{8,64}$/u, PASSWORD],
  [/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[a-zA-Z\d]{8,64}$/, PASSWORD],
  [/^(?!.*--)[a-z-]{1,63}$/, { minLength: 1, maxLength: 63, match: ["^[a-z-]+$"], reject: ["--"] }],
  [/^(?=.{3,2000}$)[a-z]+(?:\.[a-z]+)*$/, { minLength: 3, maxLength: 2000, match: [raw`^[a-z]+(?:\.[a-z]+)*$`] }],
  [/^(?!.{256})(?!.{0,3}$)a+b+$/, { minLength: 4, maxLength: 255, match: ["^a+b+$"] }],
  [/^arn:[\s\S]{0,1024}$/u, { minLength: 4, maxLength: 1028, match: ["^arn:"] }],
  [/^\w+(?<!_id)$/, { match: ["^[A-Za-z0-9_]+$"], reject: ["_id$"] }],
  [/^(?:(?!admin)[a-z])+$/, { match: ["^[a-z]+$"], reject: ["admin"] }],
  [/^(?!aws:).+$/u, { match: ["^[^\\n\\r\u2028\u2029]+$"], reject: ["^aws:"] }],
  [/^(?!tmp)\p{L}+$/u, { match: [raw`^\p{L}+$`], reject: ["^tmp"] }],
  [/^(?!-)[a-z-]{1,63}$/, { match: ["^[a-z][a-z-]{0,62}$"] }],
  [/\d{4,9999}/, { match: ["[0-9]{4}"] }],
  [/^[0-9a-z_.]+[a[b][a\d]$/u, { match: [raw`^[0-9a-z_.]+[ab\[][a0-9]$`] }],
  [/a*/, {}],
  [/^(?=.*a)b+$/, { match: [raw`[^\s\S]`] }],
])("takes %s apart", (regex, expected) => {
  expect(fromJs(regex).toChecks("portable")).toStrictEqual({ match: [], reject: [], ...expected });
});

it("takes a combination apart, and spells each pattern for the target", () => {
  const language = fromJs(/^\w+$/).and(/\d/).minus(fromJs(/^tmp/).or(/__/)).withLength(0, 300);
  expect(language.toChecks("go")).toStrictEqual({
    maxLength: 300,
    match: [raw`^\w+$`, raw`\d`],
    reject: ["^tmp", "__"],
  });
});

it("keeps a category that was read with either version of Unicode", () => {
  expect(fromRust(raw`^\pL+$`).toChecks("portable").match).toEqual([raw`^\p{L}+$`]);
});

it("keeps the line feed that Python's $ allows", () => {
  expect(fromPython("^(?!tmp)[a-z]+$").toChecks("rust")).toEqual({ match: [raw`^[a-z]+\n?$`], reject: ["^tmp"] });
});

it("gives no pattern that Rust compiles only with a raised limit", () => {
  expect(fromRust("^.{1,20000}$").toChecks("rust")).toEqual({
    minLength: 1,
    maxLength: 20000,
    match: ["^.+$"],
    reject: [],
  });
  expect(() => fromRust("^a+,.{1,20000}$").toChecks("portable")).toThrow(
    expect.objectContaining({ limit: "programSize" }),
  );
});

it("writes a JSON Schema", () => {
  expect(fromJs(/^(?=.*\d)(?!.*--)(?!tmp)[a-z\d-]{1,63}$/).toJsonSchema()).toStrictEqual({
    type: "string",
    minLength: 1,
    maxLength: 63,
    pattern: "^[a-z0-9-]+$",
    allOf: [{ pattern: "[0-9]" }],
    not: { anyOf: [{ pattern: "--" }, { pattern: "^tmp" }] },
  });
});

it("names a target that it lacks", () => {
  expect(() => fromJs(/a/).toChecks("js")).toThrow(ArgumentError);
});

it("passes the same strings as random rules, in all three engines", () => {
  const atom = fc.constantFrom("a", "-", "[ab]", "[ab-]", ".", "[^a]", "[\\s\\S]", "(?:a|--)", "(?:-(?!-)|a)");
  const count = fc.constantFrom("", "", "*", "+", "?", "{2}", "{0,2}", "{2,3}", "{2,}");
  const run = fc.array(fc.tuple(atom, count), { minLength: 1, maxLength: 2 }).map((items) => items.flat().join(""));
  const [start, end] = ["^", "$"].map((anchor) => fc.constantFrom(anchor, anchor, anchor, ""));
  const ahead = fc.tuple(
    fc.constantFrom("(?=", "(?!", "(?=.*", "(?!.*", "(?=^"),
    run,
    fc.constantFrom(")", "$)", "\\b)"),
  );
  const behind = fc.tuple(fc.constantFrom("(?<=", "(?<!", "(?<!^"), run, fc.constant(")"));
  const some = (item, maxLength) => fc.array(item, { maxLength });
  const rule = fc.tuple(start, some(atom, 1), some(ahead, 2), run, some(behind, 1), end);
  const texts = [...textsOver(["a", "-", "\n", "😀"], 3), ...textsOver(["a", "b", "-"], 4).slice(40)];
  for (const [parts, flags] of fc.sample(fc.tuple(rule, fc.constantFrom("u", "u", "")), fuzzSettings(25))) {
    const source = parts.flat(2).join("");
    const checks = fromJs(source, { flags }).toChecks("portable", { timeoutMs: Infinity });
    const message = `/${source}/${flags} became ${JSON.stringify(checks)}`;
    const expected = texts.map((text) => hostMatches(source, flags, text));
    for (const engine of ["js", "go", "rust"]) expect(passIn(engine, checks, texts), message).toEqual(expected);
    expect(languageOfChecks("rust", checks).equals(fromJs(source, { flags })), message).toBe(true);
  }
});
