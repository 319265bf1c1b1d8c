import { NO_CHARACTERS } from "../../core/characters.js";
import type { NodeOf } from "../../pattern/tree.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import type { ClassName } from "../writing/printing/class-cover.js";
import { type ClassSyntax, exactName } from "../writing/printing/class-writer.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { Alphabet } from "./alphabet.js";
import type { Host } from "./host.js";
import { spellProperty } from "./property-spelling.js";
import { readJsTree } from "./read.js";

const ESCAPES = ["\\d", "\\w", "\\s", "\\D", "\\W", "\\S"];

/** JavaScript's classes under one choice of the flags `i` and `u`. They are right by the standard and on the host. */
export function jsClasses(flags: string, hints: StyleHints, host: Host): ClassSyntax {
  const unicode = flags.includes("u");
  const alphabet = Alphabet.of(unicode, flags.includes("i"));
  const nameOf = (text: string): ClassName => exactName(text, (readJsTree(text, flags).written as NodeOf<"chars">).set);
  // Under `u`, two escapes of four digits could make a pair.
  const wide = (code: number): string =>
    unicode && code >= 0xd800 && (code < 0xe000 || code > 0xffff) ? `\\u{${hexOf(code)}}` : `\\u${hexOf(code, 4)}`;
  return {
    universe: alphabet.all,
    negates: true,
    closeCase: alphabet.ignoreCase ? (set) => alphabet.close(set) : undefined,
    outside: { special: `${SPECIAL_OUTSIDE}/`, wide },
    inside: { special: `${SPECIAL_INSIDE}/`, wide },
    // Only the `v` flag has an operator, and fewer engines have that flag than have lookaheads.
    subtraction: "lookahead",
    smallNames: () => ESCAPES.map(nameOf),
    largeNames() {
      const spellings = hints.properties.flatMap(([name, value]) => spellProperty(name, value) ?? []);
      const properties = unicode ? [...new Set([...spellings, ...hints.shorthandProperties])] : [];
      return properties.flatMap((spelling) => [nameOf(`\\p{${spelling}}`), nameOf(`\\P{${spelling}}`)]);
    },
    confirm(name) {
      if (ESCAPES.includes(name.text)) return name;
      const here = host.property(name.text, flags) ?? NO_CHARACTERS;
      return { text: name.text, certain: name.certain.intersect(here), possible: name.possible.union(here) };
    },
    isSound: (text, set) => !alphabet.ignoreCase || host.foldsAlike(text, flags, set),
  };
}
