// Java runs a lookbehind forwards, from each place that its lengths allow. It computes those in characters, but steps back
// in code units unless the rest of the pattern's text has an astral character. So `(?<=\p{L})` never sees an astral letter.
import { ASTRAL, CODE_UNITS, LOW_SURROGATES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { choice, EMPTY, FAIL, oneOf, sequence } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, isToken, type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { widthOf } from "../reading/widths.js";
import { refusal } from "./errors.js";
import { greatestLengthOf, MAX_COUNT } from "./lengths.js";
import { holdsInsidePair, tellingAssertionOf } from "./pairs.js";
import { hasSurrogates } from "./parser.js";

/** A lookbehind is expanded into no more cases than this, and no deeper. */
const MAX_CASES = 1500;
const MAX_DEPTH = 500;

/** What is still to be matched, from right to left. */
interface Rest {
  readonly node: PatternNode;
  readonly before: Rest | undefined;
}

/** The parts of a lookbehind's body, without those of other lookarounds. */
function partsOf(body: PatternNode): PatternNode[] {
  return body.kind === "look" ? [] : nodesOf(body, ({ kind }) => kind !== "look");
}

/** Whether it matters to a lookbehind that Java steps back in code units. */
export function countsUnits({ body, start }: NodeOf<"look">, source: string): boolean {
  const takesHalves = (node: PatternNode) =>
    node.kind === "chars" && (node.set.overlaps(ASTRAL) || node.set.overlaps(LOW_SURROGATES));
  return partsOf(body).some(takesHalves) && !hasSurrogates(source.slice(start));
}

/** A body that matches from right to left where Java's lookbehind holds. It may lack its groups. */
export function backwardBodyOf(node: NodeOf<"look">, source: string): PatternNode {
  const { body } = node;
  const parts = partsOf(body);
  const commits = (part: PatternNode) =>
    part.kind === "atomic"
      ? new PathFacts().chooses(part.body)
      : part.kind === "repeat" && ((part.greed === "possessive" && part.min < part.max) || partsOf(part).some(isToken));
  if (parts.some(commits)) throw refusal("LookbehindAtomic", source, node);

  const [least, most] = widthOf(body);
  const computed = greatestLengthOf(body) as number;
  // A sum that has just overflowed does so again when it is taken from a place, unless that is too near the text's start.
  const wrapsTwice = computed < 0 && computed + 2 ** 31 <= least && !hasSurrogates(source.slice(node.start));
  const isUnbounded = wrapsTwice || computed > MAX_COUNT / 2;
  if (!isUnbounded && computed < most) throw refusal("LookbehindOverflow", source, node);
  if (!countsUnits(node, source)) return body;
  if (!isUnbounded) return new Window(node, source).within({ node: body, before: undefined }, computed);
  const splitsPairs = (part: PatternNode) =>
    part.kind === "chars" && part.set.overlaps(LOW_SURROGATES) && !ASTRAL.isSubsetOf(part.set);
  if (parts.some(splitsPairs) || tellingAssertionOf(body)) throw refusal("LookbehindWindow", source, node);
  return body;
}

/** Keeps the matches of a lookbehind's body to a number of code units. */
class Window {
  readonly #look: NodeOf<"look">;
  readonly #source: string;
  readonly #rests = new Map<Rest | undefined, Map<unknown, Rest>>();
  readonly #cases = new Map<Rest, Map<number, PatternNode>>();
  #count = 0;
  #depth = 0;

  constructor(look: NodeOf<"look">, source: string) {
    this.#look = look;
    this.#source = source;
  }

  /** The matches that take no more than so many units. At -1, they take none and stand between two halves. */
  within(rest: Rest | undefined, units: number): PatternNode {
    if (rest === undefined) return EMPTY;
    return remember(
      remember(this.#cases, rest, () => new Map()),
      units,
      () => {
        if (++this.#count > MAX_CASES || ++this.#depth > MAX_DEPTH)
          throw refusal("LookbehindWindow", this.#source, this.#look);
        const expanded = this.#expand(rest, units);
        this.#depth--;
        return expanded;
      },
    );
  }

  #expand({ node, before }: Rest, units: number): PatternNode {
    switch (node.kind) {
      case "chars":
        return units > 0 ? this.#character(node.set, before, units) : FAIL;
      case "choice":
        return choice(node.items.map((item) => this.within(this.#push(before, item), units)));
      case "repeat": {
        // Iterations past the least count matter only if they consume, so more than there are units make no difference.
        const [min, max] = [Math.max(node.min - 1, 0), Math.min(node.max, Math.max(node.min, units)) - 1];
        const earlier = this.#push(before, { ...node, min, max }, `${node.start} ${node.end} ${min} ${max}`);
        const more = max < 0 ? FAIL : this.within(this.#push(max === 0 ? before : earlier, node.body), units);
        return node.min > 0 ? more : choice([this.within(before, units), more]);
      }
      case "anchor":
      case "look":
      case "searchStart": {
        if (units >= 0) return sequence([this.within(before, units), node]);
        const holds = holdsInsidePair(node);
        if (holds === undefined) throw refusal("LookbehindWindow", this.#source, this.#look);
        return holds ? this.within(before, units) : FAIL;
      }
      default:
        return this.within(
          childrenOf(node).reduce<Rest | undefined>((all, item) => this.#push(all, item), before),
          units,
        );
    }
  }

  /** A character takes one unit or two. The first of a match can also be the second half of one, which stands alone to Java. */
  #character(set: IntervalSet, before: Rest | undefined, units: number): PatternNode {
    const ways = new Map<PatternNode, IntervalSet>();
    const add = (chars: IntervalSet, left: number): void => {
      const earlier = chars.isEmpty ? FAIL : this.within(before, left);
      ways.set(earlier, ways.get(earlier)?.union(chars) ?? chars);
    };
    add(set.intersect(CODE_UNITS), units - 1);
    if (units > 1) add(set.intersect(ASTRAL), units - 2);
    add(endingIn(set.intersect(LOW_SURROGATES)), -1);
    return choice(Array.from(ways, ([earlier, chars]) => sequence([earlier, oneOf(chars)])));
  }

  #push(before: Rest | undefined, node: PatternNode, key: unknown = node): Rest {
    return remember(
      remember(this.#rests, before, () => new Map()),
      key,
      () => ({ node, before }),
    );
  }
}

/** The astral characters whose second half is one of these. */
function endingIn(lows: IntervalSet): IntervalSet {
  if (lows.isEmpty || lows.equals(LOW_SURROGATES)) return lows.isEmpty ? lows : ASTRAL;
  const shifted = (high: number) =>
    new IntervalSet(lows.bounds.map((bound) => bound - 0xdc00 + 0x10000 + high * 0x400));
  return IntervalSet.unionAll(Array.from({ length: 0x400 }, (_, high) => shifted(high)));
}
