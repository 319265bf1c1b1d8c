import { expect, it } from "vitest";
import { compare, fromPython } from "../../../src/index.js";
import { checkAgreement, thrownBy } from "../../support/dialect-agreement.js";
import { hasPython, searchInPython } from "../../support/python-re.js";

const { raw } = String;
const bytes = (source: string) => ({ dialect: "python", source, flags: "b" }) as const;

it("ranges over the 256 bytes", () => {
  expect(compare(bytes(raw`[^\x00-\x7f]`), bytes(raw`[\x80-\xff]`)).relation).toBe("equivalent");
  expect(fromPython("(?s).", { flags: "b", whole: true }).count()).toBe(256n);
});

it.each([
  ["ByteInvalid", "Ā", "b"],
  ["EscapeUnrecognized", "\\u0041", "b"],
  ["FlagUnrecognized", "(?u)a", "b"],
  ["FlagUnrecognized", "a", "bu"],
  ["FlagUnrecognized", "(?L)a", ""],
  ["FlagUnrecognized", "(?b)a", ""],
  ["FlagConflict", "(?L)a", "ab"],
  ["GroupNameInvalid", "(?P<é>a)", "b"],
  ["LocaleFlag", "(?L)a", "b"],
  ["LocaleFlag", "a", "bL"],
])("gives %s for %s under the flags %j", (kind, source, flags) => {
  expect(thrownBy(() => fromPython(source, { flags })).kind).toBe(kind);
});

it.runIf(hasPython)("agrees with python3", () => {
  const sources = raw`\w+ \W \s \S \d \b. . [^a] \xe9 é (.)\1 \351 \U00000041 \N{DASH} [\u0041] (?u:a) (?a)\w`.split(
    " ",
  );
  const texts = ["aA", "éÉ", "\x85\x1c\xa0 ", "²1\n"];
  const jobs = sources.flatMap((source) => ["b", "bi"].map((flags) => ({ source, flags, texts })));
  const found = searchInPython(jobs);
  const outcomes = jobs.map((job, at) => checkAgreement({ dialect: "python", ...job }, "all", found[at]));
  expect(new Set(outcomes)).toEqual(new Set(["agreed", "invalid"]));
});
