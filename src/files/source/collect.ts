import type { SyntaxNode } from "@lezer/common";
import type { Dialect } from "../../dialects/registry.js";
import type { Use } from "../../lint/uses.js";
import type { FilePatterns, FindOptions, FoundPattern, UnresolvedPattern } from "../found.js";
import { firstIndex } from "../text/lines.js";
import { joinParts, type Part, readOnlyParts } from "../text/parts.js";
import { findLists, type Held, type ListRules } from "./lists.js";
import type { SourceFile } from "./source-file.js";

/** A place where code makes a pattern. */
export interface Site {
  /** The expression that gives the pattern's text. */
  readonly node: SyntaxNode;
  /** Either is `undefined` where it is known only at run time. */
  readonly parts: readonly Part[] | undefined;
  readonly flags: string | undefined;
  readonly uses: readonly Use[];
  /** Whether the code keeps the pattern as a value, as a list of rules does, and does not just run it. */
  readonly isHeld: boolean;
  /** Whether the code may take its text, or run it in a way that no use stands for. Then it is not rewritten. */
  readonly isShared?: boolean;
  readonly mayBeAnchored?: boolean;
}

/** What is needed of a language, besides its sites. */
export interface SourceLanguage extends ListRules {
  readonly dialect: Dialect;
  /** Finds valid syntax that the parser lacks, in the text around an error. A null character marks the error. */
  readonly parserGaps?: RegExp;
  /** Finds the text up to and with the first character of a literal, which after an error may be taken for an operator. */
  readonly literalStart?: RegExp;
  /** Finds, in a call that makes a pattern, that it is made from the text of another. */
  readonly takesText?: RegExp;
  /** How the code runs the items of an array, as far as it shows. */
  usesOfList?(array: SyntaxNode): readonly Use[];
}

const GAP_CONTEXT = 80;

/** The patterns and lists of a source file, given its sites in any order. */
export function collect(
  file: SourceFile,
  sites: readonly Site[],
  language: SourceLanguage,
  options: FindOptions,
): FilePatterns {
  const stumbles = file.nodesNamed("⚠");
  const lost = stumbles.length > 0 ? lostLiterals(file, language) : [];
  const errors = stumbles.filter(({ from }) => {
    const [before, after] = [Math.max(0, from - GAP_CONTEXT), from + GAP_CONTEXT];
    return !language.parserGaps?.test(`${file.text.slice(before, from)}\0${file.text.slice(from, after)}`);
  });
  // After an error the parser guesses, and may take a division for a literal. So no later literal of that line is read.
  const isInDoubt = (node: SyntaxNode) => {
    const { from, to } = (node.name !== "RegExp" && callAround(node)) || node;
    const error = errors[firstIndex(errors, (each) => each.from >= to) - 1];
    return (
      error !== undefined &&
      (error.to > from || (node.name === "RegExp" && !file.text.slice(error.to, from).includes("\n")))
    );
  };
  const parsed = sites.filter(({ node }) => !isInDoubt(node));
  const isTextReused = sites.some(({ node }) => language.takesText?.test(file.textOf(callAround(node) ?? node)));
  const patterns: FoundPattern[] = [];
  const held: Held[] = [];
  for (const { node, parts: own, flags, uses, isHeld, isShared, mayBeAnchored } of parsed.sort(
    (a, b) => a.node.from - b.node.from,
  )) {
    if (own === undefined || flags === undefined) continue;
    const parts = isShared || (isHeld && isTextReused) ? readOnlyParts(own) : own;
    const { dialect } = language;
    const place = { start: node.from, end: node.to, callStart: callAround(node)?.from };
    const pattern = { dialect, source: joinParts(parts), flags, uses, parts, mayBeAnchored, ...place };
    patterns.push(pattern);
    if (isHeld) held.push({ pattern, node });
  }
  const allUses = new Map(patterns.map((pattern) => [pattern, new Set(pattern.uses)]));
  const lists = findLists(file, held, language, options).map(({ array, members }) => {
    const uses = language.usesOfList?.(array) ?? [];
    for (const { pattern } of members) for (const use of uses) allUses.get(pattern)?.add(use);
    return members.map(({ pattern }) => (uses.length > 0 ? { ...pattern, uses } : pattern));
  });
  return {
    patterns: Array.from(allUses, ([pattern, uses]) => ({ ...pattern, uses: [...uses] })),
    lists,
    unresolved: [
      ...sites.flatMap(({ node, parts, flags }): UnresolvedPattern[] => {
        const place = { start: node.from, end: node.to };
        if (isInDoubt(node)) return [{ cause: "unparsed", ...place }];
        return parts === undefined || flags === undefined ? [{ cause: "dynamic", ...place }] : [];
      }),
      ...lost.map((start): UnresolvedPattern => ({ cause: "unparsed", start, end: start + 1 })),
    ].sort((a, b) => a.start - b.start),
    syntaxError: errors[0]?.from ?? lost[0],
  };
}

/** Where literals start that the parser did not take for such. */
function lostLiterals({ text, tree }: SourceFile, { literalStart }: SourceLanguage): number[] {
  return Array.from(
    literalStart ? text.matchAll(literalStart) : [],
    (found) => found.index + found[0].length - 1,
  ).filter((start) => !/String|Comment|RegExp|JSX|Hashbang/.test(tree.resolveInner(start, 1).name));
}

function callAround({ parent }: SyntaxNode): SyntaxNode | null | undefined {
  return parent?.name.startsWith("Arg") ? parent.parent : undefined;
}
