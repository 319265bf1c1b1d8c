/** What decides whether one rule of a list can win. Rules are given by index. */
export interface Contest<Example> {
  /** An example of the rule that none of these rivals takes. */
  escape(rivals: readonly number[]): Example | undefined;
  /** Whether there is one. */
  canEscape(rivals: readonly number[]): boolean;
  /** A rival that takes the example. */
  winnerOf(example: Example): number | undefined;
}

/**
 * An example on which the rule wins, or else rivals that take all its examples, none of them spare. It looks for an
 * example that escapes the rivals met so far. If another takes it, that one joins them, so only the few that matter are
 * ever combined.
 */
export function decide<Example>(contest: Contest<Example>): { example: Example } | { cover: number[] } {
  let cover: number[] = [];
  for (let example = contest.escape(cover); example !== undefined; example = contest.escape(cover)) {
    const winner = contest.winnerOf(example);
    if (winner === undefined) return { example };
    cover.push(winner);
  }
  // The rule that joined last took an example that escaped all the others, so it is not spare.
  for (const candidate of cover.slice(0, -1)) {
    const others = cover.filter((rival) => rival !== candidate);
    if (!contest.canEscape(others)) cover = others;
  }
  return { cover: cover.sort((a, b) => a - b) };
}
