import type { Expression } from "../../engine/expression.js";
import type { Sequence } from "../../unicode/string-table.js";
import type { Case } from "./cases.js";
import type { Groups } from "./flow.js";

/** The text of each group that is set. */
export type Captures = ReadonlyMap<number, Sequence>;

/** The matches of a part, sorted by what they leave in those of its groups that are read later. */
export type Outcomes = readonly Case<Captures>[];

/** No group is set. */
export const NO_CAPTURES: Captures = /* @__PURE__ */ new Map();

/** A key that equal captures share. */
export function keyOf(captures: Captures): string {
  return Array.from(captures, ([group, text]) => `${group}:${text}`)
    .sort()
    .join(" ");
}

/** The captures of the given groups alone. */
export function select(captures: Captures, groups: Groups): Captures {
  return captures.size === 0 ? captures : new Map([...captures].filter(([group]) => groups.has(group)));
}

/** The captures after a part that has left `written` in `groups`. */
export function overwrite(captures: Captures, groups: Groups, written: Captures): Captures {
  if (groups.size === 0) return captures;
  return new Map([...[...captures].filter(([group]) => !groups.has(group)), ...written]);
}

/** The outcome of a part that leaves nothing to be read. */
export function withoutCaptures(expression: Expression): Outcomes {
  return [{ label: NO_CAPTURES, expression }];
}
