import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/core/limits.js";
import {
  componentsOf,
  digraphOf,
  distancesFrom,
  findPath,
  reachableFrom,
  reversed,
} from "../../../src/engine/graph/digraph.js";
import { fuzzSettings } from "../../support/fuzz.js";

const STATES = [0, 1, 2, 3, 4, 5, 6];

/** All distances, by Floyd and Warshall's algorithm. */
function allDistances(lists: number[][]): number[][] {
  const table = STATES.map((from) => STATES.map((to) => (from === to ? 0 : lists[from].includes(to) ? 1 : Infinity)));
  for (const via of STATES)
    for (const row of table) for (const to of STATES) row[to] = Math.min(row[to], row[via] + table[via][to]);
  return table;
}

test("each algorithm agrees with the table of all distances", () => {
  const graphs = fc.array(fc.array(fc.nat(6), { maxLength: 3 }), { minLength: 7, maxLength: 7 });
  const property = fc.property(graphs, (lists) => {
    const [graph, table, budget] = [digraphOf(lists, Number), allDistances(lists), new Budget()];
    expect(distancesFrom(graph, [0], budget).map((each) => each ?? Infinity)).toEqual(table[0]);
    const isLast = STATES.map((state) => state === 6);
    expect(reachableFrom(reversed(graph), isLast)).toEqual(table.map((row) => row[6] < Infinity));
    const edgesOf = (state: number) => lists[state].map((to) => ({ to }));
    expect(findPath(0, edgesOf, (state) => state === 6, budget)?.length ?? Infinity).toBe(table[0][6]);
    const components = componentsOf(graph, budget);
    const rank = STATES.map((state) => components.findIndex((component) => component.includes(state)));
    for (const from of STATES) {
      for (const to of STATES) {
        expect(rank[from] === rank[to]).toBe(table[from][to] + table[to][from] < Infinity);
        if (table[from][to] < Infinity) expect(rank[from]).toBeLessThanOrEqual(rank[to]);
      }
    }
  });
  fc.assert(property, fuzzSettings(100));
});
