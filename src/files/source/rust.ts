// The parser leaves a macro's arguments as bare tokens. So calls are known by the text around their parentheses, which
// is the same inside `lazy_static!` and `vec!` as outside.
import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/rust";
import type { FilePatterns, FindOptions } from "../found.js";
import { inlineFlags, readPart } from "../text/parts.js";
import { escaped, verbatim } from "../text/quoting.js";
import { collect, type Site, type SourceLanguage } from "./collect.js";
import { type ConstantRules, childrenOf, itemsOf, type Pieces, SourceFile } from "./source-file.js";

const RUST: SourceLanguage = {
  dialect: "rust",
  arrays: ["ArrayExpression", "BracketedTokens"],
  takesText: /\.(?:as_str|to_string)\(\)/,
};

const COOKED = escaped(/\\(?:\n[ \t\n]*|[\\'"nrt0]|x[0-7][\da-fA-F]|u\{[\da-fA-F_]+\})/g, '"');
const CONSTRUCTOR = /(?<![\w:])(?:::)?((?:\w+::)*)Regex(Set)?(Builder)?::new\s*$/;
/** Other crates and modules whose `Regex` has another syntax or meaning. */
const OTHER_ENGINE = /\b(?:fancy_regex|onig|pcre2|regex_lite|regress|bytes)::/;

/** The methods of a builder that set a flag. */
const FLAGS: ReadonlyMap<string, string> = new Map([
  ["case_insensitive", "i"],
  ["multi_line", "m"],
  ["dot_matches_new_line", "s"],
  ["ignore_whitespace", "x"],
  ["swap_greed", "U"],
  ["crlf", "R"],
]);

const CONSTANTS: ConstantRules = {
  reference: "Identifier",
  definition: "BoundIdentifier",
  valueOf(name) {
    const nodes = childrenOf(name.parent);
    const isFixed = /^(?:ConstItem|StaticItem|LetDeclaration)$/.test(name.parent?.name ?? "");
    return isFixed && name.prevSibling?.name !== "mut" && nodes.at(-3)?.name === "=" ? nodes.at(-2) : undefined;
  },
  piecesOf(node, file) {
    if (node.name === "ReferenceExpression") return childrenOf(node).slice(1);
    if (node.name === "MacroInvocation") return piecesOfTokens(childrenOf(node), file);
    const opening = node.name.endsWith("String") ? /^(?:r(#*))?"/.exec(file.textOf(node)) : null;
    if (opening === null) return undefined;
    const hashes = opening[1];
    const quoting = hashes === undefined ? COOKED : verbatim(new RegExp(`"${hashes}`));
    return [readPart(file.text, node.from + opening[0].length, node.to - 1 - (hashes?.length ?? 0), quoting)];
  },
};

/** Finds `Regex::new`, `RegexSet::new` and their builders. */
export function findInRust(text: string, options: FindOptions): FilePatterns {
  const file = new SourceFile(text, parser.parse(text), CONSTANTS);
  const imports = file.nodesNamed("UseDeclaration").map((node) => file.textOf(node));
  const importsOther = imports.some((each) => OTHER_ENGINE.test(each) && /Regex|::\*/.test(each));

  function sitesOf(parentheses: SyntaxNode): Site[] {
    const call = CONSTRUCTOR.exec(text.slice(Math.max(0, parentheses.from - 80), parentheses.from));
    const [argument] = call ? itemsOf(parentheses) : [];
    if (call === null || argument === undefined) return [];
    const [, path, isSet, isBuilder] = call;
    const isOther = path === "" ? importsOther : path !== "regex::";
    const letters = isOther ? undefined : isBuilder ? builderFlags(text, parentheses.to) : "";
    return ((isSet && setItems(argument)) || [argument]).map((item) => {
      const pieces = piecesOfTokens(item, file);
      const parts = letters === undefined ? undefined : pieces && file.constant(pieces);
      const flagged = parts && [...inlineFlags(letters ?? "", item[0].from), ...parts];
      return { node: item[item.length - 1], parts: flagged, flags: "", uses: ["all"], isHeld: true };
    });
  }

  return collect(file, file.nodesNamed("ArgList", "ParenthesizedTokens").flatMap(sitesOf), RUST, options);
}

/** The pieces of one expression, parsed or not: a literal, a name, or `concat!` of such, perhaps borrowed. */
function piecesOfTokens(tokens: readonly SyntaxNode[], file: SourceFile): Pieces | undefined {
  const nodes = tokens.filter((token) => file.textOf(token) !== "&");
  if (nodes.length === 1) return nodes;
  const group = nodes.at(-1);
  if (group === undefined || file.text.slice(nodes[0].from, group.from).trim() !== "concat!") return undefined;
  const items = itemsOf(group);
  return items.every((item) => item.length === 1) ? items.flat() : undefined;
}

/** The items of the array that a set is given, if it is written in place. */
function setItems(argument: readonly SyntaxNode[]): SyntaxNode[][] | undefined {
  let array = argument.at(-1);
  while (array && /^(?:ReferenceExpression|MacroInvocation)$/.test(array.name)) array = array.lastChild ?? undefined;
  return array && RUST.arrays.includes(array.name) ? itemsOf(array) : undefined;
}

/** The flags that a chain of methods sets before `build`, or `undefined` if it does anything else that matters. */
function builderFlags(text: string, start: number): string | undefined {
  const method = /\s*\.(\w+)\(([^()]*(?:\([^()]*\)[^()]*)*)\)/y;
  const letters = new Set<string>();
  method.lastIndex = start;
  for (let found = method.exec(text); found; found = method.exec(text)) {
    const [, name, value] = found;
    const letter = FLAGS.get(name);
    if (name === "build") return [...letters].join("");
    if (letter && value === "true") letters.add(letter);
    else if (letter && value === "false") letters.delete(letter);
    else if (!name.endsWith("_limit") && `${name}(${value})` !== "unicode(true)") break;
  }
  return undefined;
}
