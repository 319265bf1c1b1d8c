import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { LimitError } from "../../core/errors.js";
import { fold } from "../../core/fold.js";
import { Budget, checkStringLength } from "../../core/limits.js";
import { TermStore } from "../../engine/terms/store.js";
import { printCall } from "../../smt/regex/notation.js";
import type { Value } from "../../smt/script/operations.js";
import { FUNCTION_SORT, type PatternLanguage, type ScriptTerm } from "../../smt/script/script-term.js";
import { signatureOf } from "../../smt/script/signatures.js";
import { printSymbol } from "../../smt/script/symbols.js";
import { printValue } from "../commands/printing.js";
import type { Objective } from "../reduction/optimization.js";

/** A longer term that is used more than once is given a name. */
const MAX_COPIED_LENGTH = 200;
const EXCERPT_LENGTH = 120;
/** Names that a script cannot declare even between bars, since Z3 or the standard has a use for them. */
const TAKEN_NAME = /^(true|false|_|!|as|let|exists|forall|match|par|lambda|[@.].*|)$/;

/** Prints terms, and collects the commands that introduce the names in them. */
class Printer {
  readonly commands: string[] = [];
  readonly #store: TermStore;
  readonly #namesShared: boolean;
  readonly #texts = new Map<ScriptTerm, string>();
  readonly #names = new Set<string>();
  readonly #functions = new Set<ScriptTerm>();

  constructor(budget: Budget, namesShared: boolean) {
    this.#store = new TermStore(budget, MAX_SMT_CHARACTER);
    this.#namesShared = namesShared;
  }

  print(root: ScriptTerm): string {
    const combine = (term: ScriptTerm, operands: string[]): string => {
      this.#store.budget.tick(1 + operands.length);
      const text = this.#textOf(term, operands);
      if (
        !this.#namesShared ||
        term.uses < 2 ||
        term.hasBound ||
        term.operator === "variable" ||
        text.length <= MAX_COPIED_LENGTH
      )
        return text;
      const name = this.#newName(`shared${this.commands.length}`);
      this.commands.push(`(define-fun ${name} () ${term.sort} ${text})`);
      return name;
    };
    return fold(root, (term) => term.operands, combine, this.#texts);
  }

  #textOf(term: ScriptTerm, operands: readonly string[]): string {
    const [first, ...rest] = operands;
    switch (term.operator) {
      case "literal":
        return printValue(term.value as Value, this.#store);
      case "pattern":
        return printValue((term.value as PatternLanguage)(this.#store), this.#store);
      case "variable":
      case "bound": {
        const name = this.#newName(String(term.value ?? "i"));
        if (term.operator === "variable" && term.sort !== FUNCTION_SORT)
          this.commands.push(`(declare-const ${name} ${term.sort})`);
        return name;
      }
      case "apply":
        if (!this.#functions.has(term.operands[0])) {
          this.#functions.add(term.operands[0]);
          const sorts = term.operands.slice(1).map(({ sort }) => sort);
          this.commands.push(`(declare-fun ${first} (${sorts.join(" ")}) ${term.sort})`);
        }
        return printCall(first, rest);
      case "forall":
      case "exists":
        return printCall(term.operator, [
          `(${rest.map((name, i) => `(${name} ${term.operands[i + 1].sort})`).join(" ")})`,
          first,
        ]);
      case "re.loop":
        return printCall(`(_ re.loop ${rest.join(" ")})`, [first]);
      default:
        return rest.length === 0 && signatureOf(term.operator)?.maxOperands === Infinity && term.operator !== "-"
          ? first
          : printCall(term.operator, operands);
    }
  }

  /** A symbol that is free, and as much like `wanted` as can be. */
  #newName(wanted: string): string {
    const plain = wanted.replace(/[^ -[\]-{}~]/gu, "_");
    const base = TAKEN_NAME.test(plain) || signatureOf(plain) !== undefined ? `_${plain}_` : plain;
    let name = base;
    for (let suffix = this.#names.size; this.#names.has(name); suffix++) name = `${base}_${suffix}`;
    this.#names.add(name);
    return printSymbol(name);
  }
}

/** A term alone. A shared part is printed at each use. */
export function printTerm(term: ScriptTerm): string {
  return new Printer(new Budget(), false).print(term);
}

/** The start of a term, for a message. */
export function excerptOf(term: ScriptTerm): string {
  try {
    const text = printTerm(term);
    return text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}...` : text;
  } catch (error) {
    if (error instanceof LimitError) return `(${term.operator} ...)`;
    throw error;
  }
}

/** A script that declares the variables, and checks the assertions. */
export function printScript(
  variables: Iterable<ScriptTerm>,
  assertions: readonly ScriptTerm[],
  objectives: readonly Objective[],
  budget: Budget,
): string {
  const printer = new Printer(budget, true);
  for (const variable of variables) printer.print(variable);
  for (const term of assertions) printer.commands.push(`(assert ${printer.print(term)})`);
  for (const { goal, term } of objectives) printer.commands.push(`(${goal} ${printer.print(term)})`);
  checkStringLength(printer.commands.reduce((length, command) => length + command.length + 1, 0));
  return [...printer.commands, "(check-sat)\n"].join("\n");
}
