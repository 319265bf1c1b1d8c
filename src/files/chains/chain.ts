// Chains of replacements as finders give them. All of it is plain data.
import type { Dialect } from "../../dialects/registry.js";
import type { PatternText } from "../../lint/uses.js";
import type { TransformStep } from "../../transforms/step.js";
import type { Range } from "../text/parts.js";
import type { Computation } from "./computation.js";

/** A replacement as it is written. A string is a plain text to find, or a template. */
export interface WrittenReplacement {
  readonly kind: "replace";
  readonly pattern: string | PatternText;
  readonly replacement: string | Computation;
  readonly count: number | "all";
}

/** What a step does. One that is `unknown` says why, in a clause that is safe to print. */
export type Action =
  WrittenReplacement | Exclude<TransformStep, { kind: "replace" }> | { readonly kind: "unknown"; readonly why: string };

/** One call in a chain. Its range leaves out the receiver of a method. */
export interface FoundStep extends Range {
  readonly action: Action;
  /** The arguments of a replacement. A pattern that is the receiver of the call has none. */
  readonly patternArgument?: Range;
  readonly replacementArgument?: Range;
}

/** Steps of which each takes the result of the one before: calls on calls, or assignments in a row to one variable. */
export interface FoundChain {
  readonly dialect: Dialect;
  /** At least one. */
  readonly steps: readonly FoundStep[];
  /** The expression that the first step takes. */
  readonly input: Range;
  /** The names of the function around it and of what it is assigned to, as far as there are any. */
  readonly label: string;
  /** A loop or a recursion may run it until nothing changes. */
  readonly isRepeated: boolean;
  /** It is all that the code does with a text that comes from outside, apart from defining constants. */
  readonly isAlone: boolean;
}

/** The calls of each chain, in order, given the call whose result each takes. */
export function joinLinks<Link>(links: readonly Link[], previousOf: (link: Link) => Link | undefined): Link[][] {
  const previous = new Map(links.map((link) => [link, previousOf(link)]));
  const continued = new Set(previous.values());
  return links
    .filter((link) => !continued.has(link))
    .map((last) => {
      const chain = [last];
      for (let link = previous.get(last); link; link = previous.get(link)) chain.push(link);
      return chain.reverse();
    });
}

/** Whether a chain is more than trimming and case mapping, which code does everywhere. */
export function isWorthKeeping({ steps, isAlone }: FoundChain): boolean {
  return isAlone || steps.some(({ action }) => action.kind === "replace");
}

/** The stretches of a chain between the steps that are not understood. */
export function knownStretchesOf(chain: FoundChain): FoundChain[] {
  const stretches: FoundStep[][] = [[]];
  for (const step of chain.steps) {
    if (step.action.kind === "unknown") stretches.push([]);
    else stretches[stretches.length - 1].push(step);
  }
  return stretches.map((steps) => ({ ...chain, steps, isAlone: false })).filter(isWorthKeeping);
}

/** A step's code on one line. */
export function codeOf({ start, end }: Range, text: string): string {
  return text.slice(start, end).replace(/,?\n\s*(\)?)/g, (gap, closing) => closing || (gap[0] === "," ? ", " : ""));
}
