import { expect, test } from "vitest";
import { Scanner } from "../../../src/smt/script/scanner.js";
import { Scope } from "../../../src/smt/script/scope.js";
import { readSort, sortParameter } from "../../../src/smt/script/sort-reader.js";
import { Source } from "../../../src/smt/script/source.js";

test.each([
  ["(RegEx String)", "RegLan"],
  ["(Pattern String)", "RegLan"],
  ["(Patterns String)", "(Seq RegLan)"],
  ["(Pattern Int)", "(RegEx Int)"],
])("the sort %s is %s", (text, sort) => {
  const scope = new Scope();
  scope.sorts.add("Pattern", { arity: 1, template: `(RegEx ${sortParameter(0)})` });
  scope.sorts.add("Patterns", { arity: 1, template: `(Seq (RegEx ${sortParameter(0)}))` });
  expect(readSort(new Scanner(new Source(text)), scope)).toBe(sort);
});
