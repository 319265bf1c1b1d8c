// Seeded random scripts of equalities between uses of declared functions. About half are unsat.
import { seededDraw } from "../../support/random-scripts.mjs";

/** A script with one `check-sat`. Its sort is a declared one, an enumeration, `String` or `Int`. */
export function randomEqualityScript(seed) {
  const draw = seededDraw(seed);
  const pick = (items) => items[draw(items.length)];
  const [sort, declaration, constants] = pick([
    ["U", "(declare-sort U 0)", []],
    ["E", "(declare-datatypes ((E 0)) (((e0) (e1) (e2))))", ["e0", "e1"]],
    ["String", "", ['"a"', '"abc"', "(str.++ a b)"]],
    ["Int", "", ["0", "1", "(+ a 1)"]],
  ]);
  const term = (depth) =>
    depth === 0 || draw(3) === 0
      ? pick(["a", "b", "c", "a", "b", "c", ...constants])
      : pick([() => `(f ${term(depth - 1)})`, () => `(f ${term(0)})`, () => `(g ${term(0)} ${term(0)})`])();
  const atom = () => (draw(6) ? `(= ${term(draw(3))} ${term(draw(2))})` : `(p ${term(1)})`);
  const literal = () => (draw(5) < 2 ? `(not ${atom()})` : atom());
  const clause = () =>
    pick([literal, () => `(or ${literal()} ${literal()})`, () => `(or ${literal()} (and ${atom()} ${atom()}))`])();
  const lines = [
    `(set-logic ALL) ${declaration}`,
    ...["a", "b", "c"].map((name) => `(declare-const ${name} ${sort})`),
    `(declare-fun f (${sort}) ${sort}) (declare-fun g (${sort} ${sort}) ${sort}) (declare-fun p (${sort}) Bool)`,
    ...Array.from({ length: 8 + draw(12) }, () => `(assert ${clause()})`),
  ];
  return { text: `${lines.join("\n")}\n(check-sat)\n` };
}
