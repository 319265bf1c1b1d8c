import { describe, expect, it } from "vitest";
import { ArgumentError, LimitError, PatternError } from "../../src/core/errors.js";
import type { Dialect } from "../../src/dialects/registry.js";
import { fromJs } from "../../src/language/sources.js";
import { compareTransforms, Transform, transform } from "../../src/language/transform.js";
import { templateOf } from "../../src/transforms/operation.js";
import { StepRefusal } from "../../src/transforms/refusal.js";

const replacing = (dialect: Dialect, source: string, template: string) =>
  transform().replaceAll({ dialect, source }, template);
const escaping = transform().replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function refusalOf(ask: () => unknown): StepRefusal {
  try {
    ask();
  } catch (error) {
    if (error instanceof StepRefusal) return error;
    throw error;
  }
  throw new Error("it was not refused");
}

describe("apply", () => {
  it.each("$0 $00 $01 $1 $10 $02 $3 $20 $$1 $ $x $& $` $' $<n> $<m> $<n $<$1> $<>".split(" "))(
    "reads %s as String does",
    (template) => {
      for (const pattern of [/(a)(b)?/g, /(a)(?<n>b)?/g, "a"]) {
        expect(transform().replaceAll(pattern, template).apply("xab a.")).toBe("xab a.".replaceAll(pattern, template));
      }
    },
  );

  it.each([
    ["go", "|a_x|b|$||${||"],
    ["rust", "|a_x|b|$|a|${||$é"],
  ] as const)("reads a template of %s", (dialect, output) => {
    const template = `$1_x|\${1}_x|$n|$$|$01|\${|$3|$é`;
    expect(replacing(dialect, "(a)(?P<n>b)", template).apply("ab")).toBe(output);
  });

  it.each([
    ["python", "-b--c-"],
    ["go", "-b-c-"],
    ["rust", "-b-c-"],
  ] as const)("treats an empty match after another as %s does", (dialect, output) => {
    const chain = replacing(dialect, "a*", "-");
    expect(chain.apply("baac")).toBe(output);
    expect(chain.findInput(new RegExp(`^${output}$`), { input: /^baac$/ })).toEqual({ input: "baac", output });
  });

  it.runIf(process.versions.unicode === "17.0")("maps and trims every character as the host does", () => {
    const characters = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code));
    const text = characters.join("Σ ") + characters.join("Σ");
    expect(transform().toLowerCase().apply(text) === text.toLowerCase()).toBe(true);
    expect(transform().toUpperCase().apply(text) === text.toUpperCase()).toBe(true);
    const trim = transform().trim();
    const spaces = characters.slice(0, 0x10000).filter((each) => trim.apply(each) === "");
    expect(spaces).toEqual(characters.filter((each) => each.trim() === ""));
  });

  it("does not backtrack", () => {
    const text = `${"a".repeat(50_000)}!`;
    expect(
      transform()
        .replace(/(a+)+$/, "")
        .apply(text),
    ).toBe(text);
  });

  it("gives the text after each step", () => {
    expect(escaping.trace("<&")).toEqual(["<&amp;", "&lt;&amp;"]);
  });

  it("stops at an output that is too long", () => {
    expect(() => transform().replace(/a/g, "$'").apply("a".repeat(10_000))).toThrow(LimitError);
  });
});

