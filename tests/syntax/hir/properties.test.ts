import { describe, expect, it } from "vitest";
import { LookSet, Properties, parse, reverseLook } from "../../../src/syntax/index.js";

const propertiesOf = (pattern: string) => parse(pattern, { utf8: false }).properties;
const plain = (properties: Properties) => ({ ...properties, ...JSON.parse(JSON.stringify(properties)) });

describe("Properties", () => {
  it.each<[string, object]>([
    ["", { minimumLength: 0, maximumLength: 0, isLiteral: false, staticExplicitCaptures: 0 }],
    ["aé", { minimumLength: 3, maximumLength: 3, isLiteral: true, isAlternationLiteral: true }],
    [".{2,3}|a", { minimumLength: 1, maximumLength: 12 }],
    ["a+", { minimumLength: 1, maximumLength: undefined }],
    ["ab|[a&&b]", { minimumLength: undefined, maximumLength: undefined }],
    [`a${"{4294967295}".repeat(40)}`, { minimumLength: 2 ** 64, maximumLength: undefined }],
    ["x(?:ab|cd)", { isLiteral: false, isAlternationLiteral: true }],
    ["(ab)|cd", { isAlternationLiteral: false, explicitCaptures: 1, staticExplicitCaptures: undefined }],
    ["(a)(b)|(c(d))+", { explicitCaptures: 4, staticExplicitCaptures: 2 }],
    ["(a)?", { staticExplicitCaptures: undefined }],
    ["(?-u:\\xC3\\xA9)", { isUtf8: true }],
    ["a|(?-u:\\xC3)+", { isUtf8: false }],
    ["^\\ba\\B.$", { lookSetPrefix: ["Start", "WordUnicode"], lookSetSuffix: ["End"] }],
    ["^a|^b$|^", { lookSet: ["Start", "End"], lookSetPrefix: ["Start"], lookSetSuffix: [] }],
    ["(?:^a$)*", { lookSetPrefix: [], lookSetPrefixAny: ["Start"], lookSetSuffixAny: ["End"] }],
  ])("of %s", (pattern, expected) => {
    expect(plain(propertiesOf(pattern))).toMatchObject(expected);
  });

  it("have a union that is those of an alternation", () => {
    expect(Properties.union(["^(a)", "bcd$"].map(propertiesOf))).toEqual(propertiesOf("^(a)|bcd$"));
    expect(plain(Properties.union([]))).toMatchObject({ minimumLength: undefined, lookSetPrefix: [], isUtf8: true });
  });
});

describe("looks", () => {
  it("reverse by trading start for end", () => {
    expect(LookSet.full().size).toBe(18);
    for (const look of LookSet.full()) {
      expect(reverseLook(look)).toBe(look.replace(/Start|End/, (side) => (side === "End" ? "Start" : "End")));
    }
  });

  it("form immutable sets", () => {
    const left = new LookSet(["End", "Start"]);
    const right = LookSet.empty().insert("End").insert("WordAscii");
    expect([...left.union(right)]).toEqual(["Start", "End", "WordAscii"]);
    expect([...left.intersect(right)]).toEqual(["End"]);
    expect(left.subtract(right).equals(left.remove("End"))).toBe(true);
    expect([left.equals(right), left.contains("End"), left.isEmpty, LookSet.empty().isEmpty]).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  it.each([
    ["containsAnchor", /^(Start|End)/],
    ["containsAnchorHaystack", /^(Start|End)$/],
    ["containsAnchorLine", /LF$/],
    ["containsAnchorLF", /^(Start|End)LF$/],
    ["containsAnchorCRLF", /CRLF$/],
    ["containsWord", /^Word/],
    ["containsWordAscii", /Ascii/],
    ["containsWordUnicode", /Unicode/],
  ] as const)("answer %s", (predicate, names) => {
    for (const look of LookSet.full()) expect(new LookSet([look])[predicate]()).toBe(names.test(look));
  });
});
