import type { UserSort } from "../../smt/script/scope.js";
import { FUNCTION_SORT, NO_OPERANDS, ScriptTerm, type Sort } from "../../smt/script/script-term.js";
import { fixedSignature } from "../../smt/script/signatures.js";
import { checkSortLength, isSortTaken, readSort, sortParameter } from "../../smt/script/sort-reader.js";
import { printSymbol } from "../../smt/script/symbols.js";
import type { Bindings } from "../../smt/script/term-reader.js";
import type { Command } from "./session.js";

/** `(declare-const` symbol sort `)` */
export function declareConstant(command: Command): undefined {
  declare(command, command.reader.readNewName(), []);
}

/** `(declare-fun` symbol `(` sort* `)` sort `)` */
export function declareFunction(command: Command): undefined {
  const { scanner, reader, session } = command;
  const name = reader.readNewName();
  const parameters: Sort[] = [];
  scanner.expect("(");
  while (scanner.next() !== ")") {
    scanner.back();
    session.stack.scope.charge(1);
    parameters.push(readSort(scanner, session.stack.scope));
  }
  declare(command, name, parameters);
}

function declare({ scanner, session, start }: Command, name: string, parameters: readonly Sort[]): void {
  const { scope } = session.stack;
  const sort = readSort(scanner, scope);
  scanner.expect(")");
  scope.charge(2);
  const variableOf = (own: Sort): ScriptTerm =>
    new ScriptTerm("variable", scope.resolve(own), NO_OPERANDS, name, scanner.source, start, scanner.end);
  if (parameters.length === 0) {
    scope.symbols.add(name, variableOf(sort));
  } else {
    const symbol = [...parameters, sort].every((each) => scope.isTabular(each)) ? variableOf(FUNCTION_SORT) : undefined;
    const signature = fixedSignature("foreign", parameters, sort);
    scope.symbols.add(name, { signature, parameters: NO_OPERANDS, body: undefined, symbol });
  }
}

/** `(define-const` symbol sort term `)` */
export function defineConstant(command: Command): undefined {
  define(command, command.reader.readNewName(), new Map());
}

/** `(define-fun` symbol `(` ( `(` symbol sort `)` )* `)` sort term `)` */
export function defineFunction(command: Command): undefined {
  define(command, command.reader.readNewName(), command.reader.readSortedVariables("parameter"));
}

function define({ scanner, reader, session }: Command, name: string, bindings: Bindings): void {
  const { scope } = session.stack;
  const sort = readSort(scanner, scope);
  const body = reader.read(sort, bindings);
  scanner.expect(")");
  if (scope.symbols.has(name)) throw scanner.error("SymbolDuplicate", `the symbol '${name}' also names a term`);
  const parameters = [...bindings.values()];
  const sorts = parameters.map((parameter) => parameter.writtenSort);
  scope.charge(1);
  scope.symbols.add(
    name,
    parameters.length === 0 ? body : { signature: fixedSignature("foreign", sorts, sort), parameters, body },
  );
}

/** `(declare-sort` symbol numeral? `)` */
export function declareSort(command: Command): undefined {
  const name = readNewSortName(command);
  const arity = readCount(command, 0);
  checkSortLength(arity + name.length);
  const parameters = Array.from({ length: arity }, (_, index) => sortParameter(index));
  const symbol = printSymbol(name);
  if (arity === 0) addSort(command, name, { arity, template: symbol, declared: { name: symbol } });
  else addSort(command, name, { arity, template: `(${symbol} ${parameters.join(" ")})` });
}

/** `(define-sort` symbol `(` symbol* `)` sort `)` */
export function defineSort(command: Command): undefined {
  const { scanner, session } = command;
  const name = readNewSortName(command);
  const parameters = new Map<string, Sort>();
  scanner.expect("(");
  while (scanner.next() !== ")") {
    if (!scanner.atSymbol || parameters.has(scanner.name)) throw scanner.unexpected("a new symbol or ')'");
    checkSortLength(parameters.size);
    parameters.set(scanner.name, sortParameter(parameters.size));
  }
  const template = readSort(scanner, session.stack.scope, parameters);
  scanner.expect(")");
  addSort(command, name, { arity: parameters.size, template });
}

/** Reads the name of a new sort. */
export function readNewSortName({ scanner, session }: Command): string {
  const name = scanner.expectSymbol();
  if (isSortTaken(session.stack.scope, name)) {
    throw scanner.error("SymbolDuplicate", `the sort '${name}' is already in use`);
  }
  return name;
}

/** Brings a sort into scope. */
export function addSort({ session }: Command, name: string, sort: UserSort): void {
  session.stack.scope.charge(1 + sort.template.length / 100);
  session.stack.scope.sorts.add(name, sort);
}

/** numeral? `)` */
export function readCount({ scanner }: Command, fallback: number): number {
  if (scanner.next() === ")") return fallback;
  const count = scanner.token === "numeral" ? Number(scanner.lexeme) : Infinity;
  if (count >= 2 ** 32) throw scanner.unexpected("a numeral below 4294967296");
  scanner.expect(")");
  return count;
}
