import type { Settings } from "../analysis/language.js";
import { asUnknown, type Unknown, type Value } from "../analysis/values.js";

/** The constants that stand for flags. Each gives a letter, or changes the settings in another way, or does nothing. */
export type FlagTable = Readonly<Record<string, readonly [bit: number, effect?: string | Partial<Settings>]>>;

/** The settings that a number stands for, or a list of numbers. */
export function settingsOf(given: Value | undefined, table: FlagTable): Settings | Unknown {
  let bits = 0;
  for (const value of given?.kind === "list" ? given.items : given ? [given] : []) {
    if (value.kind !== "number")
      return { ...asUnknown(value), reason: `its flags are not known: ${asUnknown(value).reason}` };
    bits |= value.value;
  }
  const effects = Object.values(table).flatMap(([bit, effect]) => (bits & bit && effect) || []);
  const flags = effects.filter((effect) => typeof effect === "string").join("");
  return Object.assign({ kind: "settings", flags }, ...effects.filter((effect) => typeof effect === "object"));
}

/** The number of the flag that a name stands for. */
export function bitOf(name: string | undefined, table: FlagTable): number | undefined {
  return name !== undefined && Object.hasOwn(table, name) ? table[name][0] : undefined;
}
