import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import type { Use } from "../../lint/uses.js";
import type { FilePatterns, FindOptions } from "../found.js";
import { joinParts, type Part } from "../text/parts.js";
import { collect, type Site, type SourceLanguage } from "./collect.js";
import { CONSTANTS, importsOf, isBytes } from "./python-names.js";
import { childrenOf, itemsOf, SourceFile } from "./source-file.js";

const PYTHON: SourceLanguage = {
  dialect: "python",
  arrays: ["ArrayExpression", "TupleExpression"],
  // A bare `yield`, a number that ends in its point, and the rarer forms of `with` and `case`.
  parserGaps: /\byield *\0|\d\.\0|\) \0as |\bas \0\(|\bcase [\w.]+\(\0\)/,
};

/** For each function of `re`, how it runs its pattern, and the place of `flags` among its arguments. */
const FUNCTIONS: ReadonlyMap<string, readonly [use: Use | undefined, flagsAt: number]> = new Map([
  ["compile", [undefined, 1]],
  ["search", ["first", 2]],
  ["match", ["start", 2]],
  ["fullmatch", ["whole", 2]],
  ["findall", ["all", 2]],
  ["finditer", ["all", 2]],
  ["split", ["all", 3]],
  ["sub", ["all", 4]],
  ["subn", ["all", 4]],
]);

const FLAGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    a: ["A", "ASCII"],
    i: ["I", "IGNORECASE"],
    m: ["M", "MULTILINE"],
    s: ["S", "DOTALL"],
    x: ["X", "VERBOSE"],
    "": ["U", "UNICODE", "NOFLAG", "DEBUG"],
  }).flatMap(([letter, names]) => names.map((name) => [`re.${name}`, letter] as const)),
);

type Handling = Pick<Site, "uses" | "isShared" | "mayBeAnchored">;

/** How many flags and names one expression for flags may hold. */
const MAX_FLAG_TERMS = 100;

/** Finds calls of the functions of `re`, and of Django's `re_path`. */
export function findInPython(text: string, options: FindOptions): FilePatterns {
  const file = new SourceFile(text, parser.parse(text), CONSTANTS);
  const fullNameOf = importsOf(file);
  const placedCalls = placedCallsIn(file, fullNameOf);
  const takesText = /\.pattern\b/.test(text);

  function flagsOf(expression: SyntaxNode | undefined): string | undefined {
    const letters = new Set<string>();
    const terms = expression ? [expression] : [];
    for (const term of terms) {
      const [first, middle, last] = childrenOf(term);
      const letter = file.textOf(term) === "0" ? "" : FLAGS.get(fullNameOf(term));
      const named = file.resolve(term);
      if (terms.length > MAX_FLAG_TERMS) return undefined;
      if (letter !== undefined) letters.add(letter);
      else if (named) terms.push(named);
      else if (term.name === "ParenthesizedExpression") terms.push(middle);
      else if (term.name === "BinaryExpression" && /^[|+]$/.test(file.textOf(middle))) terms.push(first, last);
      else return undefined;
    }
    return [...letters].sort().join("");
  }

  function sitesOf(call: SyntaxNode): Site[] {
    const name = fullNameOf(call.firstChild);
    const isRoute = /^(?:django\.[\w.]+\.)?re_path$/.test(name);
    const known = name.startsWith("re.") ? FUNCTIONS.get(name.slice(3)) : undefined;
    if (!isRoute && !known) return [];
    const items = itemsOf(call.getChild("ArgList"));
    const argument = (index: number, keyword: string) =>
      items.find((item) => item.length === 3 && file.textOf(item[0]) === keyword)?.[2] ??
      (items[index]?.length === 1 ? items[index][0] : undefined);
    const node = argument(0, isRoute ? "route" : "pattern");
    const parts = node && file.constant([node]);
    if (!known) return [routeSite(node ?? call, parts, /^include\b/.test(file.textOf(argument(1, "view"))))];

    const [use, flagsAt] = known;
    const isUnpacked = items.some(([first]) => /^\*\*?$/.test(file.textOf(first)));
    const given = isUnpacked ? undefined : flagsOf(argument(flagsAt, "flags"));
    // A pattern of bytes means what the same text does under ASCII.
    const flags = given !== undefined && parts?.some((part) => isBytes(part, file)) ? given.replace(/^a?/, "a") : given;
    const handling = use ? { uses: [use] } : handlingOf(call, file, placedCalls, takesText);
    const isHeld = use === undefined;
    return [{ node: node ?? call, parts: handling.uses.length > 0 ? parts : undefined, flags, isHeld, ...handling }];
  }

  return collect(file, file.nodesNamed("CallExpression").flatMap(sitesOf), PYTHON, options);
}

/**
 * Django matches a view's route whole if it ends in `$`, and would search for it without that anchor. A route to `include`
 * lets later ones try, so it is no rule.
 */
function routeSite(node: SyntaxNode, parts: Part[] | undefined, includes: boolean): Site {
  const isWhole = !includes && parts !== undefined && joinParts(parts).endsWith("$");
  return { node, parts, flags: "", uses: isWhole ? ["whole", "first"] : ["first"], isHeld: !includes };
}

/** The methods of a compiled pattern that are called with a place to start at, each as `holder.method`. */
function placedCallsIn(file: SourceFile, fullNameOf: (node: SyntaxNode | null) => string): Set<string> {
  const calls = file.nodesNamed("CallExpression").flatMap((call) => {
    const name = fullNameOf(call.firstChild);
    const method = /\w*\.(?:search|match|fullmatch|findall|finditer)$/.exec(file.textOf(call.firstChild).slice(-80));
    return method && !name.startsWith("re.") && itemsOf(call.getChild("ArgList")).length > 1 ? method[0] : [];
  });
  return new Set(calls);
}

/** How the file runs the result of `compile`. It has no uses if the pattern's text goes into another. */
function handlingOf(call: SyntaxNode, file: SourceFile, placed: ReadonlySet<string>, takesText: boolean): Handling {
  const { parent } = call;
  const holder = /(\w+)(?:\s*:[^=\n]+)?\s*=\s*$/.exec(file.text.slice(Math.max(0, call.from - 80), call.from))?.[1];
  let [name, members] = ["", [""]];
  if (parent?.name === "MemberExpression") members = [file.textOf(parent.lastChild)];
  else if (holder !== undefined && parent?.name === "AssignStatement") {
    // One mention is the assignment.
    const mentions = file.membersOf(holder);
    name = holder;
    if (mentions.length > 1) members = mentions.toSpliced(mentions.indexOf(""), 1);
  }
  if (members.includes("pattern")) return { uses: [] };
  // A search from a given place may start inside what one from 0 would match. A pattern that is handed on is searched for.
  const usesOf = (member: string): Use[] => {
    if (member === "match" || member === "fullmatch") return [member === "match" ? "sticky" : "whole"];
    return placed.has(`${name}.${member}`) ? ["all", "sticky"] : ["all"];
  };
  const isHandedOn = members.includes("");
  return {
    uses: [...new Set(members.flatMap(usesOf))].sort(),
    mayBeAnchored: isHandedOn,
    isShared: isHandedOn ? placed.size > 0 || takesText : placed.has(`${name}.fullmatch`),
  };
}
