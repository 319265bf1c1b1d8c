import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import * as full from "../../src/syntax/index.js";
import * as lite from "../../src/syntax/lite.js";
import * as groups from "../../src/unicode/index.js";
import { outline, patternErrorOf } from "../support/rust-syntax.js";

describe("reglang/syntax/lite", () => {
  it("has the same exports as the full entry", () => {
    expect(Object.keys(lite).sort()).toEqual(Object.keys(full).sort());
  });

  it("needs no data for an AST, for ASCII or for word boundaries", () => {
    expect(lite.parseAst("\\p{Greek}").kind).toBe("unicodeClass");
    const pattern = "(?i-u:\\w[a-z]k)\\b[^é].[[:alpha:]]";
    expect(outline(lite.translate(pattern, lite.parseAst(pattern)))).toBe(outline(full.parse(pattern)));
  });

  it.each([
    ["\\p{age=6.0}", "age", "UnicodePropertyNotFound"],
    ["\\p{Emoji}", "bool", "UnicodePropertyNotFound"],
    ["(?i)k", "caseFolding", "UnicodeCaseUnavailable"],
    ["(?i)[^k]", "caseFolding", "UnicodeCaseUnavailable"],
    ["\\pL", "generalCategory", "UnicodePropertyNotFound"],
    ["\\w", "perl", "UnicodePerlClassNotFound"],
    ["\\p{Greek}", "script", "UnicodePropertyNotFound"],
    ["\\p{wb=Katakana}", "segment", "UnicodePropertyNotFound"],
  ] as const)("reads %s only with the group %s, and names it", (pattern, name, kind) => {
    const needed = Object.values(groups).filter((group) => group.name === name);
    const others = Object.values(groups).filter((group) => group.name !== name);
    const error = patternErrorOf(() => lite.parse(pattern, { unicodeData: others }));
    expect([error.kind, error.reason]).toEqual([kind, expect.stringContaining(`"${name}"`)]);
    expect(outline(lite.parse(pattern, { unicodeData: needed }))).toBe(outline(full.parse(pattern)));
  });

  it("takes \\d and \\s from other groups too", () => {
    const unicodeData = [groups.bool, groups.generalCategory];
    expect(outline(lite.parse("\\d\\s", { unicodeData }))).toBe(outline(full.parse("\\d\\s")));
  });

  it("needs groups to fold a class and to know word characters", () => {
    const k = new lite.ClassUnicode([{ start: 0x6b, end: 0x6b }]);
    expect(() => k.caseFoldSimple()).toThrow(/"caseFolding"/);
    expect(k.caseFoldSimple({ unicodeData: [groups.caseFolding] }).size).toBe(3);
    expect(() => lite.isWordCharacter("é", {})).toThrow(/"perl"/);
    expect(lite.isWordCharacter("é", { unicodeData: [groups.perl] })).toBe(true);
    expect(() => lite.parse("a", { unicodeData: ["perl" as never] })).toThrow(lite.ArgumentError);
  });
});

describe("a bundle of the built package", () => {
  /** The groups whose tables are in a bundle. Each table is known by a stretch of its encoded data. */
  function groupsIn(contents: string): string[] {
    const bundle = (entry: string) =>
      buildSync({
        stdin: { contents: entry, resolveDir: process.cwd() },
        bundle: true,
        format: "esm",
        write: false,
        logLevel: "error",
      }).outputFiles[0].text;
    const text = bundle(contents);
    return Object.keys(groups).filter((name) => {
      const lines = bundle(`export { ${name} } from "./dist/unicode/index.js";`).split("\n");
      return text.includes(
        lines.reduce((longest, line) => (line.length > longest.length ? line : longest)).slice(-100, -10),
      );
    });
  }

  it("holds no table with the lite entry, and all with the full one", () => {
    expect(groupsIn('export * from "./dist/syntax/lite.js";')).toEqual([]);
    expect(groupsIn('export * from "./dist/syntax/index.js";')).toEqual(Object.keys(groups));
  });

  it("holds only the groups that are imported", () => {
    const program = `
      import { parse } from "./dist/syntax/lite.js";
      import { script } from "./dist/unicode/index.js";
      export const read = (pattern) => parse(pattern, { unicodeData: [script] });`;
    expect(groupsIn(program)).toEqual(["script"]);
  });
});
