import { branchesOf, factorsOf, type Part } from "../../../engine/parts/part.js";
import type { PartBuilder } from "./builder.js";

/** Branches are compared in pairs only up to this many. */
const MAX_MERGED_BRANCHES = 32;

/** The union of cases that a rewrite has told apart, with what they still share written once: p x s | p y s = p (x|y) s. */
export function either(build: PartBuilder, cases: readonly Part[]): Part {
  const distinct = [...new Set(cases)].filter((part) => part !== build.nothing);
  if (distinct.length <= 1) return build.union(distinct);
  const sequences = distinct.map(factorsOf);
  const [model] = sequences;
  const shortest = sequences.reduce((least, items) => Math.min(least, items.length), Infinity);
  const agreeAt = (index: number): boolean => sequences.every((items) => items.at(index) === model.at(index));
  let suffix = 0;
  while (suffix < shortest && agreeAt(-1 - suffix)) suffix++;
  let prefix = 0;
  while (prefix + suffix < shortest && agreeAt(prefix)) prefix++;
  const middles = sequences.map((items) => build.concat(items.slice(prefix, items.length - suffix)));
  const middle = build.union(mergeClasses(build, middles.flatMap(branchesOf)));
  return build.concat([...model.slice(0, prefix), middle, ...model.slice(model.length - suffix)]);
}

/** p [x] s | p [y] s = p [xy] s, where x and y are not plain letters: `ab|ac` is as its author wants it. */
function mergeClasses(build: PartBuilder, branches: readonly Part[]): readonly Part[] {
  if (branches.length > MAX_MERGED_BRANCHES) return branches;
  const merged: Part[] = [];
  for (const branch of branches) {
    const joins = merged.map((earlier) => joinAtOneClass(build, factorsOf(earlier), factorsOf(branch)));
    const index = joins.findIndex((join) => join !== undefined);
    if (index < 0) merged.push(branch);
    else merged[index] = joins[index] as Part;
  }
  return merged;
}

function joinAtOneClass(build: PartBuilder, left: readonly Part[], right: readonly Part[]): Part | undefined {
  if (left.length !== right.length) return undefined;
  build.budget.tick(left.length);
  const place = left.findIndex((item, index) => item !== right[index]);
  if (place < 0 || place !== left.findLastIndex((item, index) => item !== right[index])) return undefined;
  const [x, y] = [left[place], right[place]];
  if (x.kind !== "chars" || y.kind !== "chars" || x.set.size + y.set.size <= 6) return undefined;
  return build.concat(left.with(place, build.union([x, y])));
}
