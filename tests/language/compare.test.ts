import { describe, expect, it } from "vitest";
import { compare, fromJs, fromRust } from "../../src/index.js";

const whole = (source, flags = "su") => fromJs(source, { flags, whole: true });

it.each([
  [/^a+$/, /^aa*$/, { relation: "equivalent", both: "a" }],
  [/^a|b$/, /^[ab]$/, { relation: "superset", both: "a", onlyLeft: expect.stringMatching(/^..$/) }],
  [/^a$/, /^a?$/, { relation: "subset", both: "a", onlyRight: "" }],
  [/^a$/, /^b$/, { relation: "disjoint", onlyLeft: "a", onlyRight: "b" }],
  [/^[ab]$/, /^[bc]$/, { relation: "overlap", both: "b", onlyLeft: "a", onlyRight: "c" }],
  [/a^/, /(?!)/, { relation: "equivalent" }],
  [/a^/, /^b$/, { relation: "subset", onlyRight: "b" }],
])("compares %s with %s", (left, right, expected) => {
  expect(compare(left, right)).toStrictEqual(expected);
});

describe("witnesses", () => {
  it.each([
    [/^(?:a!|-b|cd)$/, "cd"],
    [/^(?:\n|~)$/, "~"],
    [/^(?:\ud800|\0)$/u, "\0"],
    [/^(?:-|ab)$/, "-"],
    [/^(?!ab)(?=.b)[a-c!]{2}$/u, "bb"],
  ])("of %s are shortest first, then most readable", (pattern, expected) => {
    expect(fromJs(pattern).example()).toBe(expected);
  });

  it("count code points, so one astral character beats two letters", () => {
    expect(compare(/^..$/, /^..$/u)).toEqual({
      relation: "overlap",
      both: "aa",
      onlyLeft: "😀",
      onlyRight: expect.any(String),
    });
  });

  it("never split what a string would join", () => {
    expect(
      fromJs(/^\p{Surrogate}{2}$/u)
        .and(/^[\ud800-\udbff]/)
        .and(/[\udc00-\udfff]$/)
        .example(),
    ).toBeUndefined();
  });
});

describe("across dialects", () => {
  it("shows a digit that only Rust knows", () => {
    expect(compare(fromRust(String.raw`^\d+$`), /^\d+$/)).toEqual({ relation: "superset", both: "0", onlyLeft: "٠" });
  });

  it("leaves out the lone surrogates that Rust cannot be given", () => {
    expect(compare(fromRust("(?s)^.$"), /^.$/su).relation).toBe("equivalent");
    expect(fromRust("a").not().matches("\ud800")).toBe(false);
  });
});

describe("what is exponential as an automaton stays within a few states", () => {
  const few = { maxStates: 100_000 };
  const rules = (count, form) => Array.from({ length: count }, (_, i) => form(String.fromCodePoint(0x4e00 + i)));

  it.each([
    [/^(?=.*\d)(?=.*[a-z]).{8,64}$/, /^(?=.*[a-z])(?=.*\d).{8,64}$/, "equivalent"],
    [
      /^(?=(?:.*\d){3})(?=(?:.*[A-Z]){3})(?=(?:.*[a-z]){3})(?!.*\s).{12,64}$/,
      /^(?=(?:\D*\d){3})(?=(?:[^A-Z]*[A-Z]){3})(?=(?:[^a-z]*[a-z]){3})\S{12,64}$/,
      "equivalent",
    ],
    [/a.{200}$/s, /b.{200}$/s, "disjoint"],
    [whole(".*a.{200}"), whole(".*a(?:..){100}"), "equivalent"],
    [whole(".{200}a.*"), whole("(?:..){100}a.*"), "equivalent"],
    [whole("[a-z]{1,100000}"), whole("[a-z]{1,100001}"), "subset"],
    [whole("(?:[a-z]{1,100000}){1,100000}"), whole("[a-z]{1,10000000000}"), "equivalent"],
    [whole("(?:[a-z]{1,5000},){1,5000}"), whole("(?:[a-z]+,)+"), "subset"],
    [whole("(?:[a-z]{1,5000},){1,5000}"), whole("(?:[a-z]{1,5000},){1,5001}"), "subset"],
    [
      whole(`${rules(20, (c) => `(?=.*${c})`).join("")}.{20,40}`),
      whole(`${rules(20, (c) => `(?=[^${c}]*${c})`).join("")}.{20,40}`),
      "equivalent",
    ],
  ])("case %#", (left, right, relation) => {
    expect(compare(left, right, few).relation).toBe(relation);
  });

  it("counts the characters that a password needs", () => {
    const demands = rules(40, (c) => `(?=.*${c})`).join("");
    expect(whole(`${demands}.{0,39}`).isEmpty({ maxStates: 1000 })).toBe(true);
    expect(whole(`${demands}.{0,40}`).example(few)).toHaveLength(40);
  });
});
