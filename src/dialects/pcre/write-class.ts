import type { IntervalSet } from "../../core/interval-set.js";
import { CATEGORY_14 } from "../../unicode/tables/properties-14.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import { type ClassSyntax, withNegation } from "../writing/printing/class-writer.js";
import type { WrittenFlags } from "../writing/printing/modes.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { alphabetOf, foldCase, pcreProperty, posixClass, propertyKeyOf } from "./sets.js";

const CATEGORIES =
  "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp C Cc Cf Co Cn";

const wide = (code: number): string => `\\x{${hexOf(code, 4)}}`;

/** PCRE2's classes in one mode. A slash is escaped, since it is the usual delimiter. */
export function pcreClasses({ ignoreCase }: WrittenFlags, hints: StyleHints, utf: boolean): ClassSyntax {
  const universe = alphabetOf({ utf });
  const close = (set: IntervalSet): IntervalSet => foldCase(set, { utf, ucp: utf });
  const shorthands = () => [
    ...withNegation("\\d", posixClass("digit", utf), universe),
    ...withNegation("\\w", posixClass("word", utf), universe),
    ...withNegation("\\s", posixClass("space", utf), universe),
  ];
  const properties = () =>
    [...hints.properties, ...hints.shorthandProperties.map((name) => [name] as const)].flatMap(([name, value]) => {
      const text = value === undefined || /^g/i.test(name) ? spellingOf(value ?? name) : `${name}=${value}`;
      const set = pcreProperty(propertyKeyOf(text));
      // From 10.45 on, ignoring case changes `\p{Lu}` and `\p{Ll}`.
      return set && (!ignoreCase || close(set).equals(set)) ? withNegation(`\\p{${text}}`, set, universe) : [];
    });
  return {
    universe,
    negates: true,
    closeCase: ignoreCase ? close : undefined,
    outside: { special: `${SPECIAL_OUTSIDE}/`, wide, lacksVerticalTab: true },
    inside: { special: `${SPECIAL_INSIDE}/`, wide, lacksVerticalTab: true },
    subtraction: "negation",
    smallNames: () => (utf ? [] : shorthands()),
    largeNames: () => (utf ? [...shorthands(), ...properties()] : []),
  };
}

/** PCRE2 knows a category only by its short name. */
function spellingOf(name: string): string {
  const set = CATEGORY_14.getLoosely(propertyKeyOf(name));
  return (set && CATEGORIES.split(" ").find((short) => CATEGORY_14.get(short) === set)) ?? name;
}
