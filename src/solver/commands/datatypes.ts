import { elementAt, MAX_CONSTRUCTORS } from "../../smt/script/enumerations.js";
import { NO_OPERANDS, ScriptTerm } from "../../smt/script/script-term.js";
import { printSymbol } from "../../smt/script/symbols.js";
import { addSort, readNewSortName } from "./declarations.js";
import type { Command } from "./session.js";
import { UNSUPPORTED } from "./settings.js";

/** `(declare-datatype` symbol `(` constructor+ `))` */
export function declareDatatype(command: Command): string | undefined {
  return declareAll(command, () => {
    const name = readNewSortName(command);
    command.scanner.expect("(");
    return readEnumeration(command, name);
  });
}

/**
 * `(declare-datatypes (` ( `(` symbol numeral `)` )+ `) (` ( `(` constructor+ `)` )+ `))`, or Z3's older form, which has
 * no first list and each name in front of its constructors.
 */
export function declareDatatypes(command: Command): string | undefined {
  const { scanner } = command;
  return declareAll(command, () => {
    const names = new Set<string>();
    scanner.expect("(");
    while (scanner.next() !== ")") {
      if (scanner.token !== "(") return false;
      const name = readNewSortName(command);
      if (names.has(name)) throw scanner.error("SymbolDuplicate", `the sort '${name}' is already in use`);
      command.session.stack.scope.charge(1);
      names.add(name);
      scanner.expect("numeral", "a numeral");
      if (scanner.lexeme !== "0") return false;
      scanner.expect(")");
    }
    scanner.expect("(");
    for (const name of names) {
      scanner.expect("(");
      if (!readEnumeration(command, name)) return false;
    }
    if (names.size > 0) scanner.expect(")");
    else while (scanner.nextItem()) if (!readEnumeration(command, readNewSortName(command))) return false;
    return true;
  });
}

/** Runs `read`, which is false at the first sign of a datatype that is no enumeration. Then nothing is declared. */
function declareAll({ scanner, session, transcript, start }: Command, read: () => boolean): string | undefined {
  const mark = session.stack.scope.mark();
  if (read()) return void scanner.expect(")");
  session.stack.scope.restore(mark);
  scanner.end = start + 1;
  scanner.skipRestOfList();
  const reason = "a datatype with fields or parameters is not supported: only an enumeration is";
  transcript.note({ source: scanner.source, start, reason });
  return UNSUPPORTED;
}

/** constructor+ `)`, where a constructor is `(` symbol `)` or, as Z3 allows, a symbol. */
function readEnumeration(command: Command, name: string): boolean {
  const { scanner, reader, session } = command;
  const constructors: string[] = [];
  const sort = { name: printSymbol(name), constructors };
  addSort(command, name, { arity: 0, template: sort.name, declared: sort });
  while (scanner.next() !== ")" || constructors.length === 0) {
    if (scanner.token === "word" && scanner.lexeme === "par") return false;
    const isListed = scanner.token === "(";
    if (!isListed) scanner.back();
    const own = reader.readNewName();
    if (constructors.length === MAX_CONSTRUCTORS) {
      throw scanner.error("CommandInvalid", `an enumeration has at most ${MAX_CONSTRUCTORS} constructors`);
    }
    const value = elementAt(constructors.push(own) - 1);
    session.stack.scope.charge(2);
    session.stack.scope.symbols.add(
      own,
      new ScriptTerm("literal", sort, NO_OPERANDS, value, scanner.source, scanner.start, scanner.end),
    );
    if (isListed && scanner.nextItem()) return false;
  }
  return true;
}
