// Before 1.26, Go misreads each pattern of the first list without its empty group. re2js does not, so the texts are pinned.
import { expect, it } from "vitest";
import { fromGo, fromJs, port } from "../../../src/index.js";

const toGo = (source) => port({ dialect: "python", source, flags: "a" }, "go");

it.each([
  ["A.|[Aa]b", "A.|(?:)[Aa]b"],
  ["[Aa]b|A.", "[Aa]b|(?:)A."],
  ["A.|(?i:a)b", "A.|(?:)(?i:a)b"],
  ["É.|[Éé]b", "É.|(?:)[Éé]b"],
  ["AB|AC|[Aa]b", "AB|AC|(?:)[Aa]b"],
  ["A{2}x|[Aa]{2}b", "A{2}x|(?:)[Aa]{2}b"],
  ["[xy]A.|[xy][Aa]b", "[xy]A.|(?:)[xy][Aa]b"],
  ["A.|(?:A|a)b", "A.|(?:)(?:A|a)b"],
  ["(?:yz|A.)|[Aa]b", "(?:yz|A.)|(?:)[Aa]b"],
  ["(?:xb|xc)A.|x[bc][Aa]z", "(?:xb|xc)A.|(?:)x[bc][Aa]z"],
])("ports %s with its alternatives apart", (source, expected) => {
  expect(toGo(source)).toEqual({ source: expected, flags: "" });
});

it.each(["a.|[Aa]b", "A.|yz|[Aa]b", "xA|y[Aa]", "A+x|[Aa]+b", "(A)x|([Aa])b", "A.|[AB]b"])("leaves %s", (source) => {
  expect(toGo(source)).toEqual({ source, flags: "" });
});

it("keeps them apart in every form that Go is given", () => {
  const language = fromJs(/N[a-z]|[Nn]1/);
  const expected = "N[a-z]|(?:)[Nn]1";
  expect(language.toGo()).toBe(expected);
  expect(language.toChecks("go").match).toEqual([expected]);
  expect(language.toJsonSchema().pattern).toBe(expected);
  expect(fromGo(expected).equals(language)).toBe(true);
  expect(language.toRust()).toBe("N[a-z]|[Nn]1");
});
