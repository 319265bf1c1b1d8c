import { describe, expect, it } from "vitest";
import { Nfa } from "../../src/automata/index.js";
import { Alphabet, CharRange } from "../../src/smt/index.js";

const edgeOn = (on) => Nfa.from({ states: 2, accepting: [1], transitions: [{ from: 0, to: 1, on }] });
const dotLabel = (on) => /label="((?:[^"\\\n]|\\["\\])*)"\];\n}/.exec(edgeOn(on).toDot())?.[1];
const mermaidLabel = (on) => /\|"(.*)"\| s1\n$/.exec(edgeOn(on).toMermaid())?.[1];
const fromDot = (label) => label.replace(/\\(.)/g, "$1").replaceAll("&amp;", "&");
const fromMermaid = (label) => label.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code));

describe("diagrams", () => {
  it("draws the start, the states and the edges", () => {
    expect(edgeOn("a").toDot()).toBe(`digraph {
  rankdir=LR;
  start [shape=point];
  start -> 0;
  0 [shape=circle];
  1 [shape=doublecircle];
  0 -> 1 [label="a"];
}
`);
    expect(edgeOn("a").toMermaid()).toBe(`flowchart LR
  start([start]) --> s0
  s0((0))
  s1(((1)))
  s0 -->|"a"| s1
`);
  });

  it.each([
    ["ε", undefined],
    ["\\u{3B5}", "ε"],
    ["Σ", CharRange.ALL],
    ["␣", " "],
    ["0-9", new CharRange("0", "9")],
    ["[ab]", "ab"],
    ["[^\\n]", Alphabet.from("\n").complement()],
    ["[\\-\\]\\^]", "]^-"],
    ["[acegikmo…] 13 ranges", "acegikmoqsuwy"],
  ])("labels an edge %s", (label, on) => {
    expect([fromDot(dotLabel(on)), fromMermaid(mermaidLabel(on))]).toEqual([label, label]);
  });

  it("keeps every character as text", () => {
    for (const code of [...Array(256).keys(), 0x2028, 0x202e, 0xd800, 0x2ffff]) {
      for (const on of [code, [code, 0x5c, 0x22]]) {
        expect(dotLabel(on)).toMatch(/^([ -%'-~␣]|&amp;)+$/);
        expect(mermaidLabel(on)).toMatch(/^(?!-)([-[\]^␣A-Za-z0-9]|#\d+;)+$/);
        expect(fromMermaid(mermaidLabel(on))).toBe(fromDot(dotLabel(on)));
      }
    }
  });
});
