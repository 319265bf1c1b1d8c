import type { IntervalSet } from "../core/interval-set.js";
import type { Anchor } from "../engine/expression.js";
import type { OwnMatcher } from "./own-matcher.js";

/** A pattern as its author wrote it, in no dialect, with the rules by which its engine runs it. */
export interface PatternTree {
  /** The name under which the dialect is registered. */
  readonly dialect: string;
  readonly source: string;
  readonly flags: string;
  /** Follows the text piece by piece, so every span is exact. */
  readonly written: PatternNode;
  /**
   * What the engine runs, from which every meaning is derived. It is `written` itself unless the engine's compiler
   * rewrites patterns in a way that can show in a match. A node that stands for no one piece of text has an empty span.
   */
  readonly compiled: PatternNode;
  /** Gives what the engine would run for an edit of `written`, where `written` cannot stand for that itself. */
  readonly compile?: (written: PatternNode) => PatternNode;
  /** Present if the engine does something that no tree can say. It runs the pattern as written, and no edit of it. */
  readonly ownMatcher?: OwnMatcher;
  /** Groups are numbered from 1 to this. */
  readonly groupCount: number;
  /** The pattern reads UTF-16 code units, so its sets end at 0xFFFF. Otherwise it reads code points. */
  readonly codeUnits: boolean;
  /** A match must start where the search does. */
  readonly sticky: boolean;
  /**
   * Present if the engine sees that, after a failure, no match can start before the next of the `lines`, or that `none`
   * can. It then skips those places, which saves steps and changes no match.
   */
  readonly laterStarts?: "lines" | "none";
  /** The flags ask for every match. */
  readonly global: boolean;
  /** The characters that a text can have. */
  readonly alphabet: IntervalSet;
  readonly semantics: Semantics;
}

/** What engines do differently with one and the same tree. */
export interface Semantics {
  /** Whether the engine tries one path at a time, and so can be slow. */
  readonly backtracks: boolean;
  /**
   * What becomes of an iteration past a loop's least count that consumes nothing. It `fails`, or it counts and `exits` the
   * loop, or it `continues` until it comes to a state of the automaton where its path has been at this place already.
   */
  readonly emptyIteration: "fails" | "exits" | "continues";
  /**
   * Where an empty iteration `exits`: whether the last one that the least count requires does too. With `ifUnbounded`, a
   * loop with a greatest count is run as so many copies of its body, and no empty iteration ends it.
   */
  readonly exitsAtLeastCount?: "always" | "ifUnbounded";
  /** Whether each iteration of a loop starts with the groups inside it unset. */
  readonly clearsGroups: boolean;
  /** What a backreference to an unset group does. */
  readonly unsetReference: "matchesEmpty" | "fails";
  /**
   * How a search for every match keeps moving. After an empty match it `advances` a character, or it `retries` at the
   * same place for a match that is not empty. Or it `skips` each empty match that touches the match before it.
   */
  readonly emptyMatch: "advances" | "retries" | "skips";
}

/** Where a node is written: `source.slice(start, end)`. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** The way in which a part is matched. The body of a lookbehind is matched `behind`, from right to left. */
export type Direction = "ahead" | "behind";

/** The characters that a backreference which ignores case takes for the one that was captured. */
export type CaseFold = (code: number) => IntervalSet;

/** How a set was written. */
export type Notation =
  | { readonly form: "literal"; readonly code: number; readonly ignoreCase: boolean }
  | { readonly form: "dot"; readonly dotAll: boolean }
  | {
      readonly form: "shorthand";
      readonly name: "digit" | "space" | "word";
      readonly negated: boolean;
      /** Whether it is the ASCII class, apart from what ignoring case adds. */
      readonly ascii: boolean;
    }
  | { readonly form: "property"; readonly negated: boolean; readonly label?: string }
  | { readonly form: "class"; readonly negated: boolean; readonly ignoreCase: boolean };

/** An anchor, or Python's `$`, which holds at the end and before a line feed that ends the text. */
export type Assertion = Anchor | { readonly type: "lastLineEnd" };

