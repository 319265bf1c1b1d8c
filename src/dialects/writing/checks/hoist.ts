// A lookaround with no fixed place often says something of the whole text all the same: in ^(?:[a-z]|-(?!-))+$, that it
// has no `--`. No law tells when, so each guess is proved.
import { complement, type Expression, intersection } from "../../../engine/expression.js";
import { factorsOf, hasLook, MAX_REWRITE_DEPTH, type Part } from "../../../engine/parts/part.js";
import type { Oracle } from "../job.js";
import { searchFor } from "../parts/anchoring.js";
import type { PartBuilder } from "../parts/builder.js";
import { type Condition, DIRECTIONS, facing } from "./condition.js";

/** No more proofs than this are tried for one pattern. */
const MAX_GUESSES = 48;

/** A lookahead in a sequence, and what is matched on the way to it. */
interface Occurrence {
  readonly sequence: Part;
  readonly index: number;
  readonly before: readonly Part[];
}

/** Conditions that all hold just where `search` is found. The first is what is left of it. */
export function hoistLookarounds(build: PartBuilder, oracle: Oracle, search: Part): Condition[] {
  const hoisted: Condition[] = [];
  const tried = new Set<string>();
  let rest = search;
  const isProved = ([without, { search: guess, negated }]: [Part, Condition]): boolean => {
    const key = `${without.id},${guess.id}`;
    if (tried.has(key)) return false;
    tried.add(key);
    const check: Expression = negated ? complement(searchFor(guess)) : searchFor(guess);
    return oracle.provesEqual(searchFor(rest), intersection([searchFor(without), check]), "search");
  };
  for (let isChanged = search.depth <= MAX_REWRITE_DEPTH; isChanged; ) {
    isChanged = false;
    for (const guess of guessesFor(build, rest)) {
      if (tried.size >= MAX_GUESSES) break;
      isChanged = isProved(guess);
      if (!isChanged) continue;
      rest = guess[0];
      hoisted.push(guess[1]);
      break;
    }
  }
  return [{ search: rest, negated: false }, ...hoisted];
}

/** `search` without one lookaround, and a condition that may make up for it: its body, with more and more context. */
function* guessesFor(build: PartBuilder, search: Part): Generator<[Part, Condition]> {
  for (const direction of DIRECTIONS) {
    const root = facing(build, direction, search);
    for (const { sequence, index, before } of lookaheadsIn(build, root, [])) {
      const items = factorsOf(sequence);
      const { body, negated } = items[index] as Part & { kind: "look" };
      const shorter = build.concat(items.toSpliced(index, 1));
      const without = build.rewrite(root, (part) => (part === sequence ? shorter : part));
      for (const context of [[], before.slice(-1), before]) {
        const plain = build.rewrite(build.concat(context), (part) => (part.kind === "look" ? build.empty : part));
        const guess = facing(build, direction, build.concat([plain, body]));
        yield [facing(build, direction, without), { search: guess, negated }];
      }
    }
  }
}

function* lookaheadsIn(build: PartBuilder, sequence: Part, outer: readonly Part[]): Generator<Occurrence> {
  const items = factorsOf(sequence);
  for (const [index, item] of items.entries()) {
    if (!hasLook(item)) continue;
    const before = [...outer, ...items.slice(0, index)];
    build.budget.tick(before.length);
    if (item.kind === "look" && item.direction === "ahead") yield { sequence, index, before };
    if (item.kind === "union") for (const branch of item.items) yield* lookaheadsIn(build, branch, before);
    if (item.kind === "repeat") {
      yield* lookaheadsIn(build, item.body, [...before, build.repeat(item.body, 0, item.max - 1)]);
    }
  }
}
