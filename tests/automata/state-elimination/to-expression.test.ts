import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dfaOfTerm } from "../../../src/automata/from-term.js";
import { Dfa, Nfa } from "../../../src/automata/index.js";
import { expressionOfAutomaton } from "../../../src/automata/state-elimination/to-expression.js";
import { CODE_POINTS } from "../../../src/core/characters.js";
import { LimitError } from "../../../src/core/errors.js";
import { Budget } from "../../../src/core/limits.js";
import { readJs } from "../../../src/dialects/js/read.js";
import { lower } from "../../../src/engine/lower.js";
import { TermStore } from "../../../src/engine/terms/store.js";
import { ReBuilder } from "../../../src/smt/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { naiveAccepts } from "../../support/naive-matcher.js";
import { definitions, naiveMember, verdicts } from "../../support/random-automata.js";
import { recipes } from "../../support/smt-terms.js";

function show(expression, inside = "union"): string {
  const { kind, set, items, body, min, max } = expression;
  if (kind === "chars") {
    if (set.equals(CODE_POINTS)) return ".";
    const ranges = set
      .ranges()
      .map(({ start, end }) => String.fromCodePoint(start, ...(end > start ? [0x2d, end] : [])));
    return set.size === 1 ? ranges[0] : `[${ranges.join("")}]`;
  }
  if (kind === "repeat") {
    const counts = min === max ? `{${min}}` : `{${min},${max < Infinity ? max : ""}}`;
    const text = show(body, kind) + ({ "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[counts] ?? counts);
    return inside === "repeat" ? `(${text})` : text;
  }
  const text = items.map((item) => show(item, kind)).join(kind === "union" ? "|" : "");
  return inside === "union" ? text : `(${text})`;
}

function minimalDfaOf(source: string): Dfa {
  const store = new TermStore(new Budget({ timeoutMs: Infinity }));
  return dfaOfTerm(store, lower(store, readJs(source, "su", true)), CODE_POINTS);
}

describe("an automaton as an expression", () => {
  it.each([
    "hello",
    "(ab)+",
    "[a-z][0-9a-z]*",
    "[0-9]{4}(-[0-9]{2}){2}",
    "-?[0-9]+(,[0-9]+)?",
    "([0-9]{1,3},){3}[0-9]{1,3}",
    "https?://[a-z]+",
    "a{2,500}",
    ".*abc",
    ".*abc.*",
    ".*a.{8}",
  ])("gives back %s from its minimal DFA", (source) => {
    expect(show(expressionOfAutomaton(minimalDfaOf(source), new Budget({ timeoutMs: Infinity })))).toBe(source);
  });

  it("keeps the language of any NFA", () => {
    const property = fc.property(definitions, (definition) => {
      const expression = expressionOfAutomaton(Nfa.from(definition), new Budget());
      expect(verdicts((word) => naiveAccepts(expression, word))).toBe(
        verdicts((word) => naiveMember(definition, word)),
      );
    });
    fc.assert(property, fuzzSettings(200));
  });

  it("goes from a Regex and back to a simple equivalent one", () => {
    const property = fc.property(recipes, ({ build }) => {
      const re = new ReBuilder();
      const term = build(re);
      const back = Nfa.fromRegex(term).toRegex(re);
      expect([back.isSimple, back.distinguishingWord(term)]).toEqual([true, undefined]);
    });
    fc.assert(property, fuzzSettings(300));
  });

  it("leaves the words that are no SMT-LIB strings out of a Regex", () => {
    expect(`${minimalDfaOf("a|b\\u{30000}").toRegex()}`).toBe('(str.to_re "a")');
  });

  it("refuses a language whose every expression is huge", () => {
    const states = [...Array(30).keys()];
    const transitions = states.flatMap((from) => states.map((to) => ({ from, to, on: 30 * from + to })));
    expect(() => Dfa.from({ states: 30, accepting: [0], transitions }).toRegex()).toThrow(LimitError);
  });
});
