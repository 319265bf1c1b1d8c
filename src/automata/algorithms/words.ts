import type { Budget } from "../../core/limits.js";
import { componentsOf, EPSILON } from "../../engine/graph/digraph.js";
import { Heap } from "../../engine/search/heap.js";
import { mostReadable, penaltyOf } from "../../engine/terms/readability.js";
import type { Graph } from "../graph/graph.js";
import { trim } from "../graph/trim.js";

/** A word, linked from its last character back. */
interface LinkedWord {
  readonly length: number;
  readonly penalty: number;
  readonly last: number;
  readonly before: LinkedWord | undefined;
}

const EMPTY_WORD: LinkedWord = { length: 0, penalty: 0, last: 0, before: undefined };

/** `prefix`, then the character that reads best on `edge`. */
function extend(prefix: LinkedWord, { labels, sets }: Graph, edge: number): LinkedWord {
  if (labels[edge] === EPSILON) return prefix;
  const last = mostReadable(sets[labels[edge]]);
  return { length: prefix.length + 1, penalty: prefix.penalty + penaltyOf(last), last, before: prefix };
}

function spell(prefix: LinkedWord): number[] {
  const word: number[] = [];
  for (let link = prefix; link.before; link = link.before) word.push(link.last);
  return word.reverse();
}

function isBetter(left: LinkedWord, right: LinkedWord): boolean {
  return left.length === right.length ? left.penalty < right.penalty : left.length < right.length;
}

/** The shortest word that reads best, by Dijkstra's search. */
export function shortestWord(graph: Graph, budget: Budget): number[] | undefined {
  const best = new Map([[graph.initial, EMPTY_WORD]]);
  const queue = new Heap<[state: number, LinkedWord]>((left, right) => isBetter(left[1], right[1]));
  queue.push([graph.initial, EMPTY_WORD]);
  for (let next = queue.pop(); next; next = queue.pop()) {
    const [state, prefix] = next;
    if (best.get(state) !== prefix) continue;
    if (graph.accepting[state]) return spell(prefix);
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      budget.tick(4);
      const [target, longer] = [graph.targets[edge], extend(prefix, graph, edge)];
      const known = best.get(target);
      if (known && !isBetter(longer, known)) continue;
      best.set(target, longer);
      queue.push([target, longer]);
    }
  }
  return undefined;
}

/** A longest word, `undefined` if there is no word, or `"infinite"`. It takes linear time, even with ε-cycles. */
export function longestWord(untrimmed: Graph, budget: Budget): number[] | undefined | "infinite" {
  const graph = trim(untrimmed, budget);
  const components = componentsOf(graph, budget);
  const [statesInOrder, componentOf] = [components.flat(), new Int32Array(graph.accepting.length)];
  for (const [index, component] of components.entries()) for (const state of component) componentOf[state] = index;
  // Only ε-edges may lie inside a component, so all its states have the same longest way in.
  const longestInto: (LinkedWord | undefined)[] = new Array(statesInOrder.length).fill(undefined);
  let longest: LinkedWord | undefined;
  for (const state of statesInOrder) {
    const prefix = longestInto[componentOf[state]] ?? EMPTY_WORD;
    if (graph.accepting[state] && prefix.length > (longest?.length ?? -1)) longest = prefix;
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      budget.tick(4);
      const component = componentOf[graph.targets[edge]];
      if (component === componentOf[state] && graph.labels[edge] !== EPSILON) return "infinite";
      const longer = extend(prefix, graph, edge);
      if (longer.length > (longestInto[component]?.length ?? 0)) longestInto[component] = longer;
    }
  }
  return longest && spell(longest);
}
