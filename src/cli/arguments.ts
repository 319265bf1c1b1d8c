import { Command, InvalidArgumentError, type ParseOptionsResult } from "commander";
import { INPUT_DIALECTS, type InputDialect } from "../input/pattern.js";

const OPTION_SHAPE = /^--?[a-z][a-z\d-]*(?:=|$)/i;

/** A command whose operands may start with `-`, as `-?\d+` does, unless they could be a mistyped option. */
export class PatternCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    // From the first argument that it does not know, commander calls all operands unknown, and keeps any `--`.
    const { operands, unknown } = super.parseOptions(args);
    const end = unknown.includes("--") ? unknown.indexOf("--") : unknown.length;
    const mistyped = unknown.slice(0, end).filter((arg) => OPTION_SHAPE.test(arg));
    if (mistyped.length > 0) return { operands, unknown: mistyped };
    return { operands: [...operands, ...unknown.toSpliced(end, 1)], unknown: [] };
  }
}

/** A parser of whole numbers from `least` up. */
export function wholeNumber(least = -Infinity): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^-?\d+$/.test(text) && Number.isSafeInteger(value) && value >= least) return value;
    const range = least === -Infinity ? "" : ` from ${least} up`;
    throw new InvalidArgumentError(`It must be a whole number${range}, of at most 15 digits.`);
  };
}

/** Parses a time limit. */
export function seconds(text: string): number {
  if (text === "none") return Infinity;
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds above 0, or none.");
}

/** Collects the values of an option that may be given many times. */
export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Collects the values of `--dialect`. */
export function collectDialect(text: string, earlier: readonly InputDialect[] = []): InputDialect[] {
  const dialect = INPUT_DIALECTS.find((name) => name === text);
  if (dialect !== undefined) return [...earlier, dialect];
  throw new InvalidArgumentError(`Allowed choices are ${INPUT_DIALECTS.join(", ")}.`);
}