/** A part of a pattern. Flags are already applied. Rust lets a tree be of any depth, and derived trees share nodes. */
export type PatternNode = Extent &
  (
    | { readonly kind: "chars"; readonly set: IntervalSet; readonly notation?: Notation }
    /** A class or property that holds strings. The body is a choice of them, the longest first. */
    | { readonly kind: "strings"; readonly body: PatternNode; readonly notation: Notation }
    | { readonly kind: "sequence"; readonly items: readonly PatternNode[] }
    /** The items are tried in order. */
    | { readonly kind: "choice"; readonly items: readonly PatternNode[] }
    | {
        readonly kind: "repeat";
        readonly body: PatternNode;
        readonly min: number;
        /** May be `Infinity`. */
        readonly max: number;
        /** A possessive repeat is a greedy one in an atomic group. */
        readonly greed: "greedy" | "lazy" | "possessive";
      }
    | {
        readonly kind: "capture";
        readonly body: PatternNode;
        readonly index: number;
        readonly name?: string;
        /** In a derived tree, text that the group holds in addition to what its body matches, before it. */
        readonly prefix?: readonly number[];
        /** In a tree that is derived to be expanded: where a backreference reads the group, it may hold only these texts. */
        readonly values?: readonly (readonly number[])[];
        /** In a derived tree, outside any lookaround: no loop clears the group, so it shows whether a match passed here. */
        readonly isMarker?: boolean;
      }
    /** A group that does not capture. */
    | {
        readonly kind: "group";
        readonly body: PatternNode;
        /** As written, such as `i-s`. */
        readonly flags: string;
        /** Present if it is one token, such as `\R`, whose meaning the body spells out. It says that meaning in words. */
        readonly label?: string;
        /** It stands around a whole pattern that has verbs, or that calls itself. */
        readonly isPattern?: boolean;
      }
    /** Flags that hold for the rest of the group, as written. It matches the empty string. */
    | { readonly kind: "flags"; readonly flags: string }
    /** Keeps the first match of its body, and never tries another. */
    | { readonly kind: "atomic"; readonly body: PatternNode }
    | { readonly kind: "look"; readonly body: PatternNode; readonly direction: Direction; readonly negated: boolean }
    | {
        readonly kind: "anchor";
        readonly anchor: Assertion;
        /** In a written tree, where the engine's anchor is only near to `anchor`: the lookarounds that it really is. */
        readonly definition?: PatternNode;
      }
    | {
        readonly kind: "backreference";
        /** The groups of that name or number. At most one of them is ever set. */
        readonly groups: readonly number[];
        readonly name?: string;
        readonly fold?: CaseFold;
        /** In a tree that is derived to be expanded: it fails unless it consumes something, or unless it does not. */
        readonly consumes?: boolean;
      }
    /** The first item where the group is set, and the second where it is not. */
    | { readonly kind: "conditional"; readonly group: number; readonly items: readonly [PatternNode, PatternNode] }
    /**
     * The second item where the first, a lookaround or an `inCall`, holds, and else the third. A negative lookaround that
     * fails leaves its captures to the third. A compiled tree has a choice in its place.
     */
    | { readonly kind: "lookConditional"; readonly items: readonly [PatternNode, PatternNode, PatternNode] }
    /** Matches the body of a group, or of the pattern for 0, from left to right. Afterwards all groups are as before. */
    | { readonly kind: "call"; readonly group: number; readonly name?: string }
    /** Holds where the innermost call is of one of these groups or, without them, inside any call. */
    | { readonly kind: "inCall"; readonly groups?: readonly number[] }
    /**
     * After its body, it takes away the last capture of the group `popped`, and fails if there is none. The group `index`
     * captures what lies between that capture and the body's match.
     */
    | {
        readonly kind: "balance";
        readonly body: PatternNode;
        readonly popped: number;
        readonly index?: number;
        readonly name?: string;
      }
    /**
     * `accept` ends the match here. When the matcher backtracks to one of the others, it gives up this starting place, and
     * goes on at the next (`prune`), at the verb's place (`skip`), or nowhere (`commit`). None is in a lookaround or a call.
     */
    | { readonly kind: "verb"; readonly verb: "accept" | "commit" | "prune" | "skip" }
    /** `\K`: the match is reported as starting here. It is in no lookaround. */
    | { readonly kind: "keep" }
    /** `\G`: holds where the search started, which is the end of the match before if there is one. */
    | { readonly kind: "searchStart" }
  );

/** The nodes of the given kinds. */
export type NodeOf<Kind extends PatternNode["kind"]> = Extract<PatternNode, { readonly kind: Kind }>;

/** Whether a node is one token, so that its children are not written in the pattern. */
export function isToken(node: PatternNode): boolean {
  return node.kind === "strings" || (node.kind === "group" && node.label !== undefined);
}

/** The groups that a backreference or a condition reads. */
export function groupsReadBy(node: PatternNode): readonly number[] {
  return node.kind === "backreference" ? node.groups : node.kind === "conditional" ? [node.group] : [];
}

const NO_CHILDREN: readonly PatternNode[] = [];

/** The nodes directly inside `node`, as they are written. */
export function childrenOf(node: PatternNode): readonly PatternNode[] {
  if ("items" in node) return node.items;
  return "body" in node ? [node.body] : NO_CHILDREN;
}

/** `root` and all that is inside it, once each, in the order in which they are written. A part that is not wanted is passed over whole. */
export function nodesOf(root: PatternNode, isWanted?: (node: PatternNode) => boolean): PatternNode[] {
  const seen = new Set<PatternNode>();
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) if (isWanted?.(children[i]) ?? true) pending.push(children[i]);
  }
  return [...seen];
}
