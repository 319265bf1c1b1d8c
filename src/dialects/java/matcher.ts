import { UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { orRefusal } from "../../pattern/meaning.js";
import type { OwnMatcher, OwnResult, OwnSearch } from "../../pattern/own-matcher.js";
import type { PatternNode } from "../../pattern/tree.js";
import { refusal } from "./errors.js";
import { memoizedLoopsOf } from "./loops.js";
import { mayGoOnInsidePair } from "./pairs.js";
import { hasSurrogates, type Syntax } from "./parser.js";
import { JavaSearch } from "./search.js";
import { staleGroupsOf } from "./stale-groups.js";

/** `Matcher.find`, for the patterns and texts on which Java departs from its compiled tree. */
export class JavaMatcher implements OwnMatcher {
  readonly #syntax: Syntax;
  readonly #compile: () => PatternNode;
  #isAlwaysNeeded: boolean | undefined = undefined;
  #maySplitPairs: boolean | undefined = undefined;

  constructor(syntax: Syntax, compile: () => PatternNode) {
    this.#syntax = syntax;
    this.#compile = compile;
  }

  isNeededFor(text: string): boolean {
    this.#isAlwaysNeeded ??= this.groupsRefusal() !== undefined || orRefusal(this.#compile) instanceof UnsupportedError;
    this.#maySplitPairs ??= mayGoOnInsidePair(this.#syntax.root);
    return this.#isAlwaysNeeded || (this.#maySplitPairs && hasSurrogates(text));
  }

  groupsRefusal(): UnsupportedError | undefined {
    const { root, source, groupCount } = this.#syntax;
    const [stale] = groupCount > 0 ? staleGroupsOf(root, source) : [];
    return stale && refusal("StaleGroup", source, stale);
  }

  laterMatchesRefusal(): UnsupportedError | undefined {
    const { root, source } = this.#syntax;
    return mayGoOnInsidePair(root) ? refusal("SearchInsideCharacter", source, root) : undefined;
  }

  run(text: string, { index, all, sticky, whole }: OwnSearch, budget: Budget): OwnResult {
    const { source, root, groupCount, skipsPairs } = this.#syntax;
    const memoized = memoizedLoopsOf(root);
    const matches: OwnResult["matches"] = [];
    const depths = new Map<PatternNode, number>();
    let steps = 0;
    for (let [at, lastEnd] = [index, index]; at <= (whole ? 0 : text.length); ) {
      const search = new JavaSearch(source, memoized, text, lastEnd, budget);
      let end = search.endOf(root, at, whole ? text.length : undefined);
      while (end === undefined && !sticky && !whole && at < text.length) {
        at += skipsPairs && (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
        end = search.endOf(root, at);
      }
      steps += search.steps;
      for (const [loop, depth] of search.depths) depths.set(loop, Math.max(depth, depths.get(loop) ?? 0));
      if (end === undefined) break;
      budget.addStates();
      matches.push([[at, end], ...Array.from({ length: groupCount }, (_, group) => search.groups[group + 1])]);
      if (!all) break;
      [at, lastEnd] = [end === at ? end + 1 : end, end];
    }
    return { matches, steps, depths };
  }
}
