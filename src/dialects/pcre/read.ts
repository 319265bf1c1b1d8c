import { EMPTY, rewrite, withChildren } from "../../pattern/build.js";
import { withCallsExpanded, withoutLookConditionals } from "../../pattern/calls.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree, type Semantics } from "../../pattern/tree.js";
import { PcreScanner } from "./errors.js";
import { readInitialFlags } from "./flags.js";
import type { Names } from "./groups.js";
import { checkLookbehinds, type LengthRules, withForwardLookbehinds } from "./lookbehinds.js";
import { PcreParser } from "./parser.js";
import { alphabetOf } from "./sets.js";
import { laterStartsOf } from "./shortcuts.js";
import { compiledSizeOf, MAX_SIZE } from "./size.js";
import { refuseMisplacedVerbs } from "./verbs.js";

/** The rules of PCRE2's matcher, and of the loop in `preg_match_all`. */
export const PCRE_SEMANTICS: Semantics = {
  backtracks: true,
  emptyIteration: "exits",
  exitsAtLeastCount: "ifUnbounded",
  clearsGroups: false,
  unsetReference: "fails",
  emptyMatch: "retries",
};

/**
 * Throws a `PatternError` if the pattern or the modifiers are invalid, a `LimitError` if it is past a fixed limit, and an
 * `UnsupportedError` if it has no exact meaning here.
 */
export function readPcreTree(source: string, modifiers: string): PatternTree {
  const first = parse(source, modifiers);
  // A name may be used before its group.
  const { scanner, flags, parser, root } = first.parser.groups.readsNames
    ? parse(source, modifiers, first.parser.groups.names)
    : first;
  const isWrapped = parser.hasVerbs || nodesOf(root).some((node) => node.kind === "call" && node.group === 0);
  const written: PatternNode = isWrapped
    ? { kind: "group", start: root.start, end: root.end, body: root, flags: "", isPattern: true }
    : root;
  const rules: LengthRules = {
    sharesNumbers: parser.groups.sharesNumbers,
    definitions: new Set(Array.from(parser.definitions, ({ start }) => start)),
  };
  checkLookbehinds(written, rules, scanner);
  if (compiledSizeOf(written) > MAX_SIZE) throw scanner.error("PatternTooLarge", 0, source.length);
  const sticky = modifiers.includes("A") || withoutSearchStart(written) !== written;
  refuseMisplacedVerbs(written, !sticky && !flags.triesEveryPlace, scanner);
  if (scanner.refusal) throw scanner.refusal;

  const compile = (tree: PatternNode): PatternNode => {
    const forwards = withForwardLookbehinds(sticky ? withoutSearchStart(tree) : tree, rules);
    const defined = rewrite(forwards, (node) => (node.kind === "anchor" && node.definition) || node);
    return withCallsExpanded(withoutLookConditionals(defined));
  };
  return {
    dialect: "pcre",
    source,
    flags: modifiers,
    written,
    compiled: compile(written),
    compile,
    groupCount: parser.groups.highest,
    codeUnits: false,
    sticky,
    laterStarts: flags.keepsDotStarFree ? undefined : laterStartsOf(written),
    global: false,
    alphabet: alphabetOf(flags),
    semantics: PCRE_SEMANTICS,
  };
}

function parse(source: string, modifiers: string, names?: Names) {
  const scanner = new PcreScanner(source);
  const flags = readInitialFlags(scanner, modifiers);
  const parser = new PcreParser(scanner, flags, names);
  return { scanner, flags, parser, root: parser.parse() };
}

/** A pattern that starts with `\G` is the rest of it, with the modifier A. */
function withoutSearchStart(root: PatternNode): PatternNode {
  if (root.kind === "searchStart") return EMPTY;
  const items = childrenOf(root);
  const first = root.kind === "sequence" ? items.findIndex(({ kind }) => kind !== "flags") : -1;
  return items[first]?.kind === "searchStart" ? withChildren(root, items.with(first, EMPTY)) : root;
}
