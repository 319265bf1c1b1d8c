import { CODE_POINTS } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { foldAsciiCase } from "../../syntax/ascii-classes.js";
import { hintedProperties, shortCategoryName } from "../writing/printing/categories.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import { type ClassSyntax, withNegation } from "../writing/printing/class-writer.js";
import type { WrittenFlags } from "../writing/printing/modes.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { foldUnicodeCase } from "./cases.js";
import { javaProperty, shorthandSet } from "./properties.js";
import { readJavaTree } from "./read.js";

/** The escapes of two halves would be read as one character. */
const wide = (code: number): string =>
  code < 0xd800 || (code > 0xdfff && code <= 0xffff) ? `\\u${hexOf(code, 4)}` : `\\x{${hexOf(code)}}`;

/** Java's classes in one mode. */
export function javaClasses({ ignoreCase, ascii }: WrittenFlags, hints: StyleHints): ClassSyntax {
  const shorthands = () =>
    (["digit", "word", "space"] as const).flatMap((name) =>
      withNegation(`\\${name[0]}`, shorthandSet(name, ascii), CODE_POINTS),
    );
  const properties = () =>
    hintedProperties(hints).flatMap((name) => {
      const text = shortCategoryName(name) ?? `Is${name}`;
      const set = javaProperty(text, { verbose: false, ignoreCase });
      return set ? withNegation(`\\p{${text}}`, set, CODE_POINTS) : [];
    });
  const readsBack = (text: string, set: IntervalSet): boolean => {
    const { written } = readJavaTree(text, "iU");
    return written.kind === "chars" && written.set.equals(set);
  };
  return {
    universe: CODE_POINTS,
    negates: true,
    closeCase: ignoreCase ? (ascii ? foldAsciiCase : foldUnicodeCase) : undefined,
    outside: { special: SPECIAL_OUTSIDE, wide, lacksVerticalTab: true },
    inside: { special: SPECIAL_INSIDE, wide, lacksVerticalTab: true },
    subtraction: "negation",
    smallNames: () => (ascii ? shorthands() : []),
    largeNames: () => [...(ascii ? [] : shorthands()), ...properties()],
    // Ranges are not closed under Unicode's cases.
    isSound: (text, set) => !ignoreCase || ascii || readsBack(text, set),
  };
}
