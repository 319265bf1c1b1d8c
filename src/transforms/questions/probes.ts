import { CODE_POINTS } from "../../core/characters.js";
import { partitionBy } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { mostReadable, penaltyOf } from "../../engine/terms/readability.js";
import { placesOf } from "../../pattern/places.js";
import { Samples } from "../../pattern/samples.js";
import { nodesOf } from "../../pattern/tree.js";
import type { Chain } from "../operation.js";

const MAX_PROBES = 6000;
/** So many of a pattern's sets are told apart, and so many of its matches are tried. */
const MAX_SETS = 12;
const MAX_SAMPLES = 8;

/** Texts to try where nothing can be proved, the shortest first. They are made of what the steps tell apart, match and write. */
export function probesOf(chain: Chain, budget: Budget): string[] {
  const parts = new Set<string>();
  for (const operation of chain) {
    if (operation.kind === "case") for (const letter of "aA") parts.add(letter);
    else if (operation.kind === "trim") parts.add(String.fromCodePoint(mostReadable(operation.set) ?? 0));
    else {
      const { tree, replacement } = operation;
      const sets = nodesOf(tree.written).flatMap((node) => (node.kind === "chars" ? node.set : []));
      budget.tick(64 * sets.length);
      for (const part of partitionBy(CODE_POINTS, sets.slice(0, MAX_SETS)))
        parts.add(String.fromCodePoint(mostReadable(part)));
      const samples = new Set(new Samples(tree.written).through(placesOf(tree.written)[0]));
      for (const sample of [...samples].slice(0, MAX_SAMPLES)) parts.add(sample);
      if (typeof replacement !== "function")
        for (const piece of replacement) if (typeof piece === "string") parts.add(piece);
    }
  }
  for (const letter of "a b") parts.add(letter);
  parts.delete("");
  const letters = [...parts].filter((part) => part.length === 1 && penaltyOf(part.charCodeAt(0)) <= 1);
  const texts = new Set([...joinsOf([...parts], budget), ...joinsOf(letters.slice(0, 3), budget)]);
  return [...texts].sort((a, b) => a.length - b.length);
}

/** Texts that are joined from some parts, those of few parts first. */
function joinsOf(parts: readonly string[], budget: Budget): Set<string> {
  const texts = new Set([""]);
  for (const text of texts) {
    if (texts.size >= MAX_PROBES / 2) break;
    budget.tick(parts.length * (4 + text.length));
    for (const part of parts) texts.add(text + part);
  }
  return texts;
}
