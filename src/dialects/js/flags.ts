import type { AST } from "@eslint-community/regexpp";
import { quote } from "../../core/display.js";
import { PatternError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";

/** The flags that a modifier such as `(?i:…)` can change. */
export interface Modifiers {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
}

/** The flags that bear on which strings match. `d` and `g` do not. */
export interface Flags extends Modifiers {
  readonly sticky: boolean;
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
}

const KNOWN_FLAGS = "dgimsuvy";

/** Reads flags such as `"giu"`. The `source` of a `PatternError` from here is the flags, not the pattern. */
export function parseFlags(text: string): Flags {
  for (let at = 0; at < text.length; at++) {
    const flag = String.fromCodePoint(text.codePointAt(at) as number);
    const first = text.indexOf(flag);
    if (!KNOWN_FLAGS.includes(flag)) {
      const reason = `${quote(flag)} is not a flag; the flags are d, g, i, m, s, u, v and y`;
      throw new PatternError({
        kind: "FlagUnrecognized",
        reason,
        source: text,
        span: spanOf(text, at, at + flag.length),
      });
    }
    if (first < at) throw clash("FlagDuplicate", `the flag ${flag} is given twice`, text, first, at);
  }
  const [u, v] = [text.indexOf("u"), text.indexOf("v")];
  if (u >= 0 && v >= 0) {
    throw clash("FlagConflict", "the flags u and v exclude each other", text, Math.min(u, v), Math.max(u, v));
  }
  return {
    ignoreCase: text.includes("i"),
    multiline: text.includes("m"),
    dotAll: text.includes("s"),
    sticky: text.includes("y"),
    unicode: u >= 0,
    unicodeSets: v >= 0,
  };
}

function clash(kind: string, reason: string, source: string, first: number, second: number): PatternError {
  const [auxiliarySpan, span] = [first, second].map((at) => spanOf(source, at, at + 1));
  return new PatternError({ kind, reason, source, span, auxiliarySpan });
}

/** The mode inside a group that stands in mode `outer`. */
export function modeInside({ modifiers }: AST.Group, outer: Modifiers): Modifiers {
  if (!modifiers) return outer;
  const isOn = (flag: keyof Modifiers) => modifiers.add[flag] || (outer[flag] && !modifiers.remove?.[flag]);
  return { ignoreCase: isOn("ignoreCase"), multiline: isOn("multiline"), dotAll: isOn("dotAll") };
}
