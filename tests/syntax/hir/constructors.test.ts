import { describe, expect, it } from "vitest";
import {
  ArgumentError,
  ClassUnicode,
  Hir,
  hirToJson,
  LimitError,
  parse,
  printHir,
  visitHir,
} from "../../../src/syntax/index.js";
import { outline } from "../../support/rust-syntax.js";

const [a, b, ab] = ["a", "b", "ab"].map(Hir.literal);
const start = Hir.look("Start");

describe("the constructors", () => {
  it.each<[string, Hir]>([
    ["empty", Hir.literal("")],
    ["empty", Hir.concat([])],
    ["empty", Hir.repetition({ sub: a, min: 0, max: 0 })],
    ["bytes[]", Hir.fail()],
    ["bytes[]", Hir.alternation([])],
    ["bytes[]", Hir.class(ClassUnicode.empty())],
    ["'a'", Hir.class(new ClassUnicode([{ start: 0x61, end: 0x61 }]))],
    ["'a'", Hir.repetition({ sub: a, min: 1, max: 1 })],
    ["Start", Hir.repetition({ sub: start, min: 3 })],
    ["lazy{0,1}(Start)", Hir.repetition({ sub: start, min: 0, greedy: false })],
    ["capture2x('a')", Hir.capture({ sub: a, index: 2, name: "x" })],
    ["concat('ab' Start 'ba')", Hir.concat([a, Hir.empty(), Hir.concat([b, start, b]), a])],
    ["class[61 e9]", Hir.alternation([a, Hir.literal("é")])],
    ["bytes[61 ff]", Hir.alternation([a, Hir.literal([0xff])])],
    ["alternation('<c3><a9>' '<ff>')", Hir.alternation([Hir.literal("é"), Hir.literal([0xff])])],
    ["alternation('a' 'ab' 'b')", Hir.alternation([Hir.alternation([a, ab]), b])],
    ["concat(Start class[61-62])", Hir.alternation([Hir.concat([start, a]), Hir.concat([start, b])])],
    ["class[0-10ffff]", Hir.dot()],
    ["bytes[0-9 b-c e-ff]", Hir.dot({ unicode: false, except: [10, 13] })],
  ])("give %s", (expected, hir) => {
    expect(outline(hir)).toBe(expected);
  });

  it("copy the caller's bytes and lists", () => {
    const bytes = Uint8Array.of(0x61);
    const subs = [Hir.literal(bytes), start];
    const hir = Hir.concat(subs);
    bytes[0] = 0;
    subs.pop();
    expect(outline(hir)).toBe("concat('a' Start)");
  });

  it.each([
    () => Hir.literal("\ud800"),
    () => Hir.literal([256]),
    () => Hir.class([] as never),
    () => Hir.look("toString" as never),
    () => Hir.repetition({ sub: a, min: 2, max: 1 }),
    () => Hir.repetition({ sub: a, min: 2 ** 32 }),
    () => Hir.capture({ sub: a, index: 0 }),
    () => Hir.capture({ sub: a, index: 1, name: "x>|(" }),
    () => Hir.concat([{ kind: "empty" } as never]),
    () => Hir.dot({ unicode: false, except: [256] }),
  ])("refuse %s", (construct) => {
    expect(construct).toThrow(ArgumentError);
  });
});

describe("Hir.equals", () => {
  it("tells every difference apart", () => {
    const patterns = "() a b [ab] (?-u:[ab]) ^ $ a* a*? a+ a{0,2} b* (a) (?<x>a) (){0}(a) a^ a^a a|^".split(" ");
    for (const left of patterns) {
      expect(patterns.filter((right) => Hir.equals(parse(left), parse(right)))).toEqual([left]);
    }
  });

  it("does not unfold shared nodes", () => {
    const doubled = () => {
      let hir = Hir.dot();
      for (let level = 0; level < 100; level++) hir = Hir.repetition({ sub: Hir.concat([hir, hir]), min: 0 });
      return hir;
    };
    expect(Hir.equals(doubled(), doubled())).toBe(true);
  });
});

describe("printHir", () => {
  it.each([
    ["(?:a+)?", "(?:a+)?"],
    ["(?:é)+(?:ab){2}?", "é+(?:ab){2}?"],
    ["a(?:bc|)", "a(?:bc|(?:))"],
    ["(a){0}(?<x>b)", "(){0}(?P<x>b)"],
    [".[a&&b]", "[^\\n][a&&b]"],
    ["\\x1B\\u202E\\*[-a-cxy]", "\\x{1B}\\x{202E}\\*[\\-a-cxy]"],
    ["(?-u)a\\xFF+[a\\x80]\\b", "a(?-u:\\xFF)+(?-u:[a\\x80])(?-u:\\b)"],
  ])("prints %s as %s", (pattern, expected) => {
    expect(printHir(parse(pattern, { utf8: false }))).toBe(expected);
  });

  it("stops at the limit on a string's length", () => {
    const named = Hir.capture({ sub: a, index: 1, name: "x".repeat(10_000) });
    expect(() => printHir(Hir.concat(Array(2001).fill(named)))).toThrow(LimitError);
  });
});

it("visitHir gives each node with its parent", () => {
  const seen: string[] = [];
  visitHir(parse("(a)|b*"), { leave: (node, parent) => seen.push(`${node.kind} in ${parent?.kind}`) });
  expect(seen).toEqual([
    "literal in capture",
    "capture in alternation",
    "literal in repetition",
    "repetition in alternation",
    "alternation in undefined",
  ]);
});

it("hirToJson writes bytes, ranges and, on request, properties", () => {
  expect(JSON.parse(hirToJson(parse("é[ab]")))).toEqual({
    kind: "concat",
    subs: [
      { kind: "literal", bytes: [0xc3, 0xa9] },
      { kind: "class", class: { kind: "unicode", ranges: [{ start: 0x61, end: 0x62 }] } },
    ],
  });
  expect(JSON.parse(hirToJson(start, { properties: true })).properties).toMatchObject({ lookSet: ["Start"] });
});
