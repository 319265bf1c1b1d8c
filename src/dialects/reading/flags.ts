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
