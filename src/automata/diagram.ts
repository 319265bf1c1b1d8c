import type { Interval, IntervalSet } from "../core/interval-set.js";
import { type Budget, checkStringLength } from "../core/limits.js";
import { EPSILON } from "../engine/graph/digraph.js";
import { escapeOf, isPrintable } from "../smt/values/escapes.js";
import type { Graph } from "./graph/graph.js";

/** A class with more ranges than this is cut short. */
const MAX_SHOWN_RANGES = 8;

// Every character outside ASCII is escaped, so the signs ε, Σ, ␣ and … never stand for themselves.
const NAMES: Readonly<Record<number, string>> = { 9: "\\t", 10: "\\n", 13: "\\r", 32: "␣", 92: "\\\\" };

function showCharacter(code: number): string {
  return NAMES[code] ?? (isPrintable(code) ? String.fromCharCode(code) : escapeOf(code));
}

function showRange({ start, end }: Interval): string {
  const [first, last] = [start, end].map((code) => showCharacter(code).replace(/^[-[\]^]/, "\\$&"));
  return start === end ? first : `${first}${end > start + 1 ? "-" : ""}${last}`;
}

/** A set as `a`, `0-9`, `[A-Fa-f]`, `[^\n]` or `Σ`, whichever is shortest. Negation and Σ refer to `alphabet`. */
function showSet(set: IntervalSet, alphabet: IntervalSet): string {
  if (set.size === 1) return showCharacter(set.bounds[0]);
  const rest = alphabet.subtract(set);
  if (rest.isEmpty) return "Σ";
  const negated = rest.bounds.length < set.bounds.length;
  const ranges = (negated ? rest : set).ranges();
  const shown = ranges.slice(0, MAX_SHOWN_RANGES).map(showRange).join("");
  if (!negated && ranges.length === 1 && set.size > 2) return shown;
  const opening = negated ? "[^" : "[";
  return ranges.length > MAX_SHOWN_RANGES ? `${opening}${shown}…] ${ranges.length} ranges` : `${opening}${shown}]`;
}

/** How one diagram language writes each part. */
interface Notation {
  opening(initial: number): string[];
  state(state: number, accepting: boolean): string;
  edge(source: number, target: number, label: string): string;
  /** Makes a label plain text between double quotes. */
  escape(label: string): string;
  readonly closing: readonly string[];
}

/** Graphviz, which reads backslash sequences and HTML entities inside quoted labels. */
export const DOT: Notation = {
  opening: (initial) => ["digraph {", "  rankdir=LR;", "  start [shape=point];", `  start -> ${initial};`],
  state: (state, accepting) => `  ${state} [shape=${accepting ? "doublecircle" : "circle"}];`,
  edge: (source, target, label) => `  ${source} -> ${target} [label="${label}"];`,
  escape: (label) => label.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;"),
  closing: ["}"],
};

/** Mermaid, which reads HTML, Markdown and directives inside labels. All punctuation that could start them is encoded. */
export const MERMAID: Notation = {
  opening: (initial) => ["flowchart LR", `  start([start]) --> s${initial}`],
  state: (state, accepting) => (accepting ? `  s${state}(((${state})))` : `  s${state}((${state}))`),
  edge: (source, target, label) => `  s${source} -->|"${label}"| s${target}`,
  escape: (label) => label.replace(/^-|[!-,./:-@\\_`{-~]/g, (sign) => `#${sign.charCodeAt(0)};`),
  closing: [],
};

/** The source text of a diagram of `graph`. */
export function draw(graph: Graph, notation: Notation, budget: Budget): string {
  const lines = notation.opening(graph.initial);
  let length = 0;
  const write = (line: string): void => {
    budget.tick();
    length += line.length + 1;
    checkStringLength(length);
    lines.push(line);
  };
  const texts = new Map([[EPSILON, "ε"]]);
  for (const [state, accepting] of graph.accepting.entries()) write(notation.state(state, accepting));
  for (const state of graph.accepting.keys()) {
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      const label = graph.labels[edge];
      const text = texts.get(label) ?? notation.escape(showSet(graph.sets[label], graph.alphabet));
      texts.set(label, text);
      write(notation.edge(state, graph.targets[edge], text));
    }
  }
  return `${lines.concat(notation.closing).join("\n")}\n`;
}
