import type { Rule } from "eslint";
import type { Node, Program } from "estree";
import type { FoundPattern } from "../files/found.js";
import { ScriptFinder } from "../files/javascript/finder.js";
import { Script } from "../files/javascript/syntax/script.js";

/** The nodes that may make a pattern, as a selector. */
export const PATTERN_NODES = "Literal[regex], NewExpression, CallExpression, JSXAttribute";

/** What `settings.reglang` may hold. */
export interface Settings {
  readonly maxStates?: number;
  readonly wrappers?: Readonly<Record<string, string>>;
}

/** A parser or a processor for these shows the rules a script without the rest of its file. */
const EMBEDDING = /\.(?:vue|svelte|astro|html?|mdx?)(?:$|[\\/])/i;

const known = new WeakMap<object, Map<Node, FoundPattern[]>>();

/**
 * The patterns of the file that is being linted, by the node that makes each. No other file is read, since ESLint's
 * cache would not know that the result depends on it.
 */
export function patternsIn({ sourceCode, filename, settings }: Rule.RuleContext): ReadonlyMap<Node, FoundPattern[]> {
  let patterns = known.get(sourceCode);
  if (patterns) return patterns;
  const script = new Script({
    program: sourceCode.ast as Program,
    text: sourceCode.text,
    path: filename,
    isUsedOutside: EMBEDDING.test(filename) ? () => true : undefined,
  });
  patterns = new Map();
  for (const { node, pattern } of new ScriptFinder(script, { wrappers: (settings.reglang as Settings)?.wrappers })
    .sites)
    patterns.set(node, [...(patterns.get(node) ?? []), pattern]);
  known.set(sourceCode, patterns);
  return patterns;
}
