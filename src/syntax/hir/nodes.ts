// The makers of HIR nodes. They trust their arguments, and keep the invariants that `hir.ts` states.
import { joinBytes } from "../utf8.js";
import type { ClassBytes, ClassConstructors, ClassUnicode } from "./classes.js";
import type { Hir, HirLiteral } from "./hir.js";
import type { Look } from "./look.js";
import {
  captureProperties,
  classProperties,
  concatProperties,
  literalProperties,
  lookProperties,
  Properties,
  repetitionProperties,
} from "./properties.js";

/** The empty string. */
export function emptyNode(): Hir {
  return { kind: "empty", properties: Properties.draft() };
}

/** The bytes, which the node keeps without copying. */
export function literalNode(bytes: Uint8Array): Hir {
  return bytes.length === 0 ? emptyNode() : { kind: "literal", properties: literalProperties(bytes), bytes };
}

/** One member of the class. */
export function classNode(given: ClassUnicode | ClassBytes, classes: ClassConstructors): Hir {
  const only = given.literal();
  if (only) return literalNode(only);
  const members = given.isEmpty ? new classes.ClassBytes() : given;
  return { kind: "class", properties: classProperties(members), class: members };
}

/** An assertion. */
export function lookNode(look: Look): Hir {
  return { kind: "look", properties: lookProperties(look), look };
}

/** From `least` to `most` matches of `sub`. */
export function repetitionNode(sub: Hir, least: number, most: number | undefined, greedy: boolean): Hir {
  // Matching the empty string twice is the same as matching it once.
  const isZeroWidth = sub.properties.maximumLength === 0;
  const min = isZeroWidth ? Math.min(least, 1) : least;
  const max = isZeroWidth ? Math.min(most ?? 1, 1) : most;
  if (max === 0) return emptyNode();
  if (min === 1 && max === 1) return sub;
  return { kind: "repetition", properties: repetitionProperties(sub.properties, min, max), min, max, greedy, sub };
}

/** A capturing group. */
export function captureNode(sub: Hir, index: number, name: string | undefined): Hir {
  return { kind: "capture", properties: captureProperties(sub.properties), index, name, sub };
}

/** The items in a row. The node may keep the array. */
export function concatNode(items: readonly Hir[]): Hir {
  const subs = items.every(fitsInConcat) ? items : joinLiterals(flatten(items, "concat"));
  if (subs.length <= 1) return subs[0] ?? emptyNode();
  return { kind: "concat", properties: concatProperties(subs), subs };
}

/** The items, with each one of this kind replaced by its children. */
export function flatten(items: readonly Hir[], kind: "concat" | "alternation"): readonly Hir[] {
  if (items.every((item) => item.kind !== kind)) return items;
  return items.flatMap((item) => (item.kind === kind ? item.subs : item));
}

function fitsInConcat({ kind }: Hir, index: number, items: readonly Hir[]): boolean {
  if (kind === "literal") return index === 0 || items[index - 1].kind !== "literal";
  return kind !== "empty" && kind !== "concat";
}

/** The items without the empty ones, and with each run of literals as one. */
function joinLiterals(items: readonly Hir[]): Hir[] {
  const joined: Hir[] = [];
  let run: HirLiteral[] = [];
  const endRun = (): void => {
    if (run.length > 0) joined.push(run.length === 1 ? run[0] : literalNode(joinBytes(run.map(({ bytes }) => bytes))));
    run = [];
  };
  for (const item of items) {
    if (item.kind === "literal") {
      run.push(item);
    } else if (item.kind !== "empty") {
      endRun();
      joined.push(item);
    }
  }
  endRun();
  return joined;
}
