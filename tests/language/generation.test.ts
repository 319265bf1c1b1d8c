import { describe, expect, it } from "vitest";
import { CODE_POINTS } from "../../src/core/characters.js";
import { Random } from "../../src/core/random.js";
import { fromJs, fromRust, Language } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { isStringLike, naiveAccepts } from "../support/naive-matcher.js";
import { allTexts, ExpressionGenerator, showExpression, THEMES } from "../support/random-expression.js";

const whole = (source, flags = "") => fromJs(source, { flags, whole: true });
const take = (count, iterable) => {
  const items = [];
  for (const item of iterable) if (items.push(item) === count) break;
  return items;
};

it.each(Object.keys(THEMES))("counts, lists and samples as brute force does, over %s", (name) => {
  const { seed, numRuns } = fuzzSettings(150);
  const random = new Random(seed);
  const letters = THEMES[name].letters.toSorted((a, b) => a - b);
  const overLetters = whole(`[${letters.map((code) => `\\u{${code.toString(16)}}`).join("")}]*`, "u");
  const texts = allTexts(letters, 3).filter(isStringLike);
  for (let run = 0; run < numRuns; run++) {
    const expression = new ExpressionGenerator(random, THEMES[name]).language(1);
    const language = Language.of(expression, CODE_POINTS).and(overLetters);
    const window = { minLength: random.below(3), maxLength: 1 + random.below(3) };
    const fits = (text) => text.length >= window.minLength && text.length <= window.maxLength;
    const members = texts
      .filter((text) => fits(text) && naiveAccepts(expression, text))
      .map((text) => String.fromCodePoint(...text));
    const label = showExpression(expression);
    expect([...language.strings(window)], label).toEqual(members);
    expect(language.count(window), label).toBe(BigInt(members.length));
    expect(language.withLength(window.minLength, window.maxLength).count(), label).toBe(BigInt(members.length));
    expect(language.sample(100, { ...window, seed: run, unique: true }).sort(), label).toEqual(members.toSorted());
    expect(
      language.sample(5, { ...window, seed: run }).filter((text) => members.includes(text)),
      label,
    ).toHaveLength(members.length && 5);
    if (language.isFinite()) expect(language.count({ maxLength: 5000 }), label).toBe(language.count());
    else expect(language.withLength(60).isEmpty(), label).toBe(false);
  }
});

describe("count", () => {
  it.each([
    [whole("a|a|a?a"), 2n],
    [whole("[0-9a-f]{32}"), 16n ** 32n],
    [whole(".", "su"), 0x110000n],
    [fromRust("(?s)^.$"), 0x110000n - 0x800n],
    [whole("..", "s"), 0x10000n ** 2n],
    [whole("a*"), "infinite"],
    [whole("b|a*").minus(/^a*$/), 1n],
  ])("counts strings, not ways to match: case %#", (language, expected) => {
    expect(language.count()).toBe(expected);
  });
});

describe("strings", () => {
  it("is lazy, jumps over gaps, and can be walked twice", () => {
    const strings = whole("(?:a{50})*b?").strings();
    expect(take(4, strings).map((text) => text.length)).toEqual([0, 1, 50, 51]);
    expect(take(2, strings)).toEqual(["", "b"]);
  });

  it("ends where an open loop leads nowhere", () => {
    expect([...whole("c|a*(?=b)").strings()]).toEqual(["c"]);
  });
});

describe("sample", () => {
  it("gives one result for a seed, whatever was asked before", () => {
    const make = () => whole("(?=.*\\d)(?:[a-c]{3}|\\d{2})+");
    const used = make();
    used.sample(200, { seed: 9 });
    expect(used.sample(20, { seed: 1 })).toEqual(make().sample(20, { seed: 1 }));
    expect(used.sample(20, { seed: 2 })).not.toEqual(make().sample(20, { seed: 1 }));
  });

  it("spreads over lengths and branches", () => {
    const samples = whole("cat|dog|日本|x{40}y*|[0-9]{1,5}").sample(600, { seed: 1 });
    expect(samples).toEqual(expect.arrayContaining(["cat", "dog", "日本", "x".repeat(40)]));
    expect(
      whole("cat|dog|\\d+")
        .sample(100, { seed: 1 })
        .filter((text) => /^[cd]/.test(text)).length,
    ).toBeGreaterThan(10);
    expect(new Set(samples.filter((text) => /\d/.test(text)).map((text) => text.length)).size).toBe(5);
  });

  it.each([whole(".{5}"), whole("\\w+\\s\\p{L}+", "iu"), fromRust(String.raw`^\d+[^a]$`), fromJs(/a/)])(
    "keeps to printable ASCII where it can: case %#",
    (language) => {
      expect(language.sample(100, { seed: 1 }).join("")).toMatch(/^[ -~]+$/);
    },
  );

  it("goes beyond it where it must", () => {
    expect(whole("[^\\0-\\x7f]\\n").sample(20, { seed: 1 }).join("")).toMatch(/^(?:[^\0-\x7f\p{C}]\n){20}$/u);
    expect(whole("..").sample(5, { seed: 1, maxLength: 1 }).join("")).toMatch(/^[\u{10000}-\u{10ffff}]{5}$/u);
    expect(whole("\\ud800", "u").sample(2)).toEqual(["\ud800", "\ud800"]);
    expect(new Set(whole(".").sample(500, { seed: 1, unique: true })).size).toBe(500);
  });

  it("takes an alphabet as a string or a pattern", () => {
    expect(new Set(whole(".{4}", "u").sample(50, { seed: 1, alphabet: "x😀" }).join(""))).toEqual(new Set("x😀"));
    expect(new Set(whole("[^a]{4}").sample(50, { seed: 1, alphabet: /[a-c]/ }).join(""))).toEqual(new Set("bc"));
    expect(whole("a").sample(1, { alphabet: "b" })).toEqual([]);
  });

  it("meets twenty lookaheads without their product", () => {
    const source = `^${[..."abcdefghijklmnopqrst"].map((letter) => `(?=.*${letter})`).join("")}.{20,30}$`;
    const samples = fromJs(source).sample(5, { seed: 1 });
    expect(samples.filter((text) => new RegExp(source).test(text))).toHaveLength(5);
    expect(fromJs(source).sample(5, { seed: 1 })).toEqual(samples);
  });

  it.each([/^(?!.*([a-z]).*\1)[a-z]{10}$/, /^(?!.*([a-z]).*\1)(?:[a-z]{5}){2,}$/])(
    "gives up on lengths that %s lacks",
    (pattern) => {
      expect(
        fromJs(pattern)
          .sample(5, { seed: 1 })
          .filter((text) => pattern.test(text)),
      ).toHaveLength(5);
    },
  );

  it("refuses more than memory should hold", () => {
    expect(() => whole("a{4294967295}").sample(1)).toThrow(expect.objectContaining({ name: "LimitError" }));
  });
});
