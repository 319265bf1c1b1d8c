import { CODE_POINTS } from "../../core/characters.js";
import type { PatternNode, PatternTree, Semantics } from "../../pattern/tree.js";
import { checkFlagLetters } from "../reading/flags.js";
import { compiledTreeOf } from "./compiled-tree.js";
import { parseDotnet } from "./parser.js";

/** The rules of .NET's backtracking engines. */
export const DOTNET_SEMANTICS: Semantics = {
  backtracks: true,
  emptyIteration: "exits",
  exitsAtLeastCount: "always",
  clearsGroups: false,
  unsetReference: "fails",
  emptyMatch: "advances",
};

/** Throws a `PatternError` if the pattern or the flags are invalid, and a `LimitError` if it is past a fixed limit. */
export function readDotnetTree(source: string, flags: string): PatternTree {
  checkFlagLetters(flags, "imnsx", ".NET");
  const { root, groupCount } = parseDotnet(source, flags);
  let compiled: PatternNode | undefined;
  return {
    dialect: "dotnet",
    source,
    flags,
    written: root,
    get compiled() {
      compiled ??= compiledTreeOf(root, source);
      return compiled;
    },
    compile: (edited) => compiledTreeOf(edited, source),
    groupCount,
    codeUnits: true,
    sticky: false,
    global: false,
    alphabet: CODE_POINTS,
    semantics: DOTNET_SEMANTICS,
  };
}
