import { NO_CHARACTERS } from "../../../core/characters.js";
import type { IntervalSet } from "../../../core/interval-set.js";
import { remember } from "../../../core/remember.js";
import { branchesOf, factorsOf, MAX_REWRITE_DEPTH, type Part, type PartOf } from "../../../engine/parts/part.js";
import type { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";
import { FirstSets } from "../parts/first-sets.js";

/** What a lookahead of one character lets come next. */
interface NextCharacter {
  readonly set: IntervalSet;
  readonly orEnd: boolean;
}

/**
 * Removes the lookaheads that can be merged into what follows them, and leaves the others:
 * - one of a single character narrows the next class: `(?!a)[^b]` is `[^ab]`;
 * - a positive one that only any text follows is matched instead: `a(?=b).*$` is `ab.*$`.
 */
export class LookaheadMerger {
  readonly #build: PartBuilder;
  readonly #firstSets: FirstSets;
  /** Any text, up to the end. */
  readonly #openEnd: Part;
  readonly #known = new Map<string, Part>();

  constructor(build: PartBuilder) {
    this.#build = build;
    this.#firstSets = new FirstSets(build);
    this.#openEnd = build.concat([build.all, build.textEnd]);
  }

  /** A part with the same matches as `root`. */
  merge(root: Part): Part {
    const build = this.#build;
    if (!root.hasLookahead) return root;
    return build.rewrite(root, (part) => (part.kind === "concat" ? this.#before(part, build.empty) : part));
  }

  /** `head` and then `tail`. */
  #before(head: Part, tail: Part): Part {
    const build = this.#build;
    if (tail === build.nothing) return tail;
    if (!head.hasLookahead || head.depth + tail.depth > MAX_REWRITE_DEPTH) return build.concat([head, tail]);
    return remember(this.#known, `${head.id},${tail.id}`, () => {
      if (head.kind === "concat") return this.#sequence(head.items, tail);
      if (head.kind === "union") return this.#choice(head, head.items, tail);
      if (head.kind === "repeat") return this.#loop(head, tail);
      return head.kind === "look" && head.direction === "ahead" ? this.#look(head, tail) : build.concat([head, tail]);
    });
  }

  #sequence(items: readonly Part[], tail: Part): Part {
    const build = this.#build;
    let [rest, end] = [tail, items.length];
    for (let index = end - 1; index >= 0; index--) {
      if (!items[index].hasLookahead) continue;
      rest = this.#before(items[index], build.concat([...items.slice(index + 1, end), rest]));
      end = index;
    }
    return build.concat([...items.slice(0, end), rest]);
  }

  /** The branches with a lookahead each get a copy of the tail, and the others share one. */
  #choice(whole: Part, branches: readonly Part[], tail: Part): Part {
    const build = this.#build;
    const plain = build.concat([build.union(branches.filter((branch) => !branch.hasLookahead)), tail]);
    const cases = [plain, ...branches.flatMap((branch) => (branch.hasLookahead ? [this.#before(branch, tail)] : []))];
    if (!cases.some((each) => each.hasLookahead)) return either(build, cases);
    // At the end of the text, each case can go on to an automaton of its own.
    return tail.pinsEnd && !tail.hasLookahead ? build.union(cases) : build.concat([whole, tail]);
  }

  #loop(loop: PartOf<"repeat">, tail: Part): Part {
    const build = this.#build;
    const { body, min, max } = loop;
    if (this.#takesAnything(tail)) {
      // x{m,n} Σ* = x{m} Σ*
      if (min === 0) return this.#openEnd;
      return build.concat([build.repeat(body, min - 1, min - 1), this.#before(body, this.#openEnd)]);
    }
    return max === 1 ? this.#choice(loop, [...branchesOf(body), build.empty], tail) : build.concat([loop, tail]);
  }

  #look(look: PartOf<"look">, tail: Part): Part {
    const build = this.#build;
    // Assertions commute, and a lookahead is best placed next to what is consumed.
    const items = factorsOf(tail);
    const consumer = items.findIndex((item) => item.maxLength > 0 || item === build.textEnd);
    if (consumer > 0)
      return build.concat([...items.slice(0, consumer), this.#look(look, build.concat(items.slice(consumer)))]);

    const isLast = this.#takesAnything(tail);
    const rest = isLast ? this.#openEnd : tail;
    if (isLast && !look.negated) return this.#before(look.body, rest);
    const next = nextCharacterOf(build, look);
    const idle = this.#firstSets.emptyMatchesOf(rest);
    if (next === undefined || !idle.pinsEnd) return build.concat([look, rest]);
    const consuming = this.#firstSets.startingWith(rest, build.chars(next.set));
    return build.union([consuming, next.orEnd ? idle : build.nothing]);
  }

  #takesAnything(tail: Part): boolean {
    const items = factorsOf(tail);
    const { all, textEnd } = this.#build;
    return items.at(-1) === textEnd && items.at(-2) === all && items.slice(0, -1).every((item) => item.emptyAnywhere);
  }
}

function nextCharacterOf(build: PartBuilder, { body, negated }: PartOf<"look">): NextCharacter | undefined {
  const ends = [build.textEnd, build.look("ahead", true, build.any)];
  const branches = branchesOf(body).filter((branch) => !ends.includes(branch));
  const [only = build.nothing] = branches;
  if (branches.length > 1 || (only.kind !== "chars" && only !== build.nothing)) return undefined;
  const set = only.kind === "chars" ? only.set : NO_CHARACTERS;
  const orEnd = branches.length < branchesOf(body).length;
  return negated ? { set: build.alphabet.subtract(set), orEnd: !orEnd } : { set, orEnd };
}
