import { SCALAR_VALUES } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { UNICODE_CASES } from "../../unicode/js-unicode.js";
import { looseName } from "../../unicode/loose-name.js";
import { CATEGORY_17, SCRIPT_17 } from "../../unicode/tables/properties-17.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import { type ClassSyntax, withNegation } from "../writing/printing/class-writer.js";
import type { WrittenFlags } from "../writing/printing/modes.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { shorthandSet } from "./characters.js";

/** The general categories that every release of Go and RE2 has, with one meaning. `C`, `Cn` and `LC` are not among them. */
const CATEGORIES = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp Cc Cf Co";
/** Go 1.25 and 1.26 find no script whose name has an underscore or a second capital. */
const ONE_WORD = /^[A-Z][a-z]+$/;
/** The other scripts that Go 1.21 to 1.26 lack. Their tables are those of Unicode 15.0. */
const MISSING_SCRIPTS = ["Garay", "Sidetic", "Sunuwar", "Todhri", "Unknown"];
/** Go has no Boolean properties, but these categories are most of them. */
const NEAREST_CATEGORIES: Readonly<Record<string, readonly string[]>> = {
  alpha: ["L", "Nl"],
  alphabetic: ["L", "Nl"],
  lowercase: ["Ll"],
  uppercase: ["Lu"],
  idstart: ["L", "Nl"],
  xidstart: ["L", "Nl"],
  idcontinue: ["L", "Nl", "Nd", "Mn", "Mc", "Pc"],
  xidcontinue: ["L", "Nl", "Nd", "Mn", "Mc", "Pc"],
};

const wide = (code: number): string => `\\x{${hexOf(code, 4)}}`;

/** Go's classes in one mode. */
export function goClasses({ ignoreCase }: WrittenFlags, hints: StyleHints): ClassSyntax {
  const close = (set: IntervalSet): IntervalSet => (ignoreCase ? UNICODE_CASES.close(set) : set);
  return {
    universe: SCALAR_VALUES,
    negates: true,
    closeCase: ignoreCase ? close : undefined,
    outside: { special: SPECIAL_OUTSIDE, wide },
    inside: { special: SPECIAL_INSIDE, wide },
    subtraction: "negation",
    smallNames: () => [
      ...withNegation("\\d", shorthandSet("digit"), SCALAR_VALUES),
      ...withNegation("\\w", close(shorthandSet("word")), SCALAR_VALUES),
      ...withNegation("\\s", shorthandSet("space"), SCALAR_VALUES),
    ],
    largeNames() {
      // Z is most of the other dialects' `\s`.
      const wanted = [...hints.properties.map(([name, value]) => value ?? name), ...hints.shorthandProperties, "Z"];
      const names = wanted.flatMap((name) =>
        Object.hasOwn(NEAREST_CATEGORIES, looseName(name)) ? NEAREST_CATEGORIES[looseName(name)] : name,
      );
      const properties = new Map(
        names.flatMap((name) => [goCategory(name) ?? goScript(name)].filter((each) => each !== undefined)),
      );
      // What ignoring case adds to a property comes from tables that differ between releases.
      return [...properties].flatMap(([name, set]) =>
        close(set).equals(set) ? withNegation(`\\p{${name}}`, set, SCALAR_VALUES) : [],
      );
    },
  };
}

/** Go's name for a general category, and its set. */
export function goCategory(alias: string): [name: string, set: IntervalSet] | undefined {
  const set = CATEGORY_17.getLoosely(looseName(alias));
  const name = set && CATEGORIES.split(" ").find((each) => CATEGORY_17.get(each) === set);
  return set && name ? [name, set] : undefined;
}

function goScript(alias: string): [name: string, set: IntervalSet] | undefined {
  const set = SCRIPT_17.getLoosely(looseName(alias));
  return (
    set &&
    SCRIPT_17.entries().find(([name, each]) => each === set && ONE_WORD.test(name) && !MISSING_SCRIPTS.includes(name))
  );
}
