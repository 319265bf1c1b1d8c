import type { Anchor } from "../expression.js";
import { type Facts, type Form, type Part, partsIn } from "./part.js";

const ONLY_BEHIND: readonly Anchor["type"][] = ["textStart", "lineStart", "wordStartHalf"];
const ONLY_AHEAD: readonly Anchor["type"][] = ["textEnd", "lineEnd", "wordEndHalf"];
const GROUP_COST = 2;

/** The facts of a new part, from those of its children. */
export function factsOf(form: Form): Facts {
  const parts = partsIn(form);
  const facts = {
    minLength: 0,
    maxLength: 0,
    emptyAnywhere: false,
    reachAhead: greatest(parts, "reachAhead"),
    reachBehind: greatest(parts, "reachBehind"),
    pinsStart: false,
    pinsEnd: false,
    hasLookahead: parts.some((part) => part.hasLookahead),
    hasLookbehind: parts.some((part) => part.hasLookbehind),
    hasBoolean: parts.some((part) => part.hasBoolean),
    depth: 1 + greatest(parts, "depth"),
    cost: total(parts, "cost"),
  };
  return Object.assign(facts, factsByKind(form));
}

function factsByKind(form: Form): Partial<Facts> {
  switch (form.kind) {
    case "chars":
      return { minLength: 1, maxLength: 1, cost: form.set.size === 1 ? 1 : 2 };
    case "concat":
      return {
        minLength: total(form.items, "minLength"),
        maxLength: total(form.items, "maxLength"),
        emptyAnywhere: form.items.every((item) => item.emptyAnywhere),
        reachAhead: reachPast(form.items, "reachAhead"),
        reachBehind: reachPast(form.items.toReversed(), "reachBehind"),
        pinsStart: form.items.some((item) => item.pinsStart),
        pinsEnd: form.items.some((item) => item.pinsEnd),
        cost: form.items.reduce((sum, item) => sum + item.cost + (item.kind === "union" ? GROUP_COST : 0), 0),
      };
    case "union":
      return {
        minLength: form.items.reduce((least, item) => Math.min(least, item.minLength), Infinity),
        maxLength: greatest(form.items, "maxLength"),
        emptyAnywhere: form.items.some((item) => item.emptyAnywhere),
        pinsStart: form.items.every((item) => item.pinsStart),
        pinsEnd: form.items.every((item) => item.pinsEnd),
        cost: total(form.items, "cost") + form.items.length,
      };
    case "repeat":
      return {
        minLength: form.min && form.min * form.body.minLength,
        maxLength: form.max * form.body.maxLength,
        emptyAnywhere: form.min === 0 || form.body.emptyAnywhere,
        cost: form.body.cost + 1 + (form.body.kind === "chars" ? 0 : GROUP_COST),
      };
    case "look":
      return form.direction === "ahead"
        ? { hasLookahead: true, reachAhead: form.body.maxLength + form.body.reachAhead }
        : { hasLookbehind: true, reachBehind: form.body.maxLength + form.body.reachBehind };
    case "anchor": {
      const { type } = form.anchor;
      return {
        reachAhead: ONLY_BEHIND.includes(type) ? 0 : 1,
        reachBehind: ONLY_AHEAD.includes(type) ? 0 : 1,
        pinsStart: type === "textStart",
        pinsEnd: type === "textEnd",
      };
    }
    default:
      return { maxLength: Infinity, hasBoolean: true };
  }
}

type Measure = "minLength" | "maxLength" | "reachAhead" | "reachBehind" | "depth" | "cost";

function total(parts: readonly Part[], measure: Measure): number {
  return parts.reduce((sum, part) => sum + part[measure], 0);
}

function greatest(parts: readonly Part[], measure: Measure): number {
  return parts.reduce((most, part) => Math.max(most, part[measure]), 0);
}

/** Each item uses up some of the reach of those before it. */
function reachPast(items: readonly Part[], side: "reachAhead" | "reachBehind"): number {
  return items.reduce((reach, item) => Math.max(reach === Infinity ? reach : reach - item.minLength, item[side]), 0);
}
