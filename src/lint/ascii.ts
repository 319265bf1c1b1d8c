// The kinds of character by which rules guess what an author meant.
import { IntervalSet } from "../core/interval-set.js";

/** `0-9`. */
export const DIGITS = /* @__PURE__ */ IntervalSet.range(0x30, 0x39);
/** `A-Z`. */
export const UPPER_CASE = /* @__PURE__ */ IntervalSet.range(0x41, 0x5a);
/** `a-z`. */
export const LOWER_CASE = /* @__PURE__ */ IntervalSet.range(0x61, 0x7a);
/** All three. */
export const ALPHANUMERIC = /* @__PURE__ */ IntervalSet.unionAll([DIGITS, UPPER_CASE, LOWER_CASE]);