describe("findInput", () => {
  it("finds what a removal rejoins", () => {
    const found = transform()
      .replace(/\.\.\//g, "")
      .findInput(/\.\.\//);
    expect([found?.input.length, found?.output]).toEqual([6, "../"]);
  });

  it("knows the letters that enter ASCII by a change of case", () => {
    expect(transform().replace(/k/gi, "").toLowerCase().findInput(/k/)?.input).toBe("\u212a");
    expect(transform().toUpperCase().findInput(/^FFI$/)?.input).toBe("ﬃ");
    expect(
      transform()
        .toLowerCase()
        .findInput(/^ς/, { input: /^[^ς]*$/ }),
    ).toBeUndefined();
    expect(
      transform()
        .toLowerCase()
        .findInput(/ς/, { input: /^[^ς]*$/ })?.input,
    ).toBe("aΣ");
    expect(
      transform()
        .toLowerCase()
        .findInput(/𐐨/u, { input: /^[^𐐨]*$/u })?.input,
    ).toBe("𐐀");
  });

  it("follows groups that are swapped", () => {
    const swap = transform().replace(/(\w+)@(\w+)/, "$2@$1");
    expect(swap.findInput(/^abc@de$/)?.input).toBe("de@abc");
    expect(swap.findInput(/^\d/, { input: /^\w+@[a-z]+$/ })).toBeUndefined();
  });

  it("takes a Language, and ranges over the strings that every step can be given", () => {
    expect(transform().trim().findInput(fromJs(/\s$/).and(/a/))).toBeUndefined();
    expect(
      transform()
        .replace(/^x/, "")
        .pipe(replacing("rust", "a", "b"))
        .findInput(/[\ud800-\udfff]/u),
    ).toBeUndefined();
  });

  it("looks up a table for any pattern", () => {
    const table = new Map([
      ["&lt;", "<"],
      ["&amp;", "&"],
    ]);
    const lookUp = (otherwise?: string) =>
      Transform.of([{ kind: "replace", pattern: /&\w+;/g, replacement: { table, otherwise } }]);
    expect(lookUp().findInput(/^&lt;$/)?.input).toBe("&amp;lt;");
    expect(lookUp().findInput(/^&lta;$/)?.input).toBe("&lta;");
    expect(lookUp("?").findInput(/^\?$/, { input: /^&l/ })?.input).toBe("&l;");
    expect(compareTransforms(escaping.pipe(lookUp()), transform())).toEqual({ relation: "same" });
  });

  it("calls a function once for each match", () => {
    const calls: string[] = [];
    const chain = transform().replace(/[<&]/g, (match) => `%${calls.push(match) && match.charCodeAt(0)}`);
    expect(chain.findInput(/%60%60/)?.output).toBe("%60%60");
    expect(chain.findInput(/</)).toBeUndefined();
    expect(calls.sort()).toEqual(["&", "<"]);
  });
});

describe("compareTransforms and findCollision", () => {
  it("tell the right order of unescaping from the wrong one", () => {
    const [amp, lt] = [transform().replaceAll("&amp;", "&"), transform().replaceAll("&lt;", "<")];
    expect(compareTransforms(escaping.pipe(lt).pipe(amp), transform())).toEqual({ relation: "same" });
    expect(compareTransforms(escaping.pipe(amp).pipe(lt), transform())).toEqual({
      relation: "different",
      input: "&lt;",
      left: "<",
      right: "&lt;",
    });
    expect(escaping.findCollision()).toBeUndefined();
    expect(transform().replaceAll("<", "&lt;").findCollision()).toEqual({ inputs: ["<", "&lt;"], output: "&lt;" });
  });

  it("tell a copy from a constant", () => {
    expect(compareTransforms(transform().replace(/[ab]/g, "a"), transform())).toMatchObject({ input: "b" });
    expect(
      transform()
        .replace(/[ab]/g, "aa")
        .findCollision({ input: /^[ab]$/ })?.inputs,
    ).toEqual(["a", "b"]);
  });

  it("compare across dialects and spellings", () => {
    expect(compareTransforms(transform().trim(), transform().replace(/^\s+|\s+$/g, "")).relation).toBe("same");
    expect(
      compareTransforms(transform().replace(/["']/g, "$&$&"), transform().replaceAll("'", "''").replaceAll('"', '""'))
        .relation,
    ).toBe("same");
    expect(compareTransforms(transform().replace(/a$/g, ""), replacing("python", "a$", ""))).toMatchObject({
      input: "a\n",
    });
  });

  it("prove steps with swapped groups the same by their matches, and pass over one that never matches", () => {
    const swap = (pattern: RegExp) => transform().replace(pattern, "$2=$1");
    expect(compareTransforms(swap(/(\d+)=(\w+)/g), swap(/([0-9]+)=(\w\w*)/g)).relation).toBe("same");
    expect(compareTransforms(swap(/(\d+)=(\w+)/g), swap(/(\d+)=(\w+?)/g)).relation).toBe("different");
    expect(escaping.pipe(swap(/(.+)<(.+)/)).findCollision()).toBeUndefined();
  });
});

describe("refusals", () => {
  const start = transform().replaceAll("&", "&amp;");

  it.each([
    ["ReplacerManyMatches", () => start.replace(/\w+/g, (word) => word).findInput(/&(?!amp)/)],
    ["ReplacerArguments", () => start.replace(/a/g, (match, offset) => match + offset)],
    ["GroupInLookaround", () => start.replace(/x(?=(a+))/g, "$1").findInput(/&(?!amp)/)],
    ["BytesAndCharacters", () => start.replace(/./g, "").replace({ dialect: "pcre", source: "a" }, "").findInput(/a/)],
    ["MatchStartReset", () => start.replace({ dialect: "pcre", source: "a\\Kb" }, "").findInput(/&$/)],
    ["TemplateOutOfOrder", () => start.replace(/^(\w+)=(\w+)$/, "$2=$1").findCollision()],
  ])("%s names the step to blame", (kind, ask) => {
    expect(refusalOf(ask)).toMatchObject({
      kind,
      index: 1,
      name: "UnsupportedError",
      reason: expect.stringMatching(/^step 2: /),
    });
  });

  it("still find a witness for a step that has no transducer", () => {
    expect(start.replace(/(\w+) \1/g, "<").findInput(/</, { input: /^[^<]*$/ })?.output).toBe("<");
    expect(refusalOf(() => start.replace(/(\w+) \1/g, "$1").findInput(/&$/)).index).toBe(1);
  });

  it("give no proof where only the engine's own matcher has the matches", () => {
    // After an empty match, Java goes on inside a surrogate pair.
    const chain = replacing("java", "", "-");
    expect(chain.apply("😀")).toBe("-\ud83d-\ude00-");
    expect(refusalOf(() => chain.findInput(/^$/)).index).toBe(0);
  });

  it("reject wrong arguments", () => {
    expect(() => transform().replaceAll(/a/, "")).toThrow(/needs a pattern with the g flag/);
    expect(() => transform().replace(/a/, 1 as never)).toThrow(ArgumentError);
    expect(() => transform().pipe({} as never)).toThrow(ArgumentError);
    expect(() => transform().findInput("a" as never)).toThrow(ArgumentError);
    expect(() => replacing("rust", "a", "").apply("\ud800")).toThrow(ArgumentError);
    expect(() => replacing("python", "a", "\\1")).toThrow(PatternError);
  });

  it("leave a template's unknown groups to be listed", () => {
    expect(templateOf({ kind: "replace", pattern: { dialect: "go", source: "(a)" }, replacement: "-$1_x" })).toEqual([
      "-",
      { kind: "unknown", name: "1_x", effect: "empty", start: 1, end: 5 },
    ]);
  });
});
