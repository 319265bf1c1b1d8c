// A table is a list of rows `{ names, set }`. The first name is the one by which a difference finds its base.
import assert from "node:assert/strict";
import { IntervalSet } from "../../src/core/interval-set.ts";

/** A map from each key to the union of the ranges that come with it. */
export function setsByKey(keyedRanges) {
  const ranges = new Map();
  for (const [key, range] of keyedRanges) ranges.get(key)?.push(range) ?? ranges.set(key, [range]);
  return new Map([...ranges].map(([key, list]) => [key, IntervalSet.fromRanges(list)]));
}

/** The rows of a `CaseTable`, from a map that takes characters to their canonical forms. */
export function caseRows(canonicalForms) {
  const changes = new Map([...canonicalForms].filter(([from, to]) => from !== to));
  for (const to of changes.values()) assert(!changes.has(to), `the canonical form ${to} has another of its own`);
  const sets = setsByKey([...changes].map(([from, to]) => [to - from, { start: from, end: from }]));
  return [...sets].sort(([a], [b]) => a - b).map(([offset, set]) => ({ names: [String(offset)], set }));
}

/** The rows of a full case mapping. A name is the distance to the first character of the result, and then the others. */
export function mappingRows(simple, special) {
  const results = new Map([...[...simple].map(([from, to]) => [from, [to]]), ...special]);
  const keyed = [...results].map(([from, [to, ...tail]]) => {
    assert(from <= 0xffff ? to <= 0xffff : from >> 10 === to >> 10, `${from} does not keep its high surrogate`);
    return [[to - from, ...tail].join(" "), { start: from, end: from }];
  });
  return [...setsByKey(keyed)].filter(([name]) => name !== "0").map(([name, set]) => ({ names: [name], set }));
}

/** The set of the row that has this name. */
export function setNamed(rows, name) {
  return rows.find((row) => row.names.includes(name))?.set;
}
