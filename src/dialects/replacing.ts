// What a dialect's programming language does with strings, beside matching them.
import type { IntervalSet } from "../core/interval-set.js";
import { type Extent, nodesOf, type PatternTree } from "../pattern/tree.js";
import type { CaseMapping } from "../unicode/case-mapping.js";

/** A part of a template that stands for text of the input. Its extent is its place in the template. */
export type Reference = Extent &
  (
    | {
        /** The first of the groups that took part in the match, or else nothing. Group 0 is the match. */
        readonly kind: "group";
        readonly groups: readonly number[];
      }
    /** All the text before the match, or all after it. */
    | { readonly kind: "before" | "after" }
    /** It names a group that the pattern lacks. The engine writes it as it stands, writes nothing, or raises an error. */
    | { readonly kind: "unknown"; readonly name: string; readonly effect: "literal" | "empty" | "error" }
  );

/** A replacement as it is read: plain texts and references, in order. */
export type Template = readonly (string | Reference)[];

/** How a dialect's programming language replaces, trims and maps case. */
export interface Replacing {
  /** Whether its strings are made of UTF-16 code units. Otherwise they are made of code points. */
  readonly codeUnits: boolean;
  /** Reads the template that goes with a pattern. Throws a `PatternError` if it is invalid with any groups. */
  readTemplate(template: string, tree: PatternTree): Template;
  /** Reads the template that goes with a plain text to find. Without this, such a template is plain text too. */
  readPlainTemplate?(template: string): Template;
  /** Whether a replacement of all matches takes only a pattern whose flags ask for all. */
  readonly needsGlobalFlag?: boolean;
  /** What its method for trimming removes. Without this, a step must say what to trim. */
  whitespace?(): IntervalSet;
  /** What its methods for lower and upper case do. Without this, such steps are refused. */
  caseMapping?(to: "lower" | "upper"): CaseMapping;
}

/** Splits a template at each match of `syntax`, which has the `g` flag, and has `read` say what that stands for. */
export function splitTemplate(
  template: string,
  syntax: RegExp,
  read: (found: RegExpExecArray, extent: Extent) => string | Reference | Template,
): Template {
  const pieces: Template[number][] = [];
  let end = 0;
  for (const found of template.matchAll(syntax)) {
    pieces.push(template.slice(end, found.index));
    end = found.index + found[0].length;
    pieces.push(...[read(found, { start: found.index, end })].flat());
  }
  return [...pieces, template.slice(end)].filter((piece) => piece !== "");
}

/** The groups of a pattern that have a name, by name. */
export function groupsByName({ written }: PatternTree): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const node of nodesOf(written)) {
    if (node.kind === "capture" && node.name) groups.set(node.name, [...(groups.get(node.name) ?? []), node.index]);
  }
  return groups;
}

/** The reference to the group of a number or a name, which has `effect` if the pattern lacks that group. */
export function referenceTo(
  group: number | string,
  tree: PatternTree,
  extent: Extent,
  effect: "literal" | "empty" | "error",
): Reference {
  const groups = typeof group === "string" ? groupsByName(tree).get(group) : group <= tree.groupCount && [group];
  return groups ? { ...extent, kind: "group", groups } : { ...extent, kind: "unknown", name: String(group), effect };
}
