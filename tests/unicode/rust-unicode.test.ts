import { RRegex } from "rregex";
import { describe, expect, test } from "vitest";
import { SCALAR_VALUES } from "../../src/core/characters.js";
import { IntervalSet } from "../../src/core/interval-set.js";
import { fullRustUnicode as full } from "../../src/unicode/full.js";
import * as groups from "../../src/unicode/index.js";
import { RustUnicode } from "../../src/unicode/rust-unicode.js";

/** The set of a class, by the real crate. */
function realSet(pattern: string): IntervalSet {
  const regex = new RRegex(pattern);
  const { "@variant": variant, "@values": values } = regex.syntax().kind;
  regex.free();
  if (variant === "Literal") return IntervalSet.of(Buffer.from(values[0]["@values"][0]).toString().codePointAt(0));
  const ranges = values[0]["@values"][0].ranges.map(({ start, end }) => ({
    start: start.codePointAt(0),
    end: end.codePointAt(0),
  }));
  return IntervalSet.fromRanges(ranges).intersect(SCALAR_VALUES);
}

const lookUp = (unicode: RustUnicode, query: string) => unicode.property(...query.split("="));

describe("against the real crate", () => {
  test.each([
    ..."L LC Cn Other gc=punct Any ASCII gc=Assigned Alpha Bidi_M Other_Math ExtPict Greek Zyyy scx=Latn".split(" "),
    ..."age=1.1 age=V6_3 age=16.0 gcb=LVT wb=ALetter sb=Sp isGreek".split(" "),
    ...["G r-e_ée k", "IS_Script=is latin", "cf", "sc", "lc"],
  ])("\\p{%s}", (query) => {
    expect(lookUp(full, query).bounds).toEqual(realSet(`\\p{${query}}`).bounds);
  });

  test.each(["digit", "space", "word"])("the Perl class %s", (kind) => {
    expect(full.perlClass(kind).bounds).toEqual(realSet(`\\${kind[0]}`).bounds);
  });

  test.each(["[k]", "[ǅß]", "[a-zΑ-Ω]", "\\p{Lu}", "\\p{Greek}", "[\\x00-\\x{2125}]"])(
    "case folding of %s",
    (pattern) => {
      expect(full.caseFold(realSet(pattern)).bounds).toEqual(realSet(`(?i)${pattern}`).bounds);
    },
  );
});

test.each([
  ["propertyNotFound", ["Foo", "Foo=L", "", "IsC", "Script", "InCB", "CWKCF", "word", "Sidetic", "__proto__", "L M N"]],
  [
    "valueNotFound",
    ["Cs", "Zzzz", "Hrkt", "gc=Greek", "gc=IsC", "age=NA", "age=17.0", "gcb=Other", "Alpha=y", "blk=ascii"],
  ],
])("%s", (failure, queries) => {
  for (const query of queries) expect(lookUp(full, query), query).toEqual({ failure });
});

describe("with some groups only", () => {
  const queries = {
    age: ["age=3.0"],
    bool: ["Alphabetic"],
    generalCategory: ["L", "gc=Lu", "Assigned"],
    script: ["Greek", "sc=Greek", "scx=Greek"],
    segment: ["gcb=CR", "wb=CR", "sb=CR"],
  };

  test.each(Object.entries(queries))("%s is needed, and is enough", (group, queries) => {
    const others = new RustUnicode(Object.values(groups).filter(({ name }) => name !== group));
    const alone = new RustUnicode(Object.values(groups).filter(({ name }) => name === group));
    for (const query of queries) {
      expect(lookUp(others, query)).toEqual({ failure: "missingGroup", group });
      expect(lookUp(new RustUnicode([]), query)).toEqual({ failure: "missingGroup", group });
      expect(lookUp(alone, query).bounds).toEqual(lookUp(full, query).bounds);
    }
  });

  test("case folding and \\w need their own groups", () => {
    const unicode = new RustUnicode([groups.bool, groups.generalCategory]);
    expect(unicode.caseFold(IntervalSet.of(0x61))).toEqual({ failure: "missingGroup", group: "caseFolding" });
    expect(unicode.perlClass("word")).toEqual({ failure: "missingGroup", group: "perl" });
  });

  test("\\d and \\s stand in for their properties, and the other way round", () => {
    const [properties, perl] = [new RustUnicode([groups.bool, groups.generalCategory]), new RustUnicode([groups.perl])];
    expect(properties.perlClass("digit").bounds).toEqual(perl.property("Nd").bounds);
    expect(properties.perlClass("space").bounds).toEqual(perl.property("White_Space").bounds);
  });
});
