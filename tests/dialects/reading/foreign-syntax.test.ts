import { expect, it } from "vitest";
import { listDialects, treeOf } from "../../../src/dialects/registry.js";
import { thrownBy } from "../../support/dialect-agreement.js";

const { raw } = String;
const TITLES = Object.fromEntries(listDialects().map(({ name, title }) => [name, title]));
const errorIn = (dialect, source) => thrownBy(() => treeOf({ dialect, source, flags: dialect === "js" ? "u" : "" }));

it.each([
  "a(?!b)",
  "(?<=a)b",
  "(?>a)",
  "(a)(?(1)b)",
  "(?#note)",
  "(?P<n>a)",
  "(?<n>a)",
  "(?ia)b",
  "(?iR)a",
  "(?U:a)",
  "(?x)a",
  "(?-u:a)",
  "(?-i)a",
  "(?i)a",
  raw`(a)\1`,
  raw`\Qa\E`,
  raw`\Aa`,
  raw`a\Z`,
  raw`a\z`,
  raw`\p{sc=Greek}`,
  raw`\p{^L}`,
  raw`[\p{L}]`,
  raw`\pL`,
  raw`\x{41}`,
  raw`\u{41}`,
  raw`\u0041`,
  raw`\U00000041`,
  raw`\cA`,
])("names the dialects that take %s", (source) => {
  const dialects = Object.keys(TITLES);
  const owners = dialects.filter((dialect) => !errorIn(dialect, source)).map((dialect) => TITLES[dialect]);
  const reasons = dialects.flatMap((dialect) => errorIn(dialect, source)?.reason ?? []);
  expect(reasons).not.toEqual([]);
  for (const reason of reasons)
    expect(reason.match(/belongs to (.*?)(?:, and|$)/)?.[1].split(/, | and /), reason).toEqual(owners);
});

it.each([
  ["js", "(?<n>a)(?P=n)", "GroupInvalid", raw`(?P=name) belongs to Python and PCRE2, and JavaScript writes \k<name>`],
  [
    "python",
    raw`(?P<n>a)\k<n>`,
    "EscapeUnrecognized",
    raw`\k<name> belongs to JavaScript, PCRE2, Java and .NET, and Python writes (?P=name)`,
  ],
  ["go", "a{2}+", "RepetitionNested", "a possessive repeat belongs to Python, PCRE2 and Java"],
  ["js", "a*+", "RepetitionMissing", "a possessive repeat belongs to Python, PCRE2 and Java"],
  ["rust", "a{,2}", "RepetitionCountDecimalEmpty", "{,n} belongs to Python, and Rust writes {0,n}"],
  ["rust", raw`\N{DASH}`, "EscapeUnrecognized", raw`a character's name in \N{…} belongs to Python and Java`],
  [
    "rust",
    raw`\101`,
    "UnsupportedBackreference",
    raw`an octal escape belongs to Go, Python, PCRE2 and .NET, and Rust writes \x{…}`,
  ],
])("in %s, says of %s how it is written", (dialect, source, kind, hint) => {
  const error = errorIn(dialect, source);
  expect([error.kind, error.reason.split("; ").at(-1)]).toEqual([kind, hint]);
  expect(error.message).toContain(hint);
});

it.each([
  ["js", raw`(a)\2`],
  ["go", raw`\p{Nonesuch}`],
  ["go", raw`\(?=a)`],
  ["go", "(?i)a)"],
  ["python", "(?<=a+)(?P<n>"],
  ["python", raw`(a)[\8]`],
  ["go", raw`[\1]`],
  ["js", "(?<n>a)(?<n>b)"],
  ["rust", "(?<n>a"],
])("in %s, gives no hint for %s", (dialect, source) => {
  expect(errorIn(dialect, source).reason).not.toContain("belongs");
});

it("looks no further than a list of flags can reach", () => {
  expect(errorIn("go", `(?${"a".repeat(900_000)})`).reason).not.toContain("belongs");
});
