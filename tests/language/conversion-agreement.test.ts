// Conversions of random languages, held against the source and against the engines that they are written for.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CODE_POINTS, SCALAR_VALUES, SMT_CHARACTERS } from "../../src/core/characters.js";
import { Random } from "../../src/core/random.js";
import { canBeGiven } from "../../src/engine/domain.js";
import { fromGo, fromJs, fromPython, fromRust, fromSmt, Language } from "../../src/index.js";
import { languageOfChecks, passIn, VERDICTS } from "../support/engines.js";
import { fuzzSettings } from "../support/fuzz.js";
import { hostAccepts, hostMatches, patternsOver, textsOver } from "../support/js-patterns.js";
import { ExpressionGenerator, showExpression, THEMES } from "../support/random-expression.js";

const LIMITS = { timeoutMs: Infinity };

const wellFormed = (text) => text.isWellFormed();

/** Each target's result, that result read back, and the verdicts of the real engine where this test has one. */
const TARGETS = {
  js(language) {
    const regex = language.toRegExp(LIMITS);
    return { text: String(regex), back: fromJs(regex), run: (texts) => texts.map((text) => regex.test(text)) };
  },
  rust(language) {
    const text = language.toRust(LIMITS);
    // The WebAssembly build never gives memory back, so it is spared the long patterns.
    const run = text.length < 2000 ? (texts) => VERDICTS.rust(text, texts) : undefined;
    return { text, back: fromRust(text), run, takes: wellFormed };
  },
  go(language) {
    const text = language.toGo(LIMITS);
    return { text, back: fromGo(text), run: (texts) => VERDICTS.go(text, texts), takes: wellFormed };
  },
  python(language) {
    const text = language.toPython(LIMITS);
    return { text, back: fromPython(text) };
  },
  smt(language) {
    const text = language.toSmt(LIMITS);
    return { text, back: fromSmt(text) };
  },
  checks(language) {
    const checks = language.toChecks("portable", LIMITS);
    const run = (texts) => passIn("js", checks, texts);
    return { text: JSON.stringify(checks), back: languageOfChecks("rust", checks), run, takes: wellFormed };
  },
};

/** These languages are small, so each is converted within the default limits, and the result is proved. */
function check(target, language, label, texts, accepts = (text) => language.matches(text)): void {
  const {
    text,
    back,
    takes = () => true,
    run = (all) => all.map((each) => back.matches(each)),
  } = TARGETS[target](language);
  const message = `${label} became ${text.slice(0, 500)}`;
  const given = texts.filter(takes);
  const verdicts = run(given);
  expect(
    given.filter((probe, index) => verdicts[index] !== accepts(probe)),
    message,
  ).toEqual([]);
  expect(back.equals(language, LIMITS), message).toBe(true);
}

/** Patterns under the operations of `Language`, with a description. */
function combine(random, generator, alphabet, depth): [Language, string] {
  if (depth === 0) {
    const expression = random.below(5) ? generator.pattern(2) : generator.extended(2);
    return [Language.of(expression, alphabet), showExpression(expression)];
  }
  const [[left, leftText], [right, rightText]] = [depth - 1, 0].map((rest) =>
    combine(random, generator, alphabet, rest),
  );
  const [name, ...operands] = [
    ["and", right],
    ["or", right],
    ["minus", right],
    ["concat", right],
    ["not"],
    ["reverse"],
    ["repeat", random.below(2), [1, 2, undefined][random.below(3)]],
    ["withLength", 1, 3],
  ][random.below(8)];
  return [left[name](...operands), `(${name} ${leftText} ${operands[0] === right ? rightText : operands})`];
}

it("joins no halves of a character where the language cannot be given them", () => {
  const half = Language.of(fromJs(/^[^a]$/).expression, SCALAR_VALUES);
  expect(["bb", "😀"].map((text) => half.concat(half).toRegExp().test(text))).toEqual([true, false]);
});

describe.each(Object.keys(TARGETS))("conversion to %s", (target) => {
  describe.each(Object.entries(THEMES))("over %s", (_name, theme) => {
    const letters = theme.letters.map((code) => String.fromCodePoint(code));
    const texts = textsOver(letters, 3);

    it.each([
      ["patterns", 40, (_random, generator) => [generator.pattern(4)]],
      ["terms", 15, (_random, generator) => [generator.extended(4)]],
    ])("keeps the language of random %s", (_kind, cases, draw) => {
      const { seed, numRuns } = fuzzSettings(cases);
      const random = new Random(seed);
      for (let run = 0; run < numRuns; run++) {
        const [expression] = draw(random, new ExpressionGenerator(random, theme));
        check(target, Language.of(expression, CODE_POINTS), showExpression(expression), texts);
      }
    });

    it("keeps the language of random combinations", () => {
      const { seed, numRuns } = fuzzSettings(20);
      const random = new Random(seed);
      for (let run = 0; run < numRuns; run++) {
        const alphabet = [CODE_POINTS, CODE_POINTS, SCALAR_VALUES, SMT_CHARACTERS][random.below(4)];
        const [language, label] = combine(
          random,
          new ExpressionGenerator(random, theme),
          alphabet,
          1 + random.below(2),
        );
        const given = texts.filter((text) => canBeGiven(language.domain, text));
        check(target, language, label, given);
      }
    });
  });

  it("agrees with the RegExp that it was made from", () => {
    const atoms = ["k", "S", "é", "😀", ".", "[^k]", "\\w", "\\S", "[k-s]", "\\n", "^", "$", "\\b", "\\B"];
    const texts = textsOver(["k", "s", "\u212a", "É", "\n", "\u2028", "😀", "\ud83d"], 2).concat(
      "k😀k",
      "😀😀😀",
      "ks\nS",
    );
    const flagSets = fc.constantFrom("", "", "i", "m", "u", "iu", "msu", "y");
    for (const [source, flags] of fc.sample(fc.tuple(patternsOver(atoms, 2), flagSets), fuzzSettings(40))) {
      if (!hostAccepts(source, flags)) continue;
      check(target, fromJs(source, { flags }), `/${source}/${flags}`, texts, (text) =>
        hostMatches(source, flags, text),
      );
    }
  });

  it("keeps the language of Rust patterns", () => {
    const classes = ["k", "(?i:s)", "é", ".", "\\d", "\\s", "\\p{Greek}", "\\P{Lu}", "[^\\d\\n]", "[\\pN--5]", "\\r"];
    const anchors = ["^", "$", "\\b", "(?-u:\\b)", "(?-u:\\b{end})", "(?-u:\\b{start-half})", "(?R:^)", "(?R:$)"];
    const item = fc.tuple(
      fc.constantFrom(...classes, ...classes, ...anchors),
      fc.constantFrom("", "", "", "*", "?", "{2}"),
    );
    const pattern = fc.tuple(fc.constantFrom("", "(?i)", "(?m)"), fc.array(item, { minLength: 1, maxLength: 4 }));
    const texts = textsOver(["k", "ſ", "É", "ω", "٣", "\u{11de0}", "\r", "\n"], 2);
    const isInUnicode16 = (text) => !text.includes("\u{11de0}");
    for (const parts of fc.sample(pattern, fuzzSettings(8))) {
      const source = parts.flat(2).join("");
      // A portable pattern keeps the author's `\p`, which follows each engine's own version of Unicode.
      const keepsProperty = target === "checks" && /\\p/i.test(source);
      check(target, fromRust(source), source, keepsProperty ? texts.filter(isInUnicode16) : texts);
    }
  });
});
