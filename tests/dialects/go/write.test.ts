import { expect, it } from "vitest";
import { fromGo, fromJs, fromPython, fromRust, port } from "../../../src/index.js";
import { VERDICTS } from "../../support/engines.js";

const raw = String.raw;

it.each([
  [fromJs(/^\w+-\d+$/), raw`^\w+-\d+$`],
  [fromJs(/\bfrom\b/i), raw`(?i)\bfrom\b`],
  [fromJs(/ok/i), "[Oo][Kk]"],
  [fromJs(/\s./u), raw`[\s\p{Z}\v\x{FEFF}][^\n\r\x{2028}\x{2029}]`],
  [fromJs(/\p{Script=Grek}\p{Uppercase_Letter}/u), raw`\p{Greek}\p{Lu}`],
  [fromJs(/[^;/]+[\da-f][-+]/), raw`[^;/]+[\da-f][-+]`],
  [fromJs(/[;\s][\u0041-\u005a]/), raw`[\s\p{Z}\v;\x{FEFF}][A-Z]`],
  [fromJs(/[a[:][b:]/), raw`[a:\[][b:]`],
  [fromJs(/Build\/[aA]/i), "(?i)Build/a"],
  [fromJs(/\/\/.*/), "//.*"],
  [fromJs(/;.*$/m), "(?m);.*$"],
  [fromJs(/(?:^|[^a])b/m), "(?:^|[^a])b"],
  [fromJs(/<.*>.*/), raw`<[^\n\r\x{2028}\x{2029}]*>.*`],
  [fromJs(/a(?!b)/), "a(?:[^b]|$)"],
  [fromJs(/(?!aws:)[a-z:]+/), "[a-z:]"],
  [fromRust("(?m)^a$"), "(?m)^a$"],
  [fromRust(raw`\d`), raw`[^\P{Nd}\x{11DE0}-\x{11DE9}]`],
  [fromRust(raw`(?-u)\<a\>`), raw`(?:^|\W)a(?:\W|$)`],
  [fromPython("^a$"), raw`^a\n?$`],
  [fromJs(/^a{1,1500}$/), "^a{1,1000}a{0,500}$"],
  [fromJs(/a{16,1500}/), "a{16}"],
  [fromJs(/(?!r)[\w$]/), "[A-Za-qs-z0-9$_]"],
  [fromJs(/^a{2001,}$/), "^a{1000}a{1000}a+$"],
  [fromJs(/^(?:a{1,63}\.){1,20}$/), raw`^(?:a{1,63}\.){1,15}(?:a{1,63}\.){0,5}$`],
])("writes case %#", (language, expected) => {
  expect(language.toGo()).toBe(expected);
  expect(() => VERDICTS.go(expected, [])).not.toThrow();
});

it("splits nested counts so that re2js takes them, and keeps their bounds", () => {
  const texts = [1199, 1200, 2400, 2401].map((count) => "a".repeat(count));
  expect(VERDICTS.go(fromJs(/^(?:(?:a{20}){2}){30,60}$/).toGo(), texts)).toEqual([false, true, true, false]);
});

it("writes Rust's \\w with the categories that every release of Go has", () => {
  const text = fromRust(raw`^\w$`).toGo();
  expect(fromGo(text).equals(fromRust(raw`^\w$`))).toBe(true);
  expect(new Set(text.match(/(?<=\\[pP]\{)\w+/g))).toEqual(new Set(["L", "M", "Nd", "Nl", "Pc"]));
});

it.each(["Old_Italic", "Ol_Chiki", "SignWriting", "Garay", "Sidetic", "Sunuwar", "Todhri", "Tai_Yo"])(
  "lists the members of %s, a script that some release of Go cannot find",
  (name) => {
    const pattern = { dialect: "js", source: raw`\p{sc=${name}}`, flags: "u" };
    const language = fromJs(pattern.source, { flags: "u" });
    for (const text of [language.toGo(), port(pattern, "go").source]) {
      expect(text).not.toMatch(/\\p/i);
      expect(fromGo(text).equals(language)).toBe(true);
    }
  },
);

it("refuses a program that Go would", () => {
  expect(() => fromJs("a{4000000}").toGo()).toThrow(expect.objectContaining({ limit: "programSize" }));
  // Go counts two instructions for a star.
  const stars = { dialect: "js", source: "(?:a*){1000}".repeat(1200) };
  expect(() => port(stars, "go")).toThrow(expect.objectContaining({ limit: "programSize" }));
});
