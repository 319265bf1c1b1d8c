import { SMT_CHARACTERS } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { checkStringLength } from "../../core/limits.js";
import { SmtString } from "../values/smt-string.js";

/** The SMT-LIB text of a function of some texts, or of a constant if there are none. */
export function printCall(operator: string, operands: readonly string[]): string {
  let text = operator;
  // Unlike `join`, `+=` does not copy, so a deep term takes linear time.
  for (const operand of operands) {
    checkStringLength(text.length + operand.length);
    text += ` ${operand}`;
  }
  return operands.length > 0 ? `(${text})` : text;
}

/** The union of any number of regexes. */
export function printUnion(operands: readonly string[]): string {
  return operands.length > 1 ? printCall("re.union", operands) : (operands[0] ?? "re.none");
}

/** The regex of one word. */
export function printWord(codes: Iterable<number>): string {
  return `(str.to_re ${SmtString.ofCodes(codes).toLiteral()})`;
}

/** The regex of one character from a set, by its ranges or by those that it lacks. */
export function printClass(set: IntervalSet): string {
  const literal = (code: number): string => SmtString.fromCode(code).toLiteral();
  const list = (listed: IntervalSet): string =>
    printUnion(
      listed
        .ranges()
        .map(({ start, end }) => (start === end ? printWord([start]) : `(re.range ${literal(start)} ${literal(end)})`)),
    );
  const others = SMT_CHARACTERS.subtract(set);
  if (others.isEmpty) return "re.allchar";
  return others.bounds.length < set.bounds.length ? `(re.diff re.allchar ${list(others)})` : list(set);
}

/** A concatenation of regexes and of single characters, which are joined into words. */
export function printSequence(items: readonly (string | number)[]): string {
  const pieces: (string | number[])[] = [];
  for (const item of items) {
    const last = pieces.at(-1);
    if (typeof item === "string") pieces.push(item);
    else if (Array.isArray(last)) last.push(item);
    else pieces.push([item]);
  }
  const operands = pieces.map((piece) => (Array.isArray(piece) ? printWord(piece) : piece));
  return operands.length > 1 ? printCall("re.++", operands) : (operands[0] ?? printWord([]));
}

/** From `min` to `max` iterations. The theory has no loop that is open at the top, so that needs the body twice. */
export function printLoop(body: string, min: number, max: number): string {
  if (min === 0 && max === 1) return printCall("re.opt", [body]);
  if (max < Infinity) return printCall(min === max ? `(_ re.^ ${min})` : `(_ re.loop ${min} ${max})`, [body]);
  if (min <= 1) return printCall(min === 0 ? "re.*" : "re.+", [body]);
  return printCall("re.++", [printLoop(body, min, min), printLoop(body, 0, Infinity)]);
}
