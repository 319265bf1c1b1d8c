import { describe, expect, it } from "vitest";
import { CODE_POINTS } from "../../src/core/characters.js";
import { Random } from "../../src/core/random.js";
import { fromJs, fromRust, fromSmt, Language } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { isStringLike, naiveAccepts } from "../support/naive-matcher.js";
import { allTexts, ExpressionGenerator, showExpression, THEMES } from "../support/random-expression.js";

const whole = (source, flags = "") => fromJs(source, { flags, whole: true });
const shareOf = (samples, pattern) => samples.filter((text) => pattern.test(text)).length / samples.length;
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
    const everyRank = language.sample(100, { ...window, seed: run, unique: true, uniform: true });
    expect(everyRank.sort(), label).toEqual(members.toSorted());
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

  it("stops at paths that lead nowhere, however long the window, but not at a gap", () => {
    expect(whole("c|[ab]*(?=d)").count({ maxLength: 1e9, maxStates: 1000 })).toBe(1n);
    expect(whole("(?:a{50})*").count({ maxLength: 500 })).toBe(11n);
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

  it.each([
    whole(".{5}"),
    whole("\\w+\\s[a-z]+\\P{L}[^é][\\0-\\uffff]", "iu"),
    fromRust(String.raw`^\d+[^a][\w\x2d\u{2e}]\s(?i:\p{ascii}k)$`),
    fromJs(/a/).withLength(3),
  ])("keeps to printable ASCII where no more is named: case %#", (language) => {
    expect(language.sample(100, { seed: 1 }).join("")).toMatch(/^[ -~]+$/);
  });

  it.each([
    [whole("\\p{Emoji}", "u"), /\p{Emoji_Presentation}/u, /[\d#*]/],
    [whole("\\p{Sc}", "u"), /[^$]/, /\$/],
    [whole("\\p{L}", "u"), /[^a-z]/i, /[a-z]/],
    [whole("\\p{White_Space}", "u"), /[^ ]/, / /],
    [whole("[a-z\\p{Script=Tamil}]", "u"), /\p{Script=Tamil}/u, /[a-z]/],
    [whole("[\\w\\u4e00-\\u9fa5]"), /\p{Script=Han}/u, /\w/],
    [whole("[ -~\\u4e00-\\u9fa5]"), /\p{Script=Han}/u, /\w/],
    [whole("a|🚀"), /🚀/u, /a/],
    [whole("[a-z\\p{RGI_Emoji}]", "v"), /\p{Emoji}/u, /[a-z]/],
    [fromRust("^\\p{Nd}$"), /\D/, /\d/],
    [fromRust("^(?:\\d|\\p{Emoji})$").minus(/😀/u), /\p{Emoji_Presentation}/u, /\d/],
    [fromSmt('(re.union (re.range "a" "z") (re.range "\\u{5d0}" "\\u{5ea}"))'), /\p{Script=Hebrew}/u, /[a-z]/],
  ])("shows what a named class is for, and its ASCII too: case %#", (language, purpose, ascii) => {
    const samples = language.sample(600, { seed: 1 });
    expect(shareOf(samples, purpose)).toBeGreaterThan(0.4);
    expect(shareOf(samples, ascii)).toBeGreaterThan(0);
  });

  it("shows several scripts of a named class, and keeps them out of the text around it", () => {
    const samples = whole("\\p{L}.{5}", "u").sample(300, { seed: 1 });
    for (const script of ["Latin", "Greek", "Cyrillic", "Han"])
      expect(shareOf(samples, new RegExp(`^\\p{Script=${script}}`, "u"))).toBeGreaterThan(0.05);
    expect(shareOf(samples, /[ -~]{5}$/)).toBe(1);
  });

  const DAYS = "(?:0[1-9]|1\\d|2[0-8])";
  const MONTHS = "(?:0[1-9]|1[0-2])";
  const LEAP_YEARS = "(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)";
  it.each([
    [`\\d{4}-(?:02-29|${MONTHS}-${DAYS})`, /02-29$/],
    [`${LEAP_YEARS}-02-29|\\d{4}-${MONTHS}-${DAYS}`, /02-29$/],
    [`(?:${LEAP_YEARS}-02-29|\\d{4}-${MONTHS}-${DAYS})T\\d\\d(?:\\.\\d+)?Z`, /02-29T/],
    [`29\\.02\\.${LEAP_YEARS}|${DAYS}\\.${MONTHS}\\.\\d{4}`, /^29/],
  ])("gives 29 February a turn, and no more, in %s", (source, leapDay) => {
    const share = shareOf(whole(source).sample(2000, { seed: 1 }), leapDay);
    expect(share).toBeGreaterThan(0.005);
    expect(share).toBeLessThan(0.07);
  });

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

describe("sample with uniform", () => {
  const draw = (language, count, options) => language.sample(count, { seed: 1, uniform: true, ...options });

  it.each([
    ["lopsided branches", whole("a|[b-e]{2}|x[yz]{0,3}"), {}],
    ["strings that match in several ways", whole("a*a*|[ab]{0,2}a?"), { maxLength: 4 }],
    ["characters that read badly", whole("[a\\t\\u{e0001}\\ud800\\udc00]{2}|[\\udfff-\\ue001]", "u"), {}],
    ["a window and an alphabet", fromJs(/(?<!b)a/), { minLength: 2, maxLength: 3, alphabet: "abc" }],
  ])("draws each string equally often: %s", (_name, language, options) => {
    const members = [...language.and(options.alphabet ? /^[abc]*$/ : /(?:)/).strings(options)];
    const tally = new Map(members.map((text) => [text, 0]));
    for (const text of draw(language, 200 * members.length, options)) tally.set(text, tally.get(text) + 1);
    expect(tally.size).toBe(members.length);
    // Pearson's statistic has a mean of one less than the number of strings, and twice that as its variance.
    const statistic = [...tally.values()].reduce((sum, seen) => sum + (seen - 200) ** 2 / 200, 0);
    expect(statistic).toBeLessThan(members.length + 4 * Math.sqrt(2 * members.length));
  });

  it("is exact where the counts are far past what a number holds", () => {
    const samples = draw(whole("a[a-z]{300}|[bcd][a-z]{300}"), 400);
    expect(shareOf(samples, /^a/)).toBeCloseTo(0.25, 1);
    expect(shareOf(samples, /[a-m]$/)).toBeCloseTo(0.5, 1);
  });

  it("takes all of a finite language, and cuts an infinite one where the default draw does", () => {
    const longest = (samples) => Math.max(...samples.map((text) => text.length));
    expect(longest(draw(whole("a{1,1500}"), 30))).toBeGreaterThan(1200);
    expect(longest(draw(whole("b|a{40,}"), 200))).toBe(longest(whole("b|a{40,}").sample(200, { seed: 1 })));
  });

  it("goes past that cut for unique strings, which changes no later draw", () => {
    const used = whole("a*");
    expect(new Set(draw(used, 50, { unique: true })).size).toBe(50);
    expect(draw(used, 20)).toEqual(draw(whole("a*"), 20));
    expect(used.sample(20, { seed: 1 })).toEqual(whole("a*").sample(20, { seed: 1 }));
  });

  it("gives nothing for an empty window, and refuses what it cannot count", () => {
    expect(draw(whole("(?:abc)+"), 3, { minLength: 4, maxLength: 5 })).toEqual([]);
    expect(draw(whole("a+"), 3, { minLength: 4, maxLength: 2 })).toEqual([]);
    expect(draw(whole("a*(?=b)"), 3)).toEqual([]);
    expect(() => draw(whole("[ab]*a[ab]{40}"), 1, { maxStates: 5000 })).toThrow(/maxStates/);
    expect(() => draw(whole("a"), 1, { uniform: "yes" })).toThrow(/uniform must be true or false/);
  });
});
