import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { positionAt } from "../../src/core/span.js";
import {
  astEquals,
  Hir,
  type ParseOptions,
  PatternError,
  parse,
  parseAst,
  printAst,
  printHir,
  visitAst,
} from "../../src/syntax/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { rustGarbage, rustPattern } from "../support/random-rust-pattern.js";
import { attempt } from "../support/rust-syntax.js";

const switches = "caseInsensitive multiLine dotMatchesNewLine crlf swapGreed octal emptyMinRange unicode utf8".split(
  " ",
);
const options: fc.Arbitrary<ParseOptions> = fc.record({
  ...Object.fromEntries(switches.map((name) => [name, fc.boolean()])),
  lineTerminator: fc.constantFrom(0x0a, 0x0a, 0, 0xff),
});

/** A well-formed pattern with a stretch replaced by garbage. The cut may split a surrogate pair. */
const damaged = fc
  .tuple(rustPattern, fc.nat(30), fc.nat(2), rustGarbage)
  .map(([pattern, at, removed, garbage]) => pattern.slice(0, at) + garbage.slice(-2) + pattern.slice(at + removed));
const anyText = fc.oneof(rustGarbage, damaged, rustPattern, fc.string());

describe("on any text", () => {
  it("the parser gives a tree with true positions that prints back, or a PatternError", () => {
    const property = fc.property(anyText, options, (pattern, given) => {
      const ast = attempt(() => parseAst(pattern, given));
      const spans = ast instanceof PatternError ? [ast.span] : [];
      if (!(ast instanceof PatternError)) visitAst(ast, { enter: (node) => spans.push(node.span) });
      const positions = spans.flatMap(({ start, end }) => [start, end]);
      expect(positions).toEqual(positions.map(({ offset }) => positionAt(pattern, Math.min(offset, pattern.length))));
      expect(spans.every(({ start, end }) => start.offset <= end.offset)).toBe(true);
      // Skipped white space and the zeros that lead an octal escape can keep two tokens apart, and are not printed.
      if (ast instanceof PatternError || /\(\?[\w-]*x.*[\s#]|\\0/s.test(pattern)) return;
      expect(astEquals(parseAst(printAst(ast), given), ast)).toBe(true);
    });
    fc.assert(property, fuzzSettings(800));
  });

  it("the translator gives a tree that survives printing, or a PatternError", () => {
    const property = fc.property(anyText, options, (pattern, given) => {
      const hir = attempt(() => parse(pattern, given));
      if (hir instanceof PatternError) return;
      expect(hir.properties.isUtf8 || !given.utf8).toBe(true);
      expect(Hir.equals(parse(printHir(hir), { utf8: given.utf8 }), hir)).toBe(true);
    });
    fc.assert(property, fuzzSettings(800));
  });
});
