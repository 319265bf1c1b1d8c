import { quote } from "../../core/display.js";
import type { NameDifference } from "../../matches/comparison/names.js";

/** A sentence for each name, such as `The name "year" is group 1 in A, and group 2 in B.` */
export function describeNames(names: readonly NameDifference[], [a, b]: readonly [string, string]): string[] {
  const groups = (numbers: readonly number[]): string =>
    numbers.length === 0 ? "no group" : `group${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}`;
  return names.map(
    ({ name, left, right }) => `The name ${quote(name)} is ${groups(left)} in ${a}, and ${groups(right)} in ${b}.`,
  );
}
