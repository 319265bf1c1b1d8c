import { describe, expect, it } from "vitest";
import {
  ArgumentError,
  ClassUnicode,
  Hir,
  LookSet,
  Properties,
  parse,
  parseAst,
  printAst,
  utf8Sequences,
  visitAst,
  visitHir,
} from "../../src/syntax/index.js";

const calls: Record<string, (value: never) => unknown> = {
  printAst,
  "Hir.repetition": Hir.repetition,
  "Hir.capture": Hir.capture,
  "a class's union": (value) => ClassUnicode.empty().union(value),
  "a class's equals": (value) => ClassUnicode.empty().equals(value),
  "LookSet's union": (value) => LookSet.empty().union(value),
  "LookSet's intersect": (value) => LookSet.full().intersect(value),
  "LookSet's subtract": (value) => LookSet.full().subtract(value),
  "LookSet's equals": (value) => LookSet.full().equals(value),
  "Properties.union": (value) => Properties.union([value]),
  "Utf8Sequence's matches": (value) => [...utf8Sequences(0, 9)][0].matches(value),
};

describe("an argument of the wrong type", () => {
  it.each(Object.keys(calls))("to %s is an ArgumentError", (name) => {
    for (const value of [undefined, null, 1, "a", { kind: "unicode" }, { span: {} }]) {
      expect(() => calls[name](value as never)).toThrow(ArgumentError);
    }
  });

  it.each([undefined, null, { leave: 1 }])("as the visitor %j is an ArgumentError", (visitor) => {
    expect(() => visitAst(parseAst("a"), visitor as never)).toThrow(ArgumentError);
    expect(() => visitHir(parse("a"), visitor as never)).toThrow(ArgumentError);
  });

  it("as the options of Hir.dot is an ArgumentError", () => {
    expect(() => Hir.dot(null as never)).toThrow(ArgumentError);
  });
});
