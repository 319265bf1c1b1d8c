import { CODE_POINTS } from "../../core/characters.js";
import type { PatternNode, PatternTree } from "../../pattern/tree.js";
import { checkFlagLetters } from "../reading/flags.js";
import { compiledTreeOf, JAVA_SEMANTICS } from "./compiled-tree.js";
import { JavaMatcher } from "./matcher.js";
import { JavaParser } from "./parser.js";

/**
 * Throws a `PatternError` if the pattern or the flags are invalid, and a `LimitError` if it is past a fixed limit. A pattern
 * that only Java's own matcher can run is refused when `compiled` is asked for.
 */
export function readJavaTree(source: string, flags: string): PatternTree {
  checkFlagLetters(flags, "imsxduU", "Java");
  const syntax = new JavaParser(source, flags).parse();
  let compiled: PatternNode | undefined;
  const compileOnce = () => (compiled ??= compiledTreeOf(syntax));
  return {
    dialect: "java",
    source,
    flags,
    written: syntax.root,
    get compiled() {
      return compileOnce();
    },
    compile: (root) => compiledTreeOf({ ...syntax, root }),
    ownMatcher: new JavaMatcher(syntax, compileOnce),
    groupCount: syntax.groupCount,
    codeUnits: false,
    sticky: false,
    global: false,
    alphabet: CODE_POINTS,
    semantics: JAVA_SEMANTICS,
  };
}
