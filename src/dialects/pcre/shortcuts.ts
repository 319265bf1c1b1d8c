// What PCRE2 works out about a pattern so as to run less of it.
import { LINE_FEED, NO_CHARACTERS } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import { childrenOf, groupsReadBy, nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import { VERTICAL_SPACE } from "./sets.js";

/** The last plain character that every match has, where all branches agree on it. */
export function requiredCharacterOf({ compiled }: PatternTree): IntervalSet | undefined {
  return fold<PatternNode, IntervalSet | undefined>(compiled, childrenOf, (node, sets) => {
    switch (node.kind) {
      case "chars":
        return node.notation?.form === "literal" || node.set.size === 1 ? node.set : undefined;
      case "choice":
      case "conditional":
        return sets.every((set) => set?.equals(sets[0] ?? NO_CHARACTERS)) ? sets[0] : undefined;
      case "repeat":
        return node.min > 0 ? sets[0] : undefined;
      case "look":
        return undefined;
      default:
        return sets.findLast(Boolean);
    }
  });
}

/** Where every branch starts with `.*` or `^`, a search that fails at one place skips the rest of the line, or of the text. */
export function laterStartsOf(written: PatternNode): PatternTree["laterStarts"] {
  const kinds = openingsOf(written);
  if (kinds?.has("lines")) return kinds.has("none") ? undefined : "lines";
  return kinds?.has("none") ? "none" : undefined;
}

/** Whether a search tries only its first place. */
export function isAnchored({ written, sticky }: PatternTree): boolean {
  return sticky || openingsOf(written)?.has("lines") === false;
}

/** What the branches start with, if each starts with `^`, with `.*` that stops at the end of a line, or with one that does not. */
function openingsOf(written: PatternNode): ReadonlySet<"anchored" | "lines" | "none"> | undefined {
  const nodes = nodesOf(written);
  if (nodes.some(({ kind }) => kind === "verb")) return undefined;
  const read = new Set(nodes.flatMap(groupsReadBy));
  const kinds = new Set<"anchored" | "lines" | "none">();
  const pending = [written];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "choice") pending.push(...node.items);
    else if (node.kind === "sequence" && node.items.length > 0)
      pending.push(node.items.find(({ kind }) => kind !== "flags") ?? node.items[0]);
    else if (node.kind === "group" || (node.kind === "capture" && !read.has(node.index))) pending.push(node.body);
    else if (node.kind === "anchor" && node.anchor.type === "textStart") kinds.add("anchored");
    else if (node.kind !== "repeat") return undefined;
    else if (node.body.kind !== "chars") {
      if (node.min === 0) return undefined;
      pending.push(node.body);
    } else if (node.body.notation?.form !== "dot" || node.min > 0 || node.max < Infinity) return undefined;
    else kinds.add(node.body.notation.dotAll ? "none" : "lines");
  }
  return kinds;
}

/**
 * The characters with which a part may go on, whether it may also consume nothing, and whether it may start with `$`. It is
 * `undefined` if PCRE2 cannot tell.
 */
type Onset = { readonly set: IntervalSet; readonly isOptional: boolean; readonly hasEnd: boolean } | undefined;

const END: Onset = { set: NO_CHARACTERS, isOptional: false, hasEnd: false };

/** The repeats of one character that never give any back: by their author's `+`, or because nothing after them could take it. */
export function possessiveRepeatsOf({ compiled }: PatternTree): ReadonlySet<PatternNode> {
  const onsets = new Map<PatternNode, Onset>();
  fold(compiled, childrenOf, onsetOf, onsets);
  const repeats = new Set<PatternNode>();
  const seen = new Set<PatternNode>();
  const pending: [node: PatternNode, next: Onset][] = [[compiled, END]];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const [node] = top;
    let [, next] = top;
    if (seen.has(node)) continue;
    seen.add(node);
    if (node.kind === "repeat" && node.body.kind === "chars") {
      // It does not compare a class in brackets with `$`.
      const isKnown = next && !(next.hasEnd && node.body.notation?.form === "class");
      if (node.greed === "possessive" || (isKnown && !next?.set.overlaps(node.body.set))) repeats.add(node);
      continue;
    }
    // PCRE2 does not look past the end of a group that repeats.
    if (node.kind === "repeat" && node.max > 1) next = undefined;
    else if (node.kind === "atomic" || node.kind === "look") next = END;
    for (const child of childrenOf(node).toReversed()) {
      pending.push([child, next]);
      if (node.kind === "sequence") next = onsetOf(node, [onsets.get(child), next]);
    }
  }
  return repeats;
}

function onsetOf(node: PatternNode, parts: readonly Onset[]): Onset {
  if (node.kind === "chars") return { set: node.set, isOptional: false, hasEnd: false };
  if (node.kind === "anchor") {
    const { type } = node.anchor;
    const set = type === "textEnd" ? NO_CHARACTERS : type === "lineEnd" ? LINE_FEED : VERTICAL_SPACE;
    return type.endsWith("End") ? { set, isOptional: false, hasEnd: true } : undefined;
  }
  if (!["sequence", "choice", "repeat", "capture", "group", "atomic", "flags"].includes(node.kind)) return undefined;
  const required = node.kind === "choice" ? -1 : parts.findIndex((part) => !part?.isOptional);
  const leading = required < 0 ? parts : parts.slice(0, required + 1);
  if (leading.includes(undefined)) return undefined;
  const isOptional = node.kind === "choice" ? parts.some((part) => part?.isOptional) : required < 0;
  return {
    set: IntervalSet.unionAll(leading.flatMap((part) => part?.set ?? [])),
    isOptional: isOptional || (node.kind === "repeat" && node.min === 0),
    hasEnd: leading.some((part) => part?.hasEnd),
  };
}
