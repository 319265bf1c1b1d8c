import type { Budget } from "../../core/limits.js";
import { Heap } from "../../engine/search/heap.js";
import { mostReadable, penaltyOf } from "../../engine/terms/readability.js";
import { EPSILON, type Graph, incomingEdges } from "../graph/graph.js";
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
  const { componentOf, statesInOrder } = stronglyConnectedComponents(graph);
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

/** Kosaraju's algorithm, on a graph whose states are all reachable. No edge leads to an earlier component in the order. */
function stronglyConnectedComponents(graph: Graph): { componentOf: Int32Array; statesInOrder: number[] } {
  const nextEdge = graph.offsets.slice();
  const visited = new Uint8Array(graph.accepting.length);
  const finished: number[] = [];
  visited[graph.initial] = 1;
  for (const path = [graph.initial]; path.length > 0; ) {
    const state = path[path.length - 1];
    if (nextEdge[state] === graph.offsets[state + 1]) {
      finished.push(path.pop() as number);
      continue;
    }
    const target = graph.targets[nextEdge[state]++];
    if (visited[target] === 0) path.push(target);
    visited[target] = 1;
  }

  const { offsets, sources } = incomingEdges(graph);
  const componentOf = new Int32Array(finished.length).fill(-1);
  const statesInOrder: number[] = [];
  for (const root of finished.reverse()) {
    if (componentOf[root] >= 0) continue;
    componentOf[root] = root;
    for (let at = statesInOrder.push(root) - 1; at < statesInOrder.length; at++) {
      for (let edge = offsets[statesInOrder[at]]; edge < offsets[statesInOrder[at] + 1]; edge++) {
        if (componentOf[sources[edge]] >= 0) continue;
        componentOf[sources[edge]] = root;
        statesInOrder.push(sources[edge]);
      }
    }
  }
  return { componentOf, statesInOrder };
}
