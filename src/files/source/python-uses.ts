// How a Python file runs the patterns that it compiles.
import type { SyntaxNode } from "@lezer/common";
import type { Use } from "../../lint/uses.js";
import { groupBy } from "../group.js";
import type { Site } from "./collect.js";
import { itemsOf, type SourceFile } from "./source-file.js";

/** For each function of `re` that runs a pattern, how it does, and the place of `flags` among its arguments. */
export const RUNNERS: ReadonlyMap<string, readonly [use: Use, flagsAt: number]> = new Map([
  ["search", ["first", 2]],
  ["match", ["start", 2]],
  ["fullmatch", ["whole", 2]],
  ["findall", ["all", 2]],
  ["finditer", ["all", 2]],
  ["split", ["all", 3]],
  ["sub", ["all", 4]],
  ["subn", ["all", 4]],
]);

/** A call that may run a compiled pattern, as `rule.regex.match(text)` and `re.match(rule.regex, text)` do. */
interface Run {
  readonly start: number;
  /** The names in the expression that gives the pattern. */
  readonly names: readonly string[];
  readonly method: string;
  /** Whether it is given a place to start at. */
  readonly isPlaced: boolean;
}

/** What a `for` goes through, the names that it binds, and the statement or comprehension in which they hold. */
interface Loop {
  readonly iterable: SyntaxNode;
  readonly targets: readonly string[];
  readonly scope: SyntaxNode;
}

/** A list that is run in several ways is checked in the first of these. */
const MOST_ANCHORED_FIRST: readonly Use[] = ["whole", "sticky", "start", "first", "all"];
/** A name is looked for only this far from the end of an expression, which keeps a long chain of calls linear. */
const NAME_REACH = 80;

/** Follows compiled patterns through the names that hold them, and through loops over their lists. */
export class PythonUses {
  readonly #file: SourceFile;
  readonly #runs: readonly Run[];
  /** The runs under the last name before their method, and under where they start. */
  readonly #runsOfName: ReadonlyMap<string | undefined, readonly Run[]>;
  readonly #runsAt: ReadonlyMap<number, readonly Run[]>;
  /** Whether the file takes the text of some pattern, or runs one from a given place. */
  readonly #mayShare: boolean;
  #loops: Map<string, { readonly loop: Loop }[]> | undefined;

  constructor(file: SourceFile, fullNameOf: (node: SyntaxNode | null) => string) {
    this.#file = file;
    this.#runs = file.nodesNamed("CallExpression").flatMap((call) => {
      const names = this.#namesIn(call.firstChild);
      const method = names.pop() ?? "";
      if (!RUNNERS.has(method)) return [];
      const items = itemsOf(call.getChild("ArgList"));
      if (fullNameOf(call.firstChild) === `re.${method}`)
        return { start: call.from, names: this.#namesIn(items[0]?.at(-1)), method, isPlaced: false };
      const isPlaced = names.length > 0 && items.length > 1 && !/^s(?:plit|ub)/.test(method);
      return { start: call.from, names, method, isPlaced };
    });
    this.#runsOfName = groupBy(this.#runs, ({ names }) => names.at(-1));
    this.#runsAt = groupBy(this.#runs, ({ start }) => start);
    this.#mayShare = /\.pattern\b/.test(file.text) || this.#runs.some((run) => run.isPlaced);
  }

  /** How the file runs the result of `compile`. It has no uses if the pattern's text goes into another. */
  ofCompiled(call: SyntaxNode): Pick<Site, "uses" | "isShared" | "mayBeAnchored"> {
    const { parent } = call;
    const file = this.#file;
    const holder = /(\w+)(?:\s*:[^=\n]+)?\s*=\s*$/.exec(file.text.slice(Math.max(0, call.from - 80), call.from))?.[1];
    let members = [""];
    let runs = this.#runsAt.get(call.from) ?? [];
    if (parent?.name === "MemberExpression") members = [file.textOf(parent.lastChild)];
    else if (holder !== undefined && parent?.name === "AssignStatement") {
      // One mention is the assignment.
      const mentions = file.membersOf(holder);
      runs = this.#runsOfName.get(holder) ?? [];
      if (mentions.length > 1)
        members = [...mentions.toSpliced(mentions.indexOf(""), 1), ...runs.map((run) => run.method)];
    }
    if (members.includes("pattern")) return { uses: [] };
    const isPlaced = (member: string) => runs.some((run) => run.isPlaced && run.method === member);
    // A search from a given place may start inside what one from 0 would match. A pattern that is handed on is searched for.
    const usesOf = (member: string): Use[] => {
      if (member === "match" || member === "fullmatch") return [member === "match" ? "sticky" : "whole"];
      return isPlaced(member) ? ["all", "sticky"] : ["all"];
    };
    const isHandedOn = members.includes("");
    return {
      uses: [...new Set([...new Set(members)].flatMap(usesOf))].sort(),
      mayBeAnchored: isHandedOn,
      isShared: isHandedOn ? this.#mayShare : isPlaced("fullmatch"),
    };
  }

  /** How the loops over a list run its items. */
  ofList(array: SyntaxNode): Use[] {
    const loops = this.#loopsOver(array);
    const isIn = ({ start, names }: Run, { scope, targets }: Loop) =>
      scope.from <= start && start < scope.to && targets.includes(names[0]);
    const uses = this.#runs
      .filter((run) => loops.some((loop) => isIn(run, loop)))
      .map(({ method, isPlaced }) => (isPlaced && method === "match" ? "sticky" : RUNNERS.get(method)?.[0]));
    return MOST_ANCHORED_FIRST.filter((use) => uses.includes(use));
  }

  /** The loops that go through a list where it is written, or through the name that it is assigned to. */
  #loopsOver(array: SyntaxNode): Loop[] {
    let outer = array;
    for (; outer.parent && !outer.name.endsWith("Statement"); outer = outer.parent) {
      const loop = outer.prevSibling?.name === "in" && this.#loopAt(outer.prevSibling);
      if (loop) return [loop];
    }
    const holder = outer.name === "AssignStatement" ? this.#namesIn(outer.firstChild).at(-1) : undefined;
    this.#loops ??= groupBy(
      this.#file.nodesNamed("in").flatMap((keyword) => {
        const loop = this.#loopAt(keyword);
        return loop ? this.#namesIn(loop.iterable).map((name) => ({ name, loop })) : [];
      }),
      ({ name }) => name,
    );
    return this.#loops.get(holder ?? "")?.map(({ loop }) => loop) ?? [];
  }

  /** The loop that an `in` belongs to, unless it is the operator. */
  #loopAt(keyword: SyntaxNode): Loop | undefined {
    const { parent: scope, nextSibling: iterable } = keyword;
    const targets: string[] = [];
    let before = keyword.prevSibling;
    for (; before && before.name !== "for"; before = before.prevSibling) targets.push(...this.#namesIn(before));
    return before && scope && iterable ? { iterable, targets, scope } : undefined;
  }

  #namesIn(node: SyntaxNode | null | undefined): string[] {
    return (node && this.#file.text.slice(Math.max(node.from, node.to - NAME_REACH), node.to).match(/\w+/g)) ?? [];
  }
}
