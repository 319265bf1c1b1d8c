import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import type { FilePatterns, FindOptions } from "../found.js";
import { joinParts, type Part, readOnlyParts } from "../text/parts.js";
import { collect, type Site, type SourceLanguage } from "./collect.js";
import { CONSTANTS, importsOf, isBytes } from "./python-names.js";
import { PythonUses, RUNNERS } from "./python-uses.js";
import { childrenOf, itemsOf, SourceFile } from "./source-file.js";

const PYTHON: SourceLanguage = {
  dialect: "python",
  arrays: ["ArrayExpression", "TupleExpression"],
  // A bare `yield`, a starred target or index, and a class without arguments in a `case`.
  parserGaps: /\byield *\0|(?:[,[]|\bfor) ?\0\*\w|\bcase [^\n]*\(\0\)/,
};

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

/** How many flags and names one expression for flags may hold. */
const MAX_FLAG_TERMS = 100;

/** Finds calls of the functions of `re`, and of Django's `re_path`. */
export function findInPython(text: string, options: FindOptions): FilePatterns {
  const file = new SourceFile(text, parser.parse(respelled(text)), CONSTANTS);
  const fullNameOf = importsOf(file);
  const uses = new PythonUses(file, fullNameOf);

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
    const runner = name.startsWith("re.") ? RUNNERS.get(name.slice(3)) : undefined;
    if (!isRoute && !runner && name !== "re.compile") return [];
    const items = itemsOf(call.getChild("ArgList"));
    const argument = (index: number, keyword: string) =>
      items.find((item) => item.length === 3 && file.textOf(item[0]) === keyword)?.[2] ??
      (items[index]?.length === 1 ? items[index][0] : undefined);
    const node = argument(0, isRoute ? "route" : "pattern");
    const parts = node && file.constant([node]);
    if (isRoute) return [routeSite(node ?? call, parts, file.textOf(argument(1, "view")))];

    const [use, flagsAt] = runner ?? [undefined, 1];
    const isUnpacked = items.some(([first]) => /^\*\*?$/.test(file.textOf(first)));
    const given = isUnpacked ? undefined : flagsOf(argument(flagsAt, "flags"));
    // A pattern of bytes means what the same text does under ASCII.
    const flags = given !== undefined && parts?.some((part) => isBytes(part, file)) ? given.replace(/^a?/, "a") : given;
    const handling = use ? { uses: [use] } : uses.ofCompiled(call);
    const isHeld = use === undefined;
    return [{ node: node ?? call, parts: handling.uses.length > 0 ? parts : undefined, flags, isHeld, ...handling }];
  }

  const language = { ...PYTHON, usesOfList: (array: SyntaxNode) => uses.ofList(array) };
  return collect(file, file.nodesNamed("CallExpression").flatMap(sitesOf), language, options);
}

/**
 * Django matches a view's route whole if it ends in `$`, and would search for it without that anchor. A route to other
 * routes lets later ones try, so it is no rule.
 */
function routeSite(node: SyntaxNode, parts: Part[] | undefined, view: string): Site {
  const includes = /^(?:[\w.]+\.)?include\b|^[[(]|\.urls$/.test(view);
  const isWhole = !includes && parts !== undefined && joinParts(parts).endsWith("$");
  return {
    node,
    parts: parts && readOnlyParts(parts, "Django's reverse() builds URLs from the text of a route"),
    flags: "",
    uses: isWhole ? ["whole", "first"] : ["first"],
    isHeld: !includes,
  };
}

/**
 * The parser lacks a number that ends in its point, a backslash before an f-string's brace, and most forms of `with`. It is
 * given text of the same length that has the same calls: `10` for `1.`, and `if (a or b):` for `with (a as b):`.
 */
function respelled(text: string): string {
  return text
    .replace(/\b(\d+)\.(?![\w.])/g, (_, digits) => `${digits}0`)
    .replace(/\\(?=[{}])/g, "_")
    .replace(/^[ \t]*(?:async )?with (?:(?!"""|''')[^:]){1,1000}:/gm, (header) =>
      header.replace(/\bas\b/g, "or").replace(/(?<=^\s*)(?:async )?with(?= \()/, (word) => "if".padEnd(word.length)),
    );
}
