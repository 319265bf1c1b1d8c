import type { Anchor } from "../../../engine/expression.js";
import { foldParts, type Part } from "../../../engine/parts/part.js";
import type { PartBuilder } from "./builder.js";

const OPPOSITES: Readonly<Record<Anchor["type"], Anchor["type"]>> = {
  textStart: "textEnd",
  textEnd: "textStart",
  lineStart: "lineEnd",
  lineEnd: "lineStart",
  crlfLineStart: "crlfLineEnd",
  crlfLineEnd: "crlfLineStart",
  wordBoundary: "wordBoundary",
  notWordBoundary: "notWordBoundary",
  wordStart: "wordEnd",
  wordEnd: "wordStart",
  wordStartHalf: "wordEndHalf",
  wordEndHalf: "wordStartHalf",
};

/** The part that matches the reversed text. A CRLF anchor has no reverse, and is right only once reversed back. */
export function reverse(build: PartBuilder, root: Part): Part {
  return foldParts<Part>(root, (part, children) => {
    switch (part.kind) {
      case "concat":
        return build.concat(children.reverse());
      case "look":
        return build.look(part.direction === "ahead" ? "behind" : "ahead", part.negated, children[0]);
      case "anchor":
        return build.anchor({ ...part.anchor, type: OPPOSITES[part.anchor.type] } as Anchor);
      default:
        return build.like(part, children);
    }
  });
}

/** Applies a rewrite that is written for the end of a part to its start as well. */
export function atBothEnds(build: PartBuilder, part: Part, rewriteEnd: (part: Part) => Part): Part {
  return reverse(build, rewriteEnd(reverse(build, rewriteEnd(part))));
}
