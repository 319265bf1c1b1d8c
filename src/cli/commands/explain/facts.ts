import type { Explanation } from "../../../explain/explain.js";
import { describeRange } from "../../output/layout.js";
import { showString, witnessCells } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";

/** The facts as the rows of a table. */
export function factRows(facts: Omit<Explanation, "dialect" | "backtracking">, terminal: Terminal): string[][] {
  const { matchLength, literals = {}, stringLength, accepts, rejects } = facts;
  const rows: string[][] = [];
  const addLiterals = (title: string, choices: readonly string[] | undefined): void => {
    if (choices !== undefined) rows.push([title, choices.map(showString).join(" or ")]);
  };
  const add = <Fact>(
    title: string,
    fact: Fact | null | undefined,
    none: string,
    show: (fact: Fact) => string,
  ): void => {
    rows.push([title, fact === undefined ? "undecided" : fact === null ? none : show(fact)]);
  };
  const showWitness = (text: string) => witnessCells(text, terminal).join("  ").trimEnd();

  if (matchLength)
    rows.push(["A match has", describeRange(matchLength.min, matchLength.max ?? Infinity, matchLength.unit)]);
  addLiterals("A match is", literals.is);
  addLiterals("A match starts with", literals.startsWith);
  for (const choices of literals.contains ?? []) addLiterals("A match contains", choices);
  addLiterals("A match ends with", literals.endsWith);
  if (stringLength !== null)
    add("Accepted strings have", stringLength, "", ({ min, max }) => describeRange(min, max ?? Infinity));
  add("It accepts", accepts, "no string", showWitness);
  add("It rejects", rejects, "no string", showWitness);
  return rows;
}
