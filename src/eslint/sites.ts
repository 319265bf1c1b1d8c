import type { Rule } from "eslint";
import type { Node, Program } from "estree";
import { remember } from "../core/remember.js";
import type { FoundChain } from "../files/chains/chain.js";
import { groupBy } from "../files/group.js";
import { chainsOf } from "../files/javascript/chains/chains.js";
import { ScriptFinder, type Site } from "../files/javascript/finder.js";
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

const finders = new WeakMap<object, ScriptFinder>();
const patterns = new WeakMap<object, ReadonlyMap<Node, readonly Site[]>>();
const chains = new WeakMap<object, readonly FoundChain[]>();

/** The patterns of the file that is being linted, by the node that makes each. */
export function sitesIn(context: Rule.RuleContext): ReadonlyMap<Node, readonly Site[]> {
  return remember(patterns, context.sourceCode, () => groupBy(finderOf(context).sites, ({ node }) => node));
}

/** The chains of replacements of the file that is being linted. */
export function chainsIn(context: Rule.RuleContext): readonly FoundChain[] {
  return remember(chains, context.sourceCode, () => chainsOf(finderOf(context)));
}

/** It reads no other file, since ESLint's cache would not know that the result depends on it. */
function finderOf({ sourceCode, filename, settings }: Rule.RuleContext): ScriptFinder {
  return remember(finders, sourceCode, () => {
    const script = new Script({
      program: sourceCode.ast as Program,
      text: sourceCode.text,
      path: filename,
      isUsedOutside: EMBEDDING.test(filename) ? () => true : undefined,
    });
    return new ScriptFinder(script, { wrappers: (settings.reglang as Settings)?.wrappers });
  });
}
