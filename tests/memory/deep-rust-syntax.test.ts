import { describe, expect, it } from "vitest";
import { readRust } from "../../src/dialects/rust/read.js";
import {
  astEquals,
  astToJson,
  extractPrefixes,
  extractSuffixes,
  Hir,
  hirToJson,
  parse,
  parseAst,
  printAst,
  printHir,
  translate,
} from "../../src/syntax/index.js";
import { notationOf } from "../support/literal-notation.js";
import { patternErrorOf } from "../support/rust-syntax.js";

const DEPTH = 100_000;
const options = { nestLimit: Infinity };
const nest = (open: string, core: string, close: string) => open.repeat(DEPTH) + core + close.repeat(DEPTH);
const count = (text: string, word: string) => text.split(word).length - 1;

describe("100,000 levels", () => {
  it.each([
    { name: "groups", open: "(", close: ")", kind: "capture", printed: nest("(", "a", ")") },
    { name: "classes", open: "[^", close: "]", kind: "bracketedClass", printed: "a" },
  ])("of $name work in every operation", ({ open, close, kind, printed }) => {
    const pattern = nest(open, "a", close);
    expect(patternErrorOf(() => parseAst(pattern)).kind).toBe("NestLimitExceeded");
    const [ast, other] = [pattern, nest(open, "b", close)].map((text) => parseAst(text, options));
    expect(printAst(ast)).toBe(pattern);
    expect(count(astToJson(ast), kind)).toBe(DEPTH);
    expect(astEquals(ast, other)).toBe(false);

    const hir = translate(pattern, ast, options);
    expect(printHir(hir)).toBe(printed);
    expect(count(hirToJson(hir), "capture")).toBe(hir.properties.explicitCaptures);
    expect(Hir.equals(hir, translate(pattern, ast, options))).toBe(true);
    expect([extractPrefixes(hir), extractSuffixes(hir)].map(notationOf)).toEqual(["a", "a"]);
    expect(readRust(pattern, options).body).toEqual(readRust("a").body);
  });

  it.each([
    { kind: "concat", open: "(?:.", close: ")" },
    { kind: "alternation", open: "(?:|", close: ")" },
  ])("flatten into one $kind within the default budget", ({ kind, open, close }) => {
    const hir = parse(nest(open, "a", close), options);
    expect([hir.kind, "subs" in hir && hir.subs.length]).toEqual([kind, DEPTH + 1]);
  });
});
