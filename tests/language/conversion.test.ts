import { RRegex } from "rregex";
import { describe, expect, it } from "vitest";
import { CODE_POINTS, SCALAR_VALUES, SMT_CHARACTERS } from "../../src/core/characters.js";
import { fromJs, fromRust, fromSmt } from "../../src/index.js";
import { exampleBeyond } from "../../src/language/conversion.js";
import { ReBuilder } from "../../src/smt/index.js";

const raw = String.raw;
const limitOf = (work) => {
  try {
    return work();
  } catch (error) {
    return `${error.name} ${error.limit}`;
  }
};

describe("toRegExp", () => {
  it.each([
    [fromRust(raw`(?i)^\d+px$`), /^[^\P{Nd}\u{11DE0}-\u{11DE9}]+px$/iu],
    [fromRust(raw`(?i)привет`), /привет/iu],
    [fromRust(raw`\p{greek}\s`), /\p{Script=Greek}\p{space}/u],
    [fromRust(raw`(?-u)\bfor\b\d`), /\bfor\b\d/u],
    [fromRust("(?m)^a.$"), /(?<=^|\n)a[^\n](?=\n|$)/u],
    [fromRust("a/b|(?s:.)c"), /a\/b|.c/su],
    [fromJs(/^\p{Lt}\w+$/mu), /^\p{Lt}\w+$/mu],
    [fromJs("a(?i:b)|c", { whole: true }), /^(?:a[Bb]|c)$/],
    [fromJs(/^.{2,200}$/).and(/a/), /^(?=[\s\S]*a).{2,200}$/],
    [fromJs(/^\w+$/).minus(/^(if|for)$/), /^(?!(?:if|for)$)\w+$/],
    [fromJs(/a/).concat(/b/), /a.*b/s],
    [fromSmt('(re.++ (str.to_re "a") (re.comp (str.to_re "b")))'), /^a(?!b$)/u],
    [fromSmt('(re.* (re.diff re.allchar (re.range "a" "z")))'), /^[^a-z]*$/u],
  ])("writes case %#", (language, expected) => {
    expect(language.toRegExp()).toEqual(expected);
  });

  it("does not let the engine match inside a surrogate pair", () => {
    const language = fromRust(raw`(?-u:\B)`);
    expect([language.matches("a😀a"), language.toRegExp().test("a😀a")]).toEqual([false, false]);
  });

  it("keeps two lone surrogates apart", () => {
    const regex = fromSmt(raw`(re.union (str.to_re "\u{DBFF}") (str.to_re "\u{DC00}"))`).toRegExp();
    expect(["\udbff", "\udc00", "\udbff\udc00"].map((text) => regex.test(text))).toEqual([true, true, false]);
  });

  it("corrects Rust's \\w for the characters that Unicode 17 added", () => {
    const regex = fromRust(raw`^\w$`).toRegExp();
    expect(["é", "٣", "\u200d", "\u088f", "\u{323b0}"].map((text) => regex.test(text))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(regex.source.length).toBeLessThan(600);
  });

  it("counts whole characters in an SMT-LIB term that names none", () => {
    const twoOrMore = fromSmt('(re.++ (re.comp (str.to_re "")) (re.comp (str.to_re "")))');
    for (const language of [twoOrMore, twoOrMore.or(/^a$/)]) {
      expect(["😀", "😀b"].map((text) => language.toRegExp().test(text))).toEqual([false, true]);
    }
  });

  it("refuses what the engine cannot compile", () => {
    expect(limitOf(() => fromRust("a".repeat(70_000)).toRegExp())).toBe("LimitError regExpSize");
  });
});

describe("toRust", () => {
  it.each([
    [/^[^"]*$/, '^[^"]*$'],
    [/a.*b/, raw`a[^\n\r\u2028\u2029]*b`],
    [/"(?:\\[\s\S]|[^\\"])*"/, raw`"(?:\\(?s:.)|[^"\\])*"`],
    [/^[\s\S]{2}$/, raw`^(?:[\x00-\uFFFF]{2}|[^\x00-\uFFFF])$`],
    [/;[^;]{1,100}/, ";[^;]{1,100}"],
    [/\b(?:select|from)\b \w+/i, raw`(?i-u)\b(?:select|from)\b \w+`],
    [/\s/, raw`[\s\uFEFF--\x85]`],
    [/^\p{Script=Greek}\d$/u, raw`^\p{Script=Greek}[0-9]$`],
    [/😀/, "😀"],
    [/(?!a)[^b]c/, "[^ab]c"],
    [/(?<=\[)a+(?=\]|$)/, raw`\[a+(?:\]|$)`],
    [/a(?!b)/, "a(?:[^b]|$)"],
    [/\/\*(?:(?!\*\/)[\s\S])*\*\//, raw`/\*(?:[^*]|\*+[^*/])*\*+/`],
    [/(?:)/, "(?:)"],
    [/a(?=b)c/, raw`[^\s\S]`],
  ])("writes %s", (regex, expected) => {
    expect(fromJs(regex).toRust()).toBe(expected);
  });

  it("writes Boolean operations by way of an automaton", () => {
    expect(fromJs(/foo/).and(/bar/).toRust()).toBe("foo(?s:.)*bar|bar(?s:.)*foo");
    expect(
      fromJs(/^[a-z]+$/)
        .withLength(2, 5)
        .toRust(),
    ).toBe("^[a-z]{2,5}$");
  });

  it("counts an astral character as two code units, for every pair of bounds", () => {
    for (let min = 0; min <= 7; min++) {
      for (const max of [min, min + 1, min + 2, min + 5, ""]) {
        const language = fromJs(`<[^>]{${min},${max}}>`);
        expect(fromRust(language.toRust()).equals(language), `${min},${max}`).toBe(true);
      }
    }
  });

  it("is exact at the end of a long run of code units", () => {
    const regex = /<[^>]{1,100}>/;
    const converted = new RRegex(fromJs(regex).toRust());
    for (const run of ["😀".repeat(50), `a${"😀".repeat(49)}a`, `${"a😀".repeat(33)}a`, "a".repeat(100)]) {
      expect([converted.isMatch(`<${run}>`), converted.isMatch(`<${run}a>`)]).toEqual([true, false]);
    }
  });

  it("does not let an empty match inside a character hide a real one", () => {
    expect(new RRegex(fromJs(/aéb|\B/u).toRust()).isMatch("aéb")).toBe(true);
  });

  it("keeps to the crate's limits", () => {
    const nested = (levels) => fromJs(`${"(?:a".repeat(levels)}${"){2}".repeat(levels)}`);
    expect(() => fromRust(nested(83).toRust())).not.toThrow();
    expect(limitOf(() => nested(90).toRust())).toBe("LimitError nestingDepth");
    expect(limitOf(() => fromJs(/<.{1,200}>/).toRust())).toBe("LimitError maxStates");
    expect(fromJs(/<.{1,200}>/).toRust({ maxStates: 5_000_000 }).length).toBeGreaterThan(100_000);
    expect(fromJs("a{4294967295}").toRust()).toBe("a{4294967295}");
    expect(limitOf(() => fromJs("a{4294967296}").toRust())).toBe("LimitError repeatCount");
  });
});

describe("toSmt and fromSmt", () => {
  it.each([
    [fromJs(/^ab+$/), '(re.++ (str.to_re "a") (re.+ (str.to_re "b")))'],
    [fromRust("^[^a]{2,5}$"), '((_ re.loop 2 5) (re.diff re.allchar (str.to_re "a")))'],
    [fromJs(/a/).not(), '(re.comp (re.++ re.all (str.to_re "a") re.all))'],
    [fromJs(/^(?!if)[a-z]*$/), '(re.inter (re.comp (re.++ (str.to_re "if") re.all)) (re.* (re.range "a" "z")))'],
    [fromRust(raw`^"\\u0041\n$`), raw`(str.to_re "\u{22}\u{5C}u0041\u{A}")`],
    [fromRust(raw`\u{30000}`), "re.none"],
  ])("writes case %#", (language, expected) => {
    expect(language.toSmt()).toBe(expected);
  });

  it("binds a long term that is used twice", () => {
    const language = fromRust(raw`^\d-\d$`);
    expect(language.toSmt()).toMatch(/^\(let \(\(r1 .*\)\) \(re\.\+\+ r1 \(str\.to_re "-"\) r1\)\)$/);
    expect(fromSmt(language.toSmt()).equals(language)).toBe(true);
  });

  it("reads a Regex, and ranges over the characters of the theory", () => {
    const language = fromSmt(new ReBuilder().parse("re.allchar"));
    expect(["\u{2ffff}", "\u{30000}", "ab"].map((text) => language.matches(text))).toEqual([true, false, false]);
  });
});

describe("toDfa", () => {
  it("is minimal, and reads whole strings by code point", () => {
    expect([/a/, /^(?:a|aa)*b$/, /^😀$/].map((regex) => fromJs(regex).toDfa().stateCount)).toEqual([2, 2, 2]);
    const dfa = fromJs(/^..$/).toDfa();
    expect(["ab", "😀", "😀😀"].map((text) => dfa.accepts(text))).toEqual([true, true, false]);
  });
});

describe("exampleBeyond", () => {
  it("finds a string that the target cannot be given", () => {
    expect(exampleBeyond(fromJs(/^[a\ud800]$/), SCALAR_VALUES)).toBe("\ud800");
    expect(exampleBeyond(fromRust(raw`^x\u{30000}?$`), SMT_CHARACTERS)).toBe("x\u{30000}");
    expect(exampleBeyond(fromJs(/^😀$/), SCALAR_VALUES)).toBeUndefined();
    expect(exampleBeyond(fromRust("."), CODE_POINTS)).toBeUndefined();
  });
});

describe.each(["toRegExp", "toRust", "toSmt"])("%s on hard input", (method) => {
  it("writes no invisible character", () => {
    const language = fromJs("^\0\x1b\x7f\x85\u200b\u202e\u2028\u0301[\0\x1b\u202e\u{e0001}]$", { flags: "u" });
    expect(String(language[method]())).toMatch(/^[ -~]+$/);
  });

  it("takes a long chain of operations", () => {
    const [a, b] = [fromRust("^a$"), fromRust("^b$")];
    let language = a;
    for (let i = 0; i < 10_000; i++) language = language.concat(b);
    expect(String(language[method]())).toContain(`a${"b".repeat(10_000)}`);
  });

  it("takes or refuses a deep one", () => {
    const [a, b] = [fromRust("^a$"), fromRust("^b$")];
    let language = a;
    for (let i = 0; i < 10_000; i++) language = language.concat(b).repeat(2, 2);
    expect(limitOf(() => typeof language[method]())).toBe(method === "toSmt" ? "string" : "LimitError nestingDepth");
  });

  it("shares or refuses one that doubles at each step", () => {
    let language = fromRust("^[ab]$");
    for (let i = 0; i < 60; i++) language = language.concat(fromRust("^c$")).or(language.repeat(2, 2));
    expect(limitOf(() => typeof language[method]())).toBe(method === "toSmt" ? "string" : "LimitError stringLength");
  });

  it("keeps to maxStates", () => {
    const hard = fromJs(/^(?:(?!a[ab]{30}b)[ab])*$/).concat(/^c$/);
    expect(limitOf(() => hard[method]({ maxStates: 2000 }))).toBe("LimitError maxStates");
  });
});
