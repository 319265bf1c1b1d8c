import { SCALAR_VALUES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { asciiClass, foldAsciiCase } from "../../syntax/ascii-classes.js";
import { requireData } from "../../syntax/unicode-data.js";
import { fullRustUnicode } from "../../unicode/full.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import type { ClassName } from "../writing/printing/class-cover.js";
import { type ClassSyntax, exactName } from "../writing/printing/class-writer.js";
import type { WrittenFlags } from "../writing/printing/modes.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { readRust } from "./read.js";

const wide = (code: number): string => (code > 0xffff ? `\\u{${hexOf(code)}}` : `\\u${hexOf(code, 4)}`);

/** Rust's classes in one mode. */
export function rustClasses({ ignoreCase, ascii }: WrittenFlags, hints: StyleHints): ClassSyntax {
  const read = (text: string): IntervalSet | undefined => {
    const { body } = readRust(text, { caseInsensitive: ignoreCase, unicode: !ascii });
    return body.kind === "chars" ? body.set.intersect(SCALAR_VALUES) : undefined;
  };
  const namesOf = (texts: readonly string[]): ClassName[] =>
    texts.flatMap((text) => {
      const set = read(`[${text}]`);
      return set ? exactName(text, set) : [];
    });
  const closeCase = ascii ? foldAsciiCase : foldUnicodeCase;
  return {
    universe: ascii ? asciiClass("ascii") : SCALAR_VALUES,
    // Without Unicode, a negated class would match single bytes.
    negates: !ascii,
    closeCase: ignoreCase ? closeCase : undefined,
    outside: { special: SPECIAL_OUTSIDE, wide },
    inside: { special: SPECIAL_INSIDE, wide },
    subtraction: "operator",
    smallNames: () => namesOf(ascii ? ["\\d", "\\w", "\\s"] : ["[:word:]"]),
    largeNames: () => (ascii ? [] : namesOf(["\\d", "\\w", "\\s", "\\D", "\\W", "\\S", ...propertiesOf(hints)])),
    // The crate has quirks where names and negation meet at the surrogates, so a class with a name is read back.
    isSound: (text, set) => !/\\[dwspDWSP]/.test(text) || read(text)?.equals(set) === true,
  };
}

function propertiesOf({ properties, shorthandProperties }: StyleHints): string[] {
  const categories = shorthandProperties.filter((name) => name === "L" || name === "N").map((name) => [name]);
  return [...properties, ...categories].flatMap(([name, value]) => {
    if (!(fullRustUnicode.property(name, value) instanceof IntervalSet)) return [];
    // Names are matched loosely, so what goes is never missed.
    const spelling = (value === undefined ? name : `${name}=${value}`).replace(/[^\w=.]/g, "");
    return [`\\p{${spelling}}`, `\\P{${spelling}}`];
  });
}

function foldUnicodeCase(set: IntervalSet): IntervalSet {
  return requireData(fullRustUnicode.caseFold(set), "caseFolding");
}
