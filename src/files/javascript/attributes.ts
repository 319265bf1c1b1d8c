// The `pattern` attribute of an `<input>`, in markup and in JSX.
import type { Usage } from "../../lint/uses.js";
import { type Part, type Range, readPart } from "../text/parts.js";
import type { Quoting } from "../text/quoting.js";
import type { Unknown } from "./constants/definitions.js";

/** The flags with which a browser compiles the attribute. It ignores one that is invalid with them. */
export const ATTRIBUTE_FLAGS = "v";

const REFERENCES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&#39;": "'" };
const ESCAPES = new RegExp(Object.keys(REFERENCES).join("|"), "g");
const QUOTED: Quoting = { escapes: ESCAPES, special: REFERENCES, forbidden: /["'&]/ };
const BARE: Quoting = { ...QUOTED, forbidden: /["'&\s<>=`]|^$/ };

/** The text of an attribute's value, whose range leaves out its quotes. */
export function attributeText(text: string, { start, end }: Range): { parts: Part[] } | Unknown {
  if (/&(?:#|\w+;)/.test(text.slice(start, end).replace(ESCAPES, "")))
    return { why: "it has a character reference that reglang does not decode" };
  return { parts: [readPart(text, start, end, /["']/.test(text[start - 1]) ? QUOTED : BARE)] };
}

/** A browser tests the whole of the input's value. */
export function attributeUsage(range: Range): Usage {
  return {
    uses: ["whole"],
    runs: [{ ...range, use: "whole", reads: "test" }],
    escape: { ...range, reason: "scripts can read the attribute" },
  };
}
