import { Scanner } from "./scanner.js";

/** Checks that each flag is one of `letters`. The `source` of a `PatternError` from here is the flags, not the pattern. */
export function checkFlagLetters(flags: string, letters: string, title: string): void {
  const stray = [...flags].find((flag) => !letters.includes(flag));
  if (stray === undefined) return;
  const reason = `${title}'s flags are ${[...letters].join(", ").replace(/, (.)$/, " and $1")}`;
  const start = flags.indexOf(stray);
  throw new Scanner(flags, { FlagUnrecognized: reason }).error("FlagUnrecognized", start, start + stray.length);
}

/** The settings after flags such as `i-s`. `names` gives the setting of each letter, and any other letter changes nothing. */
export function applyFlags<Flags extends object>(
  outer: Flags,
  flags: string,
  names: Readonly<Partial<Record<string, keyof Flags>>>,
): Flags {
  const mode = { ...outer };
  let on = true;
  for (const letter of flags) {
    const name = names[letter];
    if (name !== undefined) Object.assign(mode, { [name]: on });
    on &&= letter !== "-";
  }
  return mode;
}
