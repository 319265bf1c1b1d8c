import { applyFlags } from "../reading/flags.js";

const FLAG_NAMES = {
  d: "unixLines",
  i: "ignoreCase",
  m: "multiline",
  s: "dotAll",
  u: "unicodeCase",
  x: "verbose",
  U: "unicodeClasses",
} as const;

/** The flags that are in force at a place. */
export type JavaFlags = Readonly<Partial<Record<(typeof FLAG_NAMES)[keyof typeof FLAG_NAMES], boolean>>> & {
  readonly verbose: boolean;
};

/** The flags after letters such as `i-s`. `U` turns `u` on and off with it. */
export function withFlags(outer: JavaFlags, letters: string): JavaFlags {
  return applyFlags(outer, letters.replaceAll("U", "Uu"), FLAG_NAMES);
}
