import { looseName } from "../../../unicode/loose-name.js";
import { CATEGORY_16 } from "../../../unicode/tables/category-16.js";
import type { StyleHints } from "./style-hints.js";

const SHORT_NAMES =
  "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp C Cc Cf Co Cn";

/** The short name of a general category, such as `Lu`, from any of its names. */
export function shortCategoryName(name: string): string | undefined {
  const set = CATEGORY_16.getLoosely(looseName(name));
  return set && SHORT_NAMES.split(" ").find((short) => CATEGORY_16.get(short) === set);
}

/** The values of the properties that the authors named, and that their shorthands are made of. */
export function hintedProperties({ properties, shorthandProperties }: StyleHints): string[] {
  return [...new Set([...properties.map(([name, value]) => value ?? name), ...shorthandProperties])];
}
