// JavaScript ends a line at four characters, and the other dialects at one. Their own `.`, `^` and `$` often accept the same
// strings all the same, as in `//.*`. No law tells where, so each change is proved.
import { LINE_FEED, LINE_TERMINATORS } from "../../core/characters.js";
import { remember } from "../../core/remember.js";
import { allPartsOf, type Part, partsIn } from "../../engine/parts/part.js";
import type { Oracle } from "./job.js";
import { searchFor } from "./parts/anchoring.js";
import type { PartBuilder } from "./parts/builder.js";

/** No more places than this are tried in one pattern. */
const MAX_TRIES = 32;

/** A search body that is found in the same texts, with lines that end only at `\n` wherever that changes nothing. */
export function withLineFeeds(build: PartBuilder, oracle: Oracle, search: Part): Part {
  const [foreignDot, dot] = [LINE_TERMINATORS, LINE_FEED].map((ends) => build.chars(build.alphabet.subtract(ends)));
  const changed = (root: Part): Part =>
    build.rewrite(root, (part) => {
      if (part.kind !== "anchor" || !("terminators" in part.anchor)) return part === foreignDot ? dot : part;
      const isForeign = part.anchor.terminators.equals(LINE_TERMINATORS);
      return isForeign ? build.anchor({ ...part.anchor, terminators: LINE_FEED }) : part;
    });
  const verdicts = new Map<Part, boolean>();
  const isSame = (other: Part): boolean =>
    remember(verdicts, other, () => oracle.provesEqual(searchFor(search), searchFor(other), "glance"));

  let tries = 0;
  // The largest parts go first, since `.*$` can be the same where neither `.*` nor `$` is.
  const visit = (part: Part, inPlace: (other: Part) => Part): Part => {
    // An anchor on its own is better left to be merged into its neighbours.
    if (tries >= MAX_TRIES || !allPartsOf(part).includes(foreignDot)) return part;
    tries++;
    const own = changed(part);
    if (isSame(inPlace(own))) return own;
    const children = [...partsIn(part)];
    for (const [index, child] of children.entries()) {
      children[index] = visit(child, (other) => inPlace(build.like(part, children.with(index, other))));
    }
    return build.like(part, children);
  };
  return visit(search, (whole) => whole);
}
